package bio.lode.importers.drafting.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Interaction.Binding;
import bio.lode.corpus.interaction.Interaction.Modification;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.Imported;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the tables and the INDRA files of the shared data against the counts and facts that come with them. */
class PublishedFilesTest {
    private static final Path DATA = Path.of(System.getProperty("lode.data", "absent"));

    private static List<String[]> rowsAbout(String file, String list) throws IOException {
        return Files.readAllLines(DATA.resolve(list)).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals(file))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tables/signor_old_headerless.tsv.gz",
                "tables/signor_semicolon.csv",
                "tables/signor_layout_phosphorylations.csv",
                "tables/omnipath_ptms_subset.tsv",
                "tables/protmapper_subset.csv.gz",
                "indra/benchmark_subset_a.json.gz",
                "indra/pathwaymap_ras.json"
            })
    void accountsForEveryRecordAndFindsTheExpectedFacts(String file) throws IOException {
        assumeTrue(Files.exists(DATA.resolve(file)), "the shared data are absent");
        Imported imported = Imported.with(ImportSettings.USUAL, Input.of(DATA.resolve(file)));

        assertThat(rowsAbout(file, "FACTS.tsv"))
                .filteredOn(row -> row[1].equals("rows") || row[1].equals("statements"))
                .map(row -> Integer.parseInt(row[2]))
                .containsExactly(imported.places.size() + imported.skips.size());
        assertThat(imported.skips).map(Imported.Skip::reason).doesNotContain("malformed record");
        Set<String> facts = imported.statements.stream()
                .flatMap(statement -> facts(statement.interaction()))
                .collect(Collectors.toSet());
        for (String[] expected : rowsAbout(file, "EXPECT.tsv")) {
            assertThat(facts).contains(String.join(" ", Arrays.copyOfRange(expected, 1, 8)));
        }
    }

    private static Stream<String> facts(Interaction interaction) {
        if (interaction instanceof Binding bond) {
            return Stream.of(id(bond.left()) + " " + id(bond.right()), id(bond.right()) + " " + id(bond.left()))
                    .map(pair -> "bind " + pair + " - - - true");
        }
        if (interaction instanceof Modification change && change.target() instanceof Residue at) {
            return Stream.of("mod %s %s %s %s %s %s"
                    .formatted(
                            id(change.enzyme()),
                            id(change.substrate()),
                            at.state().name(),
                            at.aminoAcids(),
                            at.position(),
                            change.value()));
        }
        return Stream.empty();
    }

    private static String id(Actor actor) {
        return Accessions.base(actor.protoform().id());
    }
}
