package bio.lode.app.grounding;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Home;
import bio.lode.app.report.Counted;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.reference.Lookup;
import bio.lode.importers.reference.ReferenceLibrary;
import bio.lode.importers.reference.ServiceAddresses;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What Lode knows about proteins: its reference library and, once it is told where they are, UniProt and InterPro. */
@Singleton
public final class Grounding implements AutoCloseable {
    private static final int MOST_NAMED = 12;

    private final ReferenceLibrary library;
    private @Nullable ServiceAddresses services;
    private @Nullable Lookup lookup;
    private volatile Lookup.Progress progress = (service, done, all) -> {};

    /** Offline. It needs no database of corpora, so a command that wants nothing else may make its own. */
    public Grounding(Home home) {
        library = new ReferenceLibrary(home.referenceLibrary());
    }

    /** Null forbids all network use. */
    public synchronized void use(@Nullable ServiceAddresses addresses) {
        if (!Objects.equals(addresses, services)) {
            services = addresses;
            lookup = null;
        }
    }

    private synchronized Optional<Lookup> online() {
        if (lookup == null && services != null) {
            lookup = new Lookup(library, services);
        }
        return Optional.ofNullable(lookup);
    }

    /** If so, asking for facts may add to the {@link #directory}. */
    public synchronized boolean isOnline() {
        return services != null;
    }

    public ReferenceLibrary library() {
        return library;
    }

    /** Each piece of work makes its own. */
    public Inquiry inquiry() {
        return new Inquiry(
                library, online().map(shared -> shared.another(progress)).orElse(null));
    }

    /** The library alone. */
    public ProteinDirectory directory() {
        return library;
    }

    /** For the inquiries from now on, so only for a process that does one piece of work. */
    public void reportTo(Lookup.Progress listener) {
        progress = listener;
    }

    /** What to tell the user about the proteins of a corpus that an import has left pending; nothing if there are none. */
    public List<String> aboutPending(String corpus, List<String> pending) {
        if (pending.isEmpty()) {
            return List.of();
        }
        return List.of("%s pending, with reference facts missing: %s. %s"
                .formatted(
                        Counted.of(pending.size(), "protein") + (pending.size() == 1 ? " is" : " are"),
                        some(pending, ", "),
                        "Look them up ('lode ground %s') when UniProt and InterPro can be asked, or after loading reference data ('lode reference load')"
                                .formatted(corpus)));
    }

    static String some(List<?> items, String separator) {
        return items.stream().limit(MOST_NAMED).map(String::valueOf).collect(joining(separator))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }

    @Override
    @PreDestroy
    public void close() {
        library.close();
    }
}
