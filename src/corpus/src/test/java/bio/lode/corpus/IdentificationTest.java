package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2;
import static bio.lode.corpus.Facts.GRB2_SH2;
import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.SHC1;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.STAT3;
import static bio.lode.corpus.Facts.add;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.corpusOf;
import static bio.lode.corpus.Facts.pY;
import static bio.lode.corpus.Facts.parts;
import static bio.lode.corpus.Facts.phospho;
import static bio.lode.corpus.Facts.phosphorylates;
import static bio.lode.corpus.Facts.region;
import static bio.lode.corpus.Facts.sentences;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdentificationTest {

    private static Corpus withRegions(Region... regions) {
        return corpusOf(Stream.of(regions)
                .map(region -> binds(SRC.through(region), EGFR.asActor()))
                .toArray(Interaction[]::new));
    }

    private static Corpus withSites(Site... sites) {
        return corpusOf(Stream.of(sites)
                .map(site -> binds(SRC.through(site), EGFR.asActor()))
                .toArray(Interaction[]::new));
    }

    @Test
    void isoformsChainsAndLowerCaseBelongToTheBaseAccession() {
        Corpus corpus = corpusOf(
                binds(Protoform.of("p00533-2").asActor(), GRB2.asActor()),
                binds(Protoform.of(" P00533-PRO_0000016665 ").asActor(), GRB2.asActor()));

        assertThat(sentences(corpus)).containsExactly("GRB2 binds P00533");
        assertThat(corpus.statementsOf(corpus.nuggets().get(0)))
                .map(statement -> ((Interaction.Binding) statement.interaction())
                        .left()
                        .protoform()
                        .id())
                .containsExactly("P00533-2", "P00533-PRO_0000016665");
    }

    @Test
    void aPositionOnAnIsoformIsFlagged() {
        Corpus corpus = corpusOf(phosphorylates(SRC.asActor(), Protoform.of("P29353-2"), 'Y', 317));

        assertThat(corpus.nuggets().get(0).flagTexts())
                .singleElement()
                .asString()
                .contains("P29353-2", "canonical");
    }

    @Test
    void anIdThatIsNoAccessionKeepsItsCaseAndItsDash() {
        Corpus corpus = corpusOf(
                binds(Protoform.of("met_m-2").asActor(), Protoform.of("met_m").asActor()));

        assertThat(sentences(corpus)).containsExactly("met_m binds met_m-2");
    }

    @Test
    void locatedRegionsAreOneIfTheyShareHalfTheirJointSpan() {
        assertThat(parts(withRegions(region("a", 1, 100), region("b", 51, 100)), "SRC"))
                .hasSize(1);
        assertThat(parts(withRegions(region("a", 1, 100), region("a", 52, 100)), "SRC"))
                .containsExactly("a 1-100", "a 52-100");
        assertThat(parts(withRegions(region("a", 100, 200), region("b", 101, 201)), "SRC"))
                .hasSize(1);
        assertThat(parts(withRegions(region("a", 1, 1000), region("b", 150, 151)), "SRC"))
                .hasSize(2);
    }

    @Test
    void theBestOverlapWins() {
        Corpus corpus = withRegions(region("first", 1, 101), region("later", 41, 140), region("x", 31, 125));

        assertThat(parts(corpus, "SRC")).containsExactly("first", "x");
    }

    @Test
    void anUnlocatedRegionIsKnownByNameOrId() {
        Region byId = Region.of(Descriptor.NONE.withInterproId("ipr001452"));
        Region byBoth = Region.of(Descriptor.named("SH3").withInterproId("IPR001452"));

        assertThat(withRegions(region("SH3", 84, 145), Region.named("sh3-domain"))
                        .nuggetCount())
                .isEqualTo(1);
        assertThat(withRegions(Region.named("SH3"), byId).nuggetCount()).isEqualTo(2);
        assertThat(withRegions(Region.named("SH3"), byId, byBoth).nuggetCount()).isEqualTo(1);
        assertThat(withRegions(Region.named("SH3"), Region.named("SH3-binding")).nuggetCount())
                .isEqualTo(2);
    }

    @Test
    void anIdOnTheFamilyLineOfAKnownDomainIdentifiesIt() {
        Corpus corpus = withRegions(Region.of(Descriptor.NONE.withInterproId("IPR035586")));
        Descriptor known = Descriptor.named("SH3").withInterproId("IPR001452").at(4, 80);

        corpus.ground(asked -> Map.of(
                "P12931",
                ProteinRecord.of(
                        "P12931", "SRC", null, List.of(new ProteinRecord.Domain(known, List.of("IPR035586"))))));

        assertThat(sentences(corpus)).containsExactly("EGFR binds SH3 of SRC");
    }

    @Test
    void orderPicksAmongRegionsOfOneName() {
        Corpus corpus = withRegions(region("SH3", 560, 644), region("SH3", 123, 217));

        add(corpus, binds(SRC.through(Region.of(Descriptor.named("SH3").withOrder(2))), GRB2.asActor()));
        add(corpus, binds(SRC.through(Region.named("N-terminal SH3")), SHC1.asActor()));

        assertThat(sentences(corpus)).contains("GRB2 binds SH3 560-644 of SRC", "SHC1 binds SH3 123-217 of SRC");
    }

    @Test
    void regionsOfDifferentOrderStayApartEvenWithOneId() {
        Region first = Region.of(Descriptor.named("N-SH3").withInterproId("IPR001452"));
        Region second = Region.of(Descriptor.named("C-SH3").withInterproId("IPR001452"));

        assertThat(parts(withRegions(first, second), "SRC")).containsExactlyInAnyOrder("N-SH3", "C-SH3");
    }

    @Test
    void aRegionThatMayBeEitherOfTwoIsKeptApartAndFlaggedEvenIfTheSecondComesLast() {
        Corpus corpus = withRegions(Region.named("SH3"), region("SH3", 1, 58));
        assertThat(corpus.nuggetCount()).isEqualTo(1);

        Addition addition = corpus.add(
                List.of(Statement.of(binds(SRC.through(region("SH3", 156, 215)), EGFR.asActor()))),
                ProteinFacts.NONE,
                "tester",
                NOW);

        assertThat(parts(corpus, "SRC")).containsExactly("SH3", "SH3 1-58", "SH3 156-215");
        assertThat(corpus.nuggetCount()).isEqualTo(3);
        assertThat(addition.proteinFlags()).singleElement().asString().contains("SH3 of SRC may be any of several");
    }

    @Test
    void sitesAreKnownByTheirResidues() {
        Site around1234 = Site.of(Descriptor.named("pY").at(1231, 1237)).with(phospho('Y', 1234));
        Site around1235 = Site.of(Descriptor.named("pY").at(1232, 1238)).with(phospho('Y', 1235));

        assertThat(parts(withSites(around1234, around1235), "SRC")).containsExactly("pY1234", "pY1235");
        assertThat(parts(
                        withSites(
                                Site.named("pY").with(phospho('Y', 10)),
                                Site.named("pY").with(phospho('Y', 20))),
                        "SRC"))
                .containsExactly("pY10", "pY20");
        assertThat(parts(withSites(around1234, Site.named("other").with(phospho('Y', 1234))), "SRC"))
                .hasSize(1);
        assertThat(parts(withSites(around1234, around1235, Site.of(Descriptor.NONE.at(1232, 1238))), "SRC"))
                .hasSize(2);
    }

    @Test
    void aResidueIsKnownByItsPositionOrElseItsAminoAcid() {
        Corpus corpus = corpusOf(
                binds(SRC.with(Residue.at('S', 90)).asActor(), EGFR.asActor()),
                binds(SRC.with(Residue.at('D', 90).absent()).asActor(), EGFR.asActor()),
                binds(SRC.with(Residue.unlocated('S')).asActor(), EGFR.asActor()),
                binds(SRC.with(Residue.unlocated('S')).asActor(), GRB2.asActor()));

        assertThat(corpus.protein("SRC").orElseThrow().residues())
                .map(Entity::label)
                .containsExactly("D/S90", "S");
    }

    @Test
    void aBindingItsUnbindingAndAConditionOnItAreOneBond() {
        Corpus corpus = corpusOf(
                binds(SRC.asActor(), EGFR.asActor()),
                new Interaction.Unbinding(EGFR.asActor(), SRC.asActor()),
                phosphorylates(SRC.boundTo(EGFR.asActor()).asActor(), STAT3, 'Y', 705),
                new Interaction.LigandModification(
                        SRC.asActor(), EGFR.asActor(), phospho('Y', 869), true, Contact.ANYWHERE, Contact.ANYWHERE));

        assertThat(corpus.count(Kind.BND)).isEqualTo(1);
    }

    @Test
    void modificationsAreOneIfActorTargetAndValueAre() {
        Corpus corpus = corpusOf(
                phosphorylates(SRC.asActor(), STAT3, 'Y', 705),
                phosphorylates(SRC.with(State.on("activity")).asActor(), STAT3, 'Y', 705),
                new Interaction.Modification(SRC.asActor(), STAT3.asActor(), phospho('Y', 705), false));

        assertThat(List.of(corpus.nuggetCount(), corpus.count(Kind.MOD))).containsExactly(3, 2);
    }

    @Test
    void theSameThingSaidDifferentlyIsOneNuggetWithAllItsEvidence() {
        Corpus corpus = Corpus.create();
        add(
                corpus,
                Statement.of(binds(GRB2_SH2, pY(EGFR, 1092)))
                        .withRate(Rate.of(1))
                        .withEvidence(Evidence.from("a", "1").citing("PMID:1")));

        Actor located = GRB2.through(region("SH2 domain", 60, 152));
        Outcome outcome = add(
                corpus,
                Statement.of(binds(pY(EGFR, 1092), located))
                        .withRate(Rate.of(2))
                        .withEvidence(Evidence.from("b", "7").citing("PMID:2")));

        Nugget nugget = corpus.nuggets().get(0);
        assertThat(corpus.nuggetCount()).isEqualTo(1);
        assertThat(nugget.rate()).isEqualTo(Rate.of(1));
        assertThat(nugget.publications()).containsExactly("PMID:1", "PMID:2");
        assertThat(nugget.evidence().get(1))
                .isEqualTo(Evidence.from("b", "7").citing("PMID:2").addedBy("tester", NOW));
        assertThat(outcome)
                .isEqualTo(new Outcome.Accepted(
                        nugget.id(),
                        Outcome.Novelty.NEW_EVIDENCE,
                        List.of("it is given the rates 1 and 2; the first stays")));
    }

    @Test
    void namingTheSiteAroundATargetDoesNotMakeAnotherNugget() {
        Actor inSite = STAT3.through(Site.of(Descriptor.named("pY705").at(702, 708)));

        Corpus corpus = corpusOf(
                phosphorylates(SRC.asActor(), STAT3, 'Y', 705),
                new Interaction.Modification(SRC.asActor(), inSite, phospho('Y', 705), true));

        assertThat(sentences(corpus)).containsExactly("SRC phosphorylates STAT3 at Y705");
    }

    @Test
    void selfModificationIsNotModificationOfAnotherMolecule() {
        Corpus corpus = corpusOf(
                phosphorylates(SRC.asActor(), SRC, 'Y', 419),
                new Interaction.SelfModification(SRC.asActor(), null, null, phospho('Y', 419), true));

        assertThat(sentences(corpus))
                .containsExactly("SRC phosphorylates SRC at Y419", "SRC phosphorylates itself at Y419");
    }

    @Test
    void bookkeepingPutsResiduesAndSitesIntoWhatSpansThem() {
        Corpus corpus = corpusOf(
                phosphorylates(SRC.asActor(), EGFR, 'Y', 869),
                binds(EGFR.through(Site.of(Descriptor.named("loop").at(860, 880))), SRC.asActor()),
                binds(EGFR.through(region("lobe", 800, 979)), SHC1.asActor()));

        Anatomy egfr = corpus.protein("EGFR").orElseThrow();
        Graph graph = corpus.hierarchy().graph(Vocabulary.ACTION_GRAPH);
        NodeId lobe = egfr.parts().get(0).id();
        NodeId loop = egfr.parts().get(1).id();
        assertThat(graph.successors(egfr.residues().get(0).id()))
                .containsExactlyInAnyOrder(egfr.protoform().id(), lobe, loop);
        assertThat(graph.successors(loop)).contains(egfr.protoform().id(), lobe);
    }

    @Test
    void aStateOnAResidueThatTheSequenceLacksIsFlaggedAndKept() {
        Corpus corpus = corpusOf(phosphorylates(SRC.asActor(), SHC1, 'Y', 3));

        corpus.ground(asked -> Map.of("P29353", ProteinRecord.of("P29353", "SHC1", "MDRY", List.of())));

        assertThat(corpus.protein("shc1").orElseThrow().flagTexts())
                .containsExactly("Y3 of SHC1 is R in the sequence; check the numbering");
        assertThat(sentences(corpus)).containsExactly("SRC phosphorylates SHC1 at Y3");
    }
}
