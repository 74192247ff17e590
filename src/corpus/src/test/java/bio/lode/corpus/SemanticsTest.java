package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2;
import static bio.lode.corpus.Facts.GRB2_SH2;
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

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SemanticsTest {
    private static final Region KINASE = region("Protein kinase", 270, 523);

    private static Nugget only(Corpus corpus) {
        assertThat(corpus.nuggets()).hasSize(1);
        return corpus.nuggets().get(0);
    }

    @Test
    void aKinaseDomainMustBeActiveAndHasOneAction() {
        Corpus corpus = corpusOf(
                phosphorylates(SRC.through(KINASE), STAT3, 'Y', 705),
                phosphorylates(SRC.through(KINASE), SHC1, 'Y', 349));

        assertThat(sentences(corpus))
                .containsExactly(
                        "Protein kinase of SRC (active) phosphorylates SHC1 at Y349",
                        "Protein kinase of SRC (active) phosphorylates STAT3 at Y705");
        assertThat(corpus.nuggets().get(0).inferred()).containsExactly("Protein kinase active");
        assertThat(corpus.count(Kind.MOD)).isEqualTo(1);
    }

    @Test
    void aDomainThatBecomesKnownLaterCompletesEarlierNuggetsWhichKeepTheirIds() {
        Corpus corpus = corpusOf(phosphorylates(SRC.asActor(), STAT3, 'Y', 705));
        GraphId id = only(corpus).id();

        add(corpus, binds(SRC.through(KINASE), EGFR.asActor()));

        assertThat(corpus.nugget(id).orElseThrow().inferred())
                .containsExactly("Protein kinase of SRC", "Protein kinase active");
        assertThat(corpus.count(Kind.MOD)).isEqualTo(1);
    }

    @Test
    void aSecondKinaseDomainTakesTheCompletionBack() {
        Corpus corpus = corpusOf(phosphorylates(SRC.with(KINASE).asActor(), STAT3, 'Y', 705));

        add(corpus, binds(SRC.through(region("kinase", 600, 850)), EGFR.asActor()));

        Nugget nugget = corpus.nuggetsOf(corpus.protein("STAT3").orElseThrow().protoform())
                .get(0);
        assertThat(nugget.sentence()).isEqualTo("SRC (with Protein kinase) phosphorylates STAT3 at Y705");
        assertThat(nugget.flagTexts()).singleElement().asString().contains("several protein kinase domains");
        assertThat(corpus.protein("SRC").orElseThrow().states()).isEmpty();
    }

    @Test
    void aConditionIsNoLongerInferredOnceASourceStatesIt() {
        Corpus corpus = corpusOf(
                phosphorylates(SRC.through(KINASE), STAT3, 'Y', 705),
                phosphorylates(SRC.through(KINASE.with(State.on("activity"))), STAT3, 'Y', 705));

        assertThat(only(corpus).inferred()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "IPR000719,anything,true",
        "PF07714,anything,true",
        "IPR999999,Tyr_kinase,true",
        "IPR035588,kinase,false",
        "IPR999999,kinase binding,false"
    })
    void aRegionIsAKinaseByItsIdOrFailingThatItsName(String id, String name, boolean isKinase) {
        Nugget nugget = only(corpusOf(
                phosphorylates(SRC.through(Region.of(Descriptor.named(name).withInterproId(id))), STAT3, 'Y', 705)));

        assertThat(nugget.inferred()).hasSize(isKinase ? 1 : 0);
        assertThat(nugget.flagTexts()).hasSize(isKinase ? 0 : 1);
    }

    @Test
    void aPhosphataseDomainIsCompletedLikeAKinase() {
        Protoform ptp = Protoform.of("P18031", "PTPN1")
                .with(Region.of(Descriptor.named("catalytic").withInterproId("IPR000242")));

        Corpus corpus = corpusOf(
                new Interaction.Modification(ptp.asActor(), EGFR.asActor(), phospho('Y', 1092), false),
                new Interaction.Modification(ptp.asActor(), SRC.asActor(), phospho('Y', 530), false));

        assertThat(sentences(corpus)).contains("catalytic of PTPN1 (active) dephosphorylates EGFR at Y1092");
        assertThat(corpus.count(Kind.MOD)).isEqualTo(1);
    }

    @Test
    void whatTheSourceSaysIsNeverOverruled() {
        Nugget inactive =
                only(corpusOf(phosphorylates(SRC.through(KINASE.with(State.off("activity"))), STAT3, 'Y', 705)));
        Nugget histidine = only(corpusOf(phosphorylates(SRC.through(KINASE), STAT3, 'H', 18)));
        Site bare = Site.named("pY").with(Residue.at('Y', 1092).with(State.off("phosphorylation")));
        Nugget unphosphorylated = only(corpusOf(binds(GRB2_SH2, EGFR.through(bare))));

        assertThat(List.of(inactive, histidine, unphosphorylated)).allSatisfy(nugget -> {
            assertThat(nugget.inferred()).isEmpty();
            assertThat(nugget.contradictory()).isFalse();
            assertThat(nugget.flagTexts()).hasSize(1);
        });
    }

    @Test
    void aSentenceSaysWhichOfTwoActivitiesIsWhich() {
        State active = State.on("activity");

        assertThat(sentenceOf(SRC.with(active).through(KINASE)))
                .isEqualTo("Protein kinase of SRC (SRC active, Protein kinase active) phosphorylates STAT3 at Y705");
        assertThat(sentenceOf(SRC.with(State.off("activity")).through(KINASE.with(active))))
                .isEqualTo("Protein kinase of SRC (SRC inactive, Protein kinase active) phosphorylates STAT3 at Y705");
        assertThat(sentenceOf(SRC.with(phospho('Y', 419)).through(KINASE)))
                .isEqualTo("Protein kinase of SRC (active, Y419 phosphorylated) phosphorylates STAT3 at Y705");
    }

    private static String sentenceOf(Actor enzyme) {
        return only(corpusOf(phosphorylates(enzyme, STAT3, 'Y', 705))).sentence();
    }

    @Test
    void anSh2PartnerGetsTheSiteResidueAndStateThatItLacks() {
        assertThat(only(corpusOf(binds(GRB2_SH2, EGFR.asActor()))).sentence())
                .isEqualTo("pY of EGFR (Y phosphorylated) binds SH2 of GRB2");
        assertThat(only(corpusOf(binds(GRB2_SH2, EGFR.through(Site.named("pY").with(Residue.at('Y', 1092))))))
                        .inferred())
                .containsExactly("Y1092 phosphorylated");
        assertThat(only(corpusOf(binds(GRB2_SH2, EGFR.with(phospho('Y', 1092)).asActor())))
                        .inferred())
                .containsExactly("pY1092 of EGFR");
    }

    @Test
    void anInferredSiteGivesWayToOneThatASourceNames() {
        Corpus corpus =
                corpusOf(binds(GRB2_SH2, EGFR.with(phospho('Y', 1092)).asActor()), binds(GRB2_SH2, pY(EGFR, 1092)));

        assertThat(only(corpus).inferred()).isEmpty();
        assertThat(parts(corpus, "EGFR")).containsExactly("pY1092");
    }

    @Test
    void noSiteIsGuessedAmongTwoPhosphotyrosines() {
        Nugget nugget = only(corpusOf(binds(
                GRB2_SH2, EGFR.with(phospho('Y', 1092)).with(phospho('Y', 1110)).asActor())));

        assertThat(nugget.inferred()).isEmpty();
        assertThat(nugget.flagTexts()).singleElement().asString().contains("which one cannot be told");
    }

    @Test
    void unbindingsAndConditionsJoinTheMechanismButAreNotCompleted() {
        Corpus corpus = corpusOf(
                new Interaction.Unbinding(GRB2_SH2, SHC1.asActor()),
                phosphorylates(SRC.boundTo(GRB2_SH2).asActor(), STAT3, 'Y', 705),
                binds(GRB2_SH2, pY(EGFR, 1092)));

        assertThat(corpus.count(Kind.BND)).isEqualTo(1);
        assertThat(corpus.nuggets())
                .allSatisfy(nugget -> assertThat(nugget.inferred()).isEmpty());
    }

    /** The action graph of thesis figure 4.13, and the relations of example 4.2.8. */
    @Test
    void theThesisExampleAggregatesAsItsFiguresShow() {
        Actor kinase = EGFR.through(region("Protein kinase", 712, 979).with(State.on("activity")));
        Actor withS90 = GRB2.through(Region.named("SH2")
                .with(Residue.at('S', 90))
                .with(Residue.at('D', 90).absent()));
        Corpus corpus = corpusOf(
                new Interaction.LigandModification(
                        kinase, EGFR.asActor(), phospho('Y', 1092), true, Contact.ANYWHERE, Contact.ANYWHERE),
                binds(GRB2_SH2, pY(SHC1, 317)),
                binds(withS90, pY(EGFR, 1092)));

        GraphId axl =
                ((Outcome.Accepted) add(corpus, binds(pY(Protoform.of("P30530", "AXL"), 821), GRB2_SH2))).nugget();

        assertThat(Stream.of(Kind.values()).map(corpus::count)).containsExactly(4, 2, 3, 4, 4, 1, 2);
        HierarchyView hierarchy = corpus.hierarchy();
        assertThat(hierarchy.graph(axl).nodes().stream()
                        .flatMap(node -> hierarchy.related(axl, node, Vocabulary.BINDING_TEMPLATE).stream()))
                .map(role -> role.name().replaceFirst("(left|right)_", ""))
                .containsExactlyInAnyOrder("bnd", "partner", "partner", "partner_site", "partner_region");
        assertThat(hierarchy.graph(axl).nodes().stream()
                        .flatMap(node -> hierarchy.related(axl, node, GraphId.of("sh2_binding")).stream()))
                .map(NodeId::name)
                .containsExactlyInAnyOrder("domain", "action", "site", "residue", "state");
    }
}
