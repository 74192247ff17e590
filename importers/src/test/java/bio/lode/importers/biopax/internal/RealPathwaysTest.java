package bio.lode.importers.biopax.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.Mechanisms;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.importers.Imported;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Input;
import bio.lode.importers.reference.LoadOptions;
import bio.lode.importers.reference.ReferenceLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.biopax.paxtools.io.SimpleIOHandler;
import org.biopax.paxtools.model.level3.Catalysis;
import org.biopax.paxtools.model.level3.Complex;
import org.biopax.paxtools.model.level3.Conversion;
import org.biopax.paxtools.model.level3.ModificationFeature;
import org.biopax.paxtools.model.level3.PhysicalEntity;
import org.biopax.paxtools.model.level3.Protein;
import org.biopax.paxtools.model.level3.SequenceSite;
import org.biopax.paxtools.model.level3.SmallMolecule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of Reactome, NCI-PID, Pathway Commons, NetPath, PANTHER and INOH, which are not part of the project. */
class RealPathwaysTest {

    private static Path real(String name) {
        Path file = Path.of(System.getProperty("lode.data", "absent"), name);
        assumeTrue(Files.exists(file), "skipped: there is no " + name + " in the folder that lode.data names");
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "reactome68_erbb2.owl.gz, 43",
        "reactome70_raf_mapk.owl.gz, 39",
        "reactome73_wnt_tcf.owl.gz, 71",
        "pc_reactome_ifn_gamma.owl.gz, 15",
        "pc7_reactome_pid_bmp.owl.gz, 52",
        "pc_wikipathways_heme.owl, 0",
        "netpath_tgf_beta.owl.gz, 478",
        "panther_wnt.zip, 53",
        "inoh_gpcr.owl.gz, 9",
        "spec_chk2_phosphorylation.owl, 1",
        "level2_reactome_sos.owl.gz, 24",
        "level2_pid_ras_tcr.owl.gz, 37"
    })
    void accountsForEveryRecordAndYieldsTheKnownFacts(String name, int records) throws IOException {
        Input input = Input.of(real("biopax/" + name));
        Imported imported = Imported.from(input, null);

        assertThat(imported.places.size() + imported.skips.size()).isEqualTo(records);
        assertThat(imported.skips).noneMatch(skip -> skip.reason().matches("malformed record|too large"));
        assertThat(Corpus.create()
                        .add(imported.statements, ProteinFacts.NONE, "me", Instant.EPOCH)
                        .outcomes())
                .allMatch(Outcome.Accepted.class::isInstance);
        assertThat(Imported.from(input, null))
                .usingRecursiveComparison()
                .withEqualsForType(Statement::equals, Statement.class)
                .withEqualsForType(Unplaced::equals, Unplaced.class)
                .isEqualTo(imported);
        assertKnownFacts(name, imported);
    }

    private static void assertKnownFacts(String name, Imported imported) throws IOException {
        for (String table : List.of("EXPECT.tsv", "EXPECT_HARD.tsv")) {
            for (String row : Files.readAllLines(real(table))) {
                String[] cells = row.split("\t", -1);
                if (cells[0].equals("biopax/" + name)) {
                    assertThat(imported.statements).as(row).anyMatch(statement -> states(statement, cells));
                }
            }
        }
    }

    private static boolean states(Statement statement, String[] fact) {
        String said = Notation.of(statement.interaction());
        for (String bare = ""; !bare.equals(said); ) {
            bare = said;
            said = said.replaceAll("\\([^()]*\\)|-\\d+", "");
        }
        String a = Accessions.base(fact[2]);
        String b = Accessions.base(fact[3]);
        String state = Map.of("phosphorylation", "p", "ubiquitination", "ub").getOrDefault(fact[4], fact[4]);
        String target = (fact[7].equals("true") ? "" : "!")
                + state
                + fact[5].replace("-", "[A-Z]*")
                + fact[6].replace("-", "\\d*");
        String pattern = fact[1].equals("bind")
                ? "%s binds %s|%2$s binds %1$s".formatted(a, b)
                : "%s sets %s of (its )?%s".formatted(a, target, b)
                        + (a.equals(b) ? "|" + a + " sets its own " + target : "");
        return fact[8].equals(statement.evidence().get(0).record()) && said.matches(pattern);
    }

    @Test
    void mostOfPidsCatalysedModificationsGiveModifications(@TempDir Path folder) throws IOException {
        Path file = real("biopax/pid_complete.owl.gz");
        Set<String> records = catalysedModifications(file);
        Imported plain = Imported.from(Input.of(file), null);

        assertThat(records).hasSize(1504);
        assertThat(plain.places.size() + plain.skips.size()).isEqualTo(6322);
        assertKnownFacts("pid_complete.owl.gz", plain);
        assertThat(fates(records, plain))
                .isEqualTo(Map.of(
                        "modification",
                        975L,
                        "unknown enzyme in a complex",
                        507L,
                        "unidentified protein",
                        18L,
                        "no change of one molecule",
                        4L));
        assertThat(fates(records, withPfam(file, folder)))
                .isEqualTo(Map.of(
                        "modification",
                        1183L,
                        "unknown enzyme in a complex",
                        299L,
                        "unidentified protein",
                        18L,
                        "no change of one molecule",
                        4L));
    }

    /** A bond or an activity from the same record does not count as its modification. */
    private static Map<String, Long> fates(Set<String> records, Imported imported) {
        Map<String, String> fates = new HashMap<>();
        imported.statements.stream()
                .filter(RealPathwaysTest::isCovalent)
                .forEach(one -> fates.put(one.evidence().get(0).record(), "modification"));
        imported.unplaced.stream()
                .filter(open -> open.drafts().stream().anyMatch(RealPathwaysTest::isCovalent))
                .forEach(open ->
                        fates.putIfAbsent(open.evidence().record(), open.cause().phrase()));
        return records.stream()
                .collect(Collectors.groupingBy(
                        id -> fates.getOrDefault(id, "no change of one molecule"), Collectors.counting()));
    }

    private static boolean isCovalent(Statement statement) {
        return Notation.of(statement.interaction()).matches(".* sets (?!(its own )?!?active).*");
    }

    private static Imported withPfam(Path file, Path folder) {
        try (ReferenceLibrary library = new ReferenceLibrary(folder.resolve("reference.db"))) {
            library.load(
                    Stream.of(
                                    "interpro/Pfam-A.clans.tsv.gz",
                                    "tables/uniprot_human_reviewed_2024-07.tsv.gz",
                                    "tables/pfam37_human_9606.tsv.gz")
                            .map(name -> Input.of(real("services/" + name)))
                            .toList(),
                    LoadOptions.USUAL);
            return Imported.with(ImportSettings.USUAL.withDirectory(library, Mechanisms::canSet), Input.of(file));
        }
    }

    /** Counted with Paxtools' own reader: a macromolecule catalyses it, and a protein's modifications differ. */
    private static Set<String> catalysedModifications(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new SimpleIOHandler()
                    .convertFromOWL(in).getObjects(Conversion.class).stream()
                            .filter(reaction -> reaction.getControlledOf().stream()
                                    .anyMatch(control -> control instanceof Catalysis
                                            && !control.getController().stream()
                                                    .allMatch(SmallMolecule.class::isInstance)))
                            .filter(RealPathwaysTest::differs)
                            .map(reaction -> reaction.getUri().replaceFirst(".*#", ""))
                            .collect(Collectors.toSet());
        }
    }

    private static boolean differs(Conversion reaction) {
        Map<Object, Set<String>> left = new HashMap<>();
        Map<Object, Set<String>> right = new HashMap<>();
        reaction.getLeft().forEach(entity -> collect(entity, left));
        reaction.getRight().forEach(entity -> collect(entity, right));
        return left.entrySet().stream()
                .anyMatch(one -> !one.getValue().equals(right.getOrDefault(one.getKey(), one.getValue())));
    }

    private static void collect(PhysicalEntity entity, Map<Object, Set<String>> marks) {
        entity.getMemberPhysicalEntity().forEach(member -> collect(member, marks));
        if (entity instanceof Complex complex) {
            complex.getComponent().forEach(component -> collect(component, marks));
        } else if (entity instanceof Protein protein
                && entity.getMemberPhysicalEntity().isEmpty()) {
            Set<String> own = marks.computeIfAbsent(
                    Objects.requireNonNullElse(protein.getEntityReference(), protein), key -> new HashSet<>());
            for (var feature : protein.getFeature()) {
                if (feature instanceof ModificationFeature mark
                        && !mark.getModificationType().getTerm().toString().contains("active")) {
                    own.add(mark.getModificationType().getTerm()
                            + (mark.getFeatureLocation() instanceof SequenceSite site
                                    ? "@" + site.getSequencePosition()
                                    : ""));
                }
            }
        }
    }
}
