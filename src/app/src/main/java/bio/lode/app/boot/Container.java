package bio.lode.app.boot;

import bio.lode.app.Home;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;

/** Finds CDI beans, starting Quarkus for the first: a command that needs none does not wait for it. */
public final class Container {
    private Container() {}

    /** A process has one home: that of the first call, or the one that a test started Quarkus with. */
    public static synchronized <T> T bean(Class<T> type, Home home) {
        if (Arc.container() == null) {
            start(home);
        }
        return Arc.container().select(type).get();
    }

    private static void start(Home home) {
        System.setProperty(Home.PROPERTY, home.uri());
        // The transaction manager would otherwise open a port to tell this process from others.
        System.setProperty(
                "CoreEnvironmentBean.processImplementationClassName",
                "com.arjuna.ats.internal.arjuna.utils.UuidProcessId");
        Quarkus.manualInitialize();
        Quarkus.manualStart();
    }
}
