package bio.lode.importers.drafting.internal;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.importers.Imported;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.ProteinDirectory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a corpus makes of an import, in its own sentences, and reference data for a few made-up lookups. */
public final class Said {
    private static final Map<String, List<String>> ACCESSIONS = Map.of(
            "SRC",
            List.of("P12931"),
            "6714",
            List.of("P12931"),
            "11283",
            List.of("P12931"),
            "CALM",
            List.of("P0DP23", "P0DP24"));

    /** Knows SRC, without domains, by its symbol and its Entrez and HGNC ids, and two proteins called CALM. */
    public static final ImportSettings WITH_REFERENCE = ImportSettings.USUAL.withDirectory(
            new ProteinDirectory() {
                @Override
                public List<String> accessions(
                        ProteinDirectory.Namespace namespace, String id, @Nullable Integer taxon) {
                    return ACCESSIONS.getOrDefault(id, List.of());
                }

                @Override
                public Optional<ProteinRecord> record(String accession) {
                    return Optional.of(ProteinRecord.of("P12931", "SRC", null, List.of()))
                            .filter(known -> known.accession().equals(accession));
                }
            },
            ImportSettings.USUAL.catalysis());

    private Said() {}

    public static Imported read(String text) {
        return Imported.with(ImportSettings.USUAL, Imported.text(text));
    }

    /** One for each statement, in their order. */
    public static List<String> sentences(Imported imported) {
        assertThat(imported.skips).isEmpty();
        Corpus corpus = Corpus.create();
        return corpus.add(imported.statements, ProteinFacts.NONE, "me", Instant.EPOCH).outcomes().stream()
                .map(outcome -> outcome instanceof Outcome.Accepted accepted
                        ? Sentences.of(
                                corpus.nugget(accepted.nugget()).orElseThrow().reaction())
                        : outcome.toString())
                .toList();
    }

    /** The reason and the detail of the one record, which gave nothing. */
    public static String skip(Imported imported) {
        assertThat(imported.places).isEmpty();
        assertThat(imported.skips).hasSize(1);
        return imported.skips.get(0).reason() + ": " + imported.skips.get(0).detail();
    }
}
