package bio.lode.app.boot;

import io.quarkus.runtime.annotations.StaticInitSafe;
import io.smallrye.config.PropertiesConfigSourceLoader;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.SmallRyeConfigBuilderCustomizer;
import io.smallrye.config.SysPropConfigSource;

/**
 * Limits Quarkus to the settings in the jar and to system properties. It would also read {@code .env} and
 * {@code config/application.properties} in the current folder, and {@code QUARKUS_*} variables, all of which belong to
 * whatever else the user works on.
 */
@StaticInitSafe
public final class OwnConfiguration implements SmallRyeConfigBuilderCustomizer {
    private static final int BUNDLED_ORDINAL = 250;

    @Override
    public void configBuilder(SmallRyeConfigBuilder builder) {
        builder.setAddDefaultSources(false)
                .setAddSystemSources(false)
                .setAddPropertiesSources(false)
                .withSources(new SysPropConfigSource())
                .withSources(PropertiesConfigSourceLoader.inClassPath(
                        "application.properties", BUNDLED_ORDINAL, builder.getClassLoader()));
    }

    /** Last, since Quarkus's own customisers switch the default sources on. */
    @Override
    public int priority() {
        return Integer.MAX_VALUE;
    }
}
