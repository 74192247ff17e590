package bio.lode.app.boot;

import bio.lode.app.Home;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

@Singleton
final class HomeProducer {
    @Produces
    @Singleton
    Home home(Config config) {
        return Home.ofUri(config.getValue(Home.PROPERTY, String.class));
    }
}
