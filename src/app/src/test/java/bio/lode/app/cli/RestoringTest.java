package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.curation.Archives;
import bio.lode.app.limits.Fuzzer;
import bio.lode.app.limits.Samples;
import bio.lode.app.store.Checkout;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packed and damaged archives, and those whose checksums hold and whose changes fit, but which no sound corpus gives. */
@QuarkusTest
class RestoringTest {
    @Inject
    Store store;

    @Inject
    Archives archives;

    private final Curator copy = Curator.ofNewCorpus();

    @Test
    void aNodeWithoutATypeIsRefusedOnAnyBranchUnlessTheUserInsists(@TempDir Path folder) {
        String archive =
                edited(folder, corpus -> new Change.OfNode(firstNugget(corpus), NodeId.fresh(), null, Attributes.NONE));

        assertRefused(archive, "branch 'side' of the archive fails verification");
        copy.run("import", archive, "--no-verify");
        assertThat(copy.sentences()).hasSize(4);
        assertThat(copy.attempt("verify").status()).isOne();
    }

    @Test
    void aNuggetThatIsNotWhatItsEvidenceSaysIsRefused(@TempDir Path folder) {
        String archive = edited(folder, corpus -> {
            GraphId nugget = firstNugget(corpus);
            return new Change.OfGraph(nugget, corpus.hierarchy().attributes(nugget), Attributes.NONE);
        });

        assertRefused(archive, "fails verification: interaction");
    }

    @Test
    void aHistoryOfOtherGraphsIsRefused(@TempDir Path folder) {
        Curator source = Curator.ofNewCorpus();
        commit(store.create(source.corpus()), new Change.OfGraph(GraphId.of("g"), null, Attributes.NONE));

        assertRefused(export(source, folder), "it is no corpus");
    }

    @Test
    void aPackedArchiveIsRestoredLikeAPlainOne(@TempDir Path folder) throws IOException {
        Curator source = Curator.ofSmallCorpus();
        byte[] plain = Files.readAllBytes(Path.of(export(source, folder)));
        byte[] gzip = Samples.gzip(plain);
        byte[] zip = Samples.zip(Map.of("a.lode", out -> out.write(plain), "__MACOSX/._a.lode", Samples.of("x")));

        for (byte[] packed : List.of(gzip, zip, Samples.gzip(zip))) {
            Curator restored = Curator.ofNewCorpus();
            restored.run("import", saved(packed, folder));
            assertThat(restored.head()).isEqualTo(source.head());
        }
        assertRefused(saved(Arrays.copyOf(gzip, gzip.length - 2), folder), "packed: the archive is cut short");
        assertRefused(
                saved(Samples.zip(Map.of("a", out -> out.write(plain), "b", out -> out.write(plain))), folder),
                "take it from among other files");
    }

    @Test
    void aDamagedArchiveIsRefused(@TempDir Path folder) throws IOException {
        byte[] sound = Files.readAllBytes(Path.of(export(Curator.ofSmallCorpus(), folder)));

        Fuzzer.ofBytes(100, List.of(sound), bytes -> {
            try {
                archives.restore(
                        new ByteArrayInputStream(bytes), Curator.ofNewCorpus().corpus());
            } catch (IOException unexplained) {
                throw new UncheckedIOException(unexplained);
            }
            assertThat(bytes).isEqualTo(sound);
        });
    }

    private static String saved(byte[] bytes, Path folder) throws IOException {
        return Files.write(folder.resolve("packed"), bytes).toString();
    }

    private static GraphId firstNugget(Corpus corpus) {
        return corpus.nuggets().get(0).id();
    }

    private String edited(Path folder, Function<Corpus, Change> edit) {
        Curator source = Curator.ofSmallCorpus();
        source.branchOff("side");
        Checkout side = store.open(source.corpus(), "side").orElseThrow();
        commit(side, edit.apply(Corpus.in(side.hierarchy())));
        return export(source, folder);
    }

    private void commit(Checkout checkout, Change change) {
        Delta delta = new Delta(List.of(change));
        checkout.hierarchy().apply(delta);
        assertThat(store.commit(checkout, delta, "eve", Instant.now(), "Edit")).isPresent();
    }

    private static String export(Curator source, Path folder) {
        String archive = folder.resolve("edited.lode").toString();
        source.run("export", "--format", "archive", "-o", archive);
        return archive;
    }

    private void assertRefused(String archive, String reason) {
        Outcome outcome = copy.attempt("import", archive);

        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains(reason);
        assertThat(store.corpora()).doesNotContain(copy.corpus());
    }
}
