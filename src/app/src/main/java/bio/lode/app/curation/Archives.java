package bio.lode.app.curation;

import bio.lode.app.Refusal;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.UnreadableFileException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;

/** Restores archives, also gzipped or zipped. Checksums show that one is as it was written, but anybody can write one. */
@Singleton
public final class Archives {
    private final Store store;

    Archives(Store store) {
        this.store = store;
    }

    /** Makes a new corpus, unless any of its branches would fail {@code lode verify}. */
    public void restore(InputStream archive, String corpus) throws IOException {
        unpackAndRestore(archive, corpus, Archives::faultsOf);
    }

    /** For the only backup of a corpus that has a fault. Checksums and the fit of each change are still checked. */
    public void restoreUnverified(InputStream archive, String corpus) throws IOException {
        unpackAndRestore(archive, corpus, head -> List.of());
    }

    private void unpackAndRestore(InputStream archive, String corpus, Function<Hierarchy, List<String>> inspection)
            throws IOException {
        try {
            Input.of(corpus, archive).readBytes(bytes -> {
                try {
                    store.importArchive(bytes, corpus, inspection);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (UnreadableFileException unreadable) {
            throw new Refusal(unreadable.problem(), unreadable);
        }
    }

    /** What keeps the head of a branch from being restored. */
    public static List<String> faultsOf(Hierarchy head) {
        if (head.graphs().isEmpty()) {
            return List.of("it is empty");
        }
        try {
            return Corpus.in(head).faults();
        } catch (RuntimeException noCorpus) {
            return List.of("it is no corpus: " + noCorpus.getMessage());
        }
    }
}
