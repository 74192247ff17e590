package bio.lode.importers.reference;

import bio.lode.importers.http.internal.Patience;
import bio.lode.importers.http.internal.ServiceException;
import bio.lode.importers.http.internal.Timer;
import bio.lode.importers.http.internal.WebService;
import bio.lode.importers.interpro.internal.InterProClient;
import bio.lode.importers.uniprot.internal.UniProtClient;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** UniProt and InterPro, as all the lookups that are made from one share them. Those take turns, with this as the lock. */
final class Services {
    final Service<UniProtClient> uniprot;
    final Service<InterProClient> interpro;

    /** One service, with the client that speaks to it. */
    static final class Service<C> {
        final String name;
        final C client;
        private final WebService web;
        private @Nullable String lastFailure;

        private Service(String name, WebService web, Function<WebService, C> client) {
            this.name = name;
            this.web = web;
            this.client = client.apply(web);
        }

        boolean isGivenUp() {
            return web.isGivenUp();
        }

        /** Whoever asks while the service is left to rest is told the same. */
        Optional<String> lastFailure() {
            return Optional.ofNullable(lastFailure);
        }

        /** Remembers the failure, and returns it as a warning. */
        String failed(ServiceException failure) {
            lastFailure = name + " could not be asked: " + failure.getMessage();
            return lastFailure;
        }
    }

    Services(ServiceAddresses addresses, Patience withUniprot, Patience withInterpro, Timer timer) {
        uniprot = new Service<>(
                "UniProt", new WebService(addresses.uniprot(), Set.of(), withUniprot, timer), UniProtClient::new);
        interpro = new Service<>(
                "InterPro",
                new WebService(addresses.interpro(), InterProClient.PASSING_FAULTS, withInterpro, timer),
                InterProClient::new);
    }
}
