package bio.lode.corpus;

import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.STAT3;
import static bio.lode.corpus.Facts.phosphorylates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.mechanism.DomainFamily;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PseudokinaseTest {
    /** Two domains of 20 residues; the first has an asparagine for the catalytic aspartate. */
    private static final String TANDEM = "AAAAAHGNVCTKNAAAAAAA" + "AAAAAHRDLAARNAAAAAAA";

    private static final Protoform JAK = Protoform.of("P00001", "JAK");

    private static ProteinRecord.Domain domain(String description, int start, int end) {
        Descriptor descriptor = description.matches("(IPR|PF)[0-9]+")
                ? Descriptor.NONE.withInterproId(description)
                : Descriptor.named(description);
        return new ProteinRecord.Domain(descriptor.at(start, end), List.of());
    }

    private static Nugget nuggetOf(Actor enzyme, @Nullable String sequence, ProteinRecord.Domain... domains) {
        String accession = enzyme.protoform().id();
        ProteinRecord record = ProteinRecord.of(accession, "JAK", sequence, List.of(domains));
        Corpus corpus = Corpus.create();
        corpus.add(
                List.of(Statement.of(phosphorylates(enzyme, STAT3, 'Y', 705))),
                accessions -> Map.of(accession, record),
                "tester",
                NOW);
        assertThat(corpus.faults()).isEmpty();
        return corpus.nuggets().get(0);
    }

    private static @Nullable Span actingSpan(Nugget nugget) {
        Molecule.End enzyme = Objects.requireNonNull(((Reaction.OfState) nugget.reaction()).enzyme());
        return enzyme.place() instanceof Entity.PartNode part ? part.span() : null;
    }

    @ParameterizedTest
    @CsvSource({"Protein kinase 1, Protein kinase 2", "PF07714, PF07714", "IPR000719, IPR000719"})
    void ofTwoDomainsTheOneWithTheCatalyticLoopActs(String first, String second) {
        for (Actor enzyme : List.of(JAK.asActor(), JAK.through(Region.named("kinase")))) {
            Nugget nugget = nuggetOf(enzyme, TANDEM, domain(first, 1, 20), domain(second, 21, 40));

            assertThat(actingSpan(nugget)).isEqualTo(new Span(21, 40));
            assertThat(nugget.sentence()).contains("(active)");
            assertThat(nugget.flagTexts()).isEmpty();
        }
    }

    @Test
    void withoutASequenceOnlyTheListedDomainsAreRuledOut() {
        ProteinRecord.Domain[] pfam = {domain("PF07714", 583, 845), domain("PF07714", 875, 1149)};

        assertThat(actingSpan(nuggetOf(Protoform.of("P23458").asActor(), null, pfam)))
                .isEqualTo(new Span(875, 1149));
        assertThat(nuggetOf(JAK.asActor(), null, pfam).flagTexts())
                .singleElement()
                .asString()
                .contains("several protein kinase domains");
    }

    @Test
    void aPseudokinaseThatIsSaidToActIsFlagged() {
        Nugget nugget = nuggetOf(JAK.through(Region.named("kinase")), TANDEM, domain("PF07714", 1, 20));

        assertThat(actingSpan(nugget)).isEqualTo(new Span(1, 20));
        assertThat(nugget.inferred()).isEmpty();
        assertThat(nugget.flagTexts()).singleElement().asString().contains("an inactive protein kinase domain");
    }

    @Test
    void aListedPseudokinaseKeepsItsFactAndGetsAFlagInsteadOfACondition() {
        Protoform ksr1 = Protoform.of("Q8IVT5");
        for (Actor enzyme : List.of(ksr1.asActor(), ksr1.through(Region.named("kinase")))) {
            Nugget nugget = nuggetOf(enzyme, TANDEM, domain("IPR000719", 21, 40));
            assertThat(nugget.inferred()).isEmpty();
            assertThat(nugget.flagTexts()).singleElement().asString().contains("an inactive protein kinase domain");
        }
        Nugget withoutFacts = nuggetOf(ksr1.through(Region.named("kinase")), null);
        assertThat(withoutFacts.inferred()).isEmpty();
        assertThat(withoutFacts.flagTexts()).singleElement().asString().contains("an inactive protein kinase domain");
    }

    @Test
    void theFlagComesAlsoIfTheDomainIsLearnedOfLater() {
        Protoform ksr1 = Protoform.of("Q8IVT5");
        Corpus corpus = Corpus.create();
        for (Actor enzyme : List.of(ksr1.asActor(), ksr1.through(Region.named("kinase")))) {
            corpus.add(
                    List.of(Statement.of(phosphorylates(enzyme, STAT3, 'Y', 705))),
                    accessions -> Map.of(),
                    "tester",
                    NOW);
        }
        assertThat(corpus.faults()).isEmpty();
        assertThat(corpus.nuggets())
                .hasSize(2)
                .allSatisfy(nugget -> assertThat(nugget.flagTexts()).hasSize(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Protein kinase; inactive", "Pseudokinase domain", "IPR035692", "PF18101"})
    void whatTheReferenceCallsInactiveDoesNotAct(String description) {
        Descriptor described = domain(description, 21, 40).descriptor().withInterproId("IPR000719");
        Nugget nugget = nuggetOf(JAK.asActor(), TANDEM, new ProteinRecord.Domain(described, List.of()));
        assertThat(actingSpan(nugget)).isNull();
        assertThat(nugget.flagTexts()).singleElement().asString().contains("an inactive protein kinase domain");
    }

    @Test
    void aListedDomainWorksWithoutTheIdsOrTheLoopOfItsFamily() {
        ProteinRecord.Domain[] domains = {domain("PF00454", 2181, 2431), domain("PF02260", 2518, 2549)};
        Protoform mtor = Protoform.of("P42345");
        for (Actor enzyme : List.of(mtor.asActor(), mtor.through(Region.named("kinase")))) {
            Nugget nugget = nuggetOf(enzyme, "A".repeat(2549), domains);
            assertThat(actingSpan(nugget)).isEqualTo(new Span(2181, 2431));
            assertThat(nugget.sentence()).contains("(active)");
            assertThat(nugget.flagTexts()).isEmpty();
        }
        Nugget ofALipidKinase = nuggetOf(JAK.asActor(), null, domains[0]);
        assertThat(actingSpan(ofALipidKinase)).isNull();
        assertThat(ofALipidKinase.flagTexts()).isEmpty();

        Protoform cask = Protoform.of("O14936");
        assertThat(actingSpan(nuggetOf(cask.asActor(), "A".repeat(926), domain("PF00069", 12, 276))))
                .isNotNull();
        List<ProteinRecord.Domain> fold = List.of(domain("PF00149", 50, 245));
        assertThat(Mechanisms.canSet(ProteinRecord.of("P67775", "PPP2CA", null, fold), "phosphorylation", false))
                .isTrue();
        assertThat(Mechanisms.canSet(ProteinRecord.of("P49959", "MRE11", null, fold), "phosphorylation", false))
                .isFalse();
    }

    @Test
    void theListedAccessionsAreThoseOfTheirSymbolsInUniProt() throws IOException {
        Map<String, String[]> rows = new HashMap<>();
        unpacked("uniprot_human_reviewed_2024-07.tsv.gz")
                .lines()
                .map(row -> row.split("\t", -1))
                .forEach(cells -> rows.put(cells[0], cells));
        List<DomainFamily.Listed> listed = Mechanisms.builtIn().stream()
                .flatMap(one -> Stream.concat(one.domain().inert().stream(), one.domain().working().stream()))
                .toList();
        assertThat(listed).hasSize(73).allSatisfy(domain -> {
            String[] row = rows.get(domain.protein());
            assertThat(row[2]).isEqualTo(domain.symbol());
            assertThat(Objects.requireNonNullElse(domain.end(), 0)).isLessThanOrEqualTo(Integer.parseInt(row[1]));
        });
    }

    @Test
    void aFragmentWithoutTheLoopDoesNotRuleOutItsDomain() {
        Nugget nugget = nuggetOf(JAK.asActor(), TANDEM, domain("IPR000719", 21, 40), domain("PF07714", 28, 40));

        assertThat(actingSpan(nugget)).isEqualTo(new Span(21, 40));
    }

    @Test
    void importersCanAskWhatAProteinDoes() {
        ProteinRecord working = ProteinRecord.of("P00001", "A", TANDEM, List.of(domain("PF07714", 21, 40)));
        ProteinRecord inert = ProteinRecord.of("P00001", "A", TANDEM, List.of(domain("PF07714", 1, 20)));
        ProteinRecord ligase = ProteinRecord.of("P00001", "A", TANDEM, List.of(domain("RING-type", 1, 20)));

        assertThat(Mechanisms.canSet(working, "phosphorylation", true)).isTrue();
        assertThat(Mechanisms.canSet(working, "phosphorylation", false)).isFalse();
        assertThat(Mechanisms.canSet(inert, "phosphorylation", true)).isFalse();
        assertThat(Mechanisms.canSet(ligase, "ubiquitination", true)).isTrue();
    }

    /** The tables give UniProt's domains as name:start:end and InterPro's as name:id:start:end. */
    @ParameterizedTest
    @ValueSource(strings = {"(Protein kinase)[^:]*:([0-9]+):([0-9]+)", ":(IPR000719):([0-9]+):([0-9]+)"})
    void amongHumanDomainsOnlyKnownPseudokinasesLackTheSignature(String column) throws IOException {
        Set<String> domains = new HashSet<>();
        Set<String> inert = new TreeSet<>();
        for (String row : humanProteins()) {
            String[] cells = row.split(",", 3);
            String sequence = Pattern.compile(",([A-Z]{50,}),")
                    .matcher(row)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            for (Matcher found = Pattern.compile(column).matcher(row); found.find(); ) {
                ProteinRecord.Domain domain =
                        domain(found.group(1), Integer.parseInt(found.group(2)), Integer.parseInt(found.group(3)));
                domains.add(cells[1] + " " + found.group(2));
                // Under another accession, so that the list of inert domains does not help.
                if (!Mechanisms.canSet(
                        ProteinRecord.of("P00001", "A", sequence, List.of(domain)), "phosphorylation", true)) {
                    inert.add(cells[1] + " " + found.group(3));
                }
            }
        }

        assertThat(domains).hasSize(133);
        assertThat(String.join(", ", inert))
                .isEqualTo(
                        "EPHA10 900, EPHB6 919, ERBB3 966, GUCY2C 749, GUCY2D 808, GUCY2F 812, ILK 446, JAK1 855,"
                                + " JAK2 809, JAK3 781, MLKL 469, NPR1 805, NPR2 786, POMK 350, SCYL3 245, TEX14 518, TYK2 875");
    }

    private static List<String> humanProteins() throws IOException {
        return Stream.of(
                        unpacked("human_pSerThr_system_2025-05.csv.gz"),
                        Files.readString(table("human_pTyr_system_2025-05.csv")))
                .flatMap(table -> table.lines().skip(1))
                .toList();
    }

    private static String unpacked(String name) throws IOException {
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(table(name)))) {
            return new String(packed.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Path table(String name) {
        Path tables = Path.of(System.getProperty("lode.data", "absent"), "services", "tables");
        assumeTrue(Files.exists(tables), "skipped: there are no protein tables in the folder that lode.data names");
        return tables.resolve(name);
    }
}
