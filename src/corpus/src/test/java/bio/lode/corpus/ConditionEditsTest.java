package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2;
import static bio.lode.corpus.Facts.GRB2_SH2;
import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.SHC1;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.STAT3;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.corpusOf;
import static bio.lode.corpus.Facts.pY;
import static bio.lode.corpus.Facts.phosphorylates;
import static bio.lode.corpus.Facts.sentences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.condition.Amendment;
import bio.lode.corpus.condition.Condition;
import bio.lode.corpus.condition.Involvement;
import bio.lode.corpus.condition.Selection;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.history.MergeOutcome;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.editing.ConditionRules;
import bio.lode.corpus.internal.shape.NuggetShape;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.shape.Hypergraph;
import bio.lode.engine.shape.ShapelyRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConditionEditsTest {
    private static final Condition S90 = new Condition.OfResidue(Residue.at('S', 90));
    private static final Region SH3 = Region.named("SH3");
    private static final Actor WITH_S90 = GRB2.with(Residue.at('S', 90)).through(Region.named("SH2"));
    private static final Actor WITH_D90 = GRB2.with(Residue.at('D', 90)).through(Region.named("SH2"));

    private final Corpus corpus = corpusOf(
            binds(GRB2_SH2, pY(EGFR, 1092)),
            new Interaction.Unbinding(GRB2_SH2, pY(EGFR, 1092)),
            binds(GRB2.through(SH3), SRC.asActor()));

    private static Entity place(Corpus in, String protein, String label) {
        Anatomy anatomy = in.protein(protein).orElseThrow();
        return label.isEmpty()
                ? anatomy.protoform()
                : anatomy.parts().stream()
                        .filter(part -> part.label().equals(label))
                        .findFirst()
                        .orElseThrow();
    }

    private Entity grb2(String label) {
        return place(corpus, "GRB2", label);
    }

    private Selection bindingsBy(String label) {
        return Selection.of(Involvement.BINDING, grb2(label));
    }

    private Amendment require(Selection selection, Condition condition) {
        Amendment amendment = corpus.curation("tester", NOW).require(selection, condition, false);
        assertThat(corpus.faults()).isEmpty();
        return amendment;
    }

    private Amendment drop(Selection selection, Condition condition) {
        Amendment amendment = corpus.curation("tester", NOW).drop(selection, condition);
        assertThat(corpus.faults()).isEmpty();
        return amendment;
    }

    private static List<String> after(Amendment amendment) {
        return amendment.changes().stream().map(Amendment.Change::after).toList();
    }

    private Nugget nugget(String words) {
        return corpus.nuggets().stream()
                .filter(one -> one.sentence().contains(words))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyBindingOfTheDomainGetsTheConditionNowAndLater() {
        List<Statement> stated = corpus.statementsOf(nugget(") binds SH2"));

        Amendment amendment = require(bindingsBy("SH2"), S90);
        Facts.add(corpus, binds(pY(SHC1, 427), GRB2_SH2));

        assertThat(amendment.changes()).singleElement().satisfies(change -> {
            assertThat(change.before()).containsExactly("pY1092 of EGFR (Y1092 phosphorylated) binds SH2 of GRB2");
            assertThat(corpus.statementsOf(corpus.nugget(change.nugget()).orElseThrow()))
                    .isEqualTo(stated);
        });
        assertThat(sentences(corpus))
                .containsExactlyInAnyOrder(
                        "pY1092 of EGFR (Y1092 phosphorylated) binds SH2 of GRB2 (with S90)",
                        "pY1092 of EGFR (Y1092 phosphorylated) unbinds SH2 of GRB2",
                        "SH2 of GRB2 (with S90) binds pY427 of SHC1 (Y427 phosphorylated)",
                        "SH3 of GRB2 binds SRC");
    }

    @Test
    void removingARequiredPartnerDoesNotTakeTheMechanismAlong() {
        Entity.ProtoformNode src = corpus.protein("SRC").orElseThrow().protoform();
        Condition apart = new Condition.OfPartner(grb2(""), src, false);
        require(bindingsBy("SH2"), apart);

        assertThatThrownBy(() -> corpus.curation("tester", NOW).remove(src))
                .isInstanceOf(KnowledgeException.class)
                .hasMessageContainingAll("'not bound to SRC'", "drop that condition first");

        drop(bindingsBy("SH2"), apart);
        corpus.curation("tester", NOW).remove(src);
        assertThat(sentences(corpus)).hasSize(2).allMatch(sentence -> sentence.contains("SH2 of GRB2"));
    }

    @Test
    void groundingWarnsIfItRenumbersWhatARequirementCountedOn() {
        Map<String, ProteinRecord> known = new RandomFacts(new Random(1)).references();
        for (String id : List.of("P00001", "P00001-2")) {
            Corpus early = corpusOf(
                    phosphorylates(SRC.asActor(), Protoform.of(id), 'Y', 74),
                    binds(Protoform.of(id).asActor(), EGFR.asActor()));
            Selection bindings = Selection.of(Involvement.BINDING, place(early, "P00001", ""));
            early.curation("tester", NOW).require(bindings, new Condition.OfResidue(Facts.phospho('Y', 74)), false);

            assertThat(early.ground(asked -> known).flags())
                    .filteredOn(flag -> flag.contains("'Y74 phosphorylated', but what modified that residue"))
                    .hasSize(id.endsWith("-2") ? 1 : 0);
        }
    }

    @Test
    void nuggetsThatBecomeTheSameJoinAndPartAgain() {
        Facts.add(corpus, Statement.of(binds(GRB2_SH2, pY(EGFR, 1092))).withRate(Rate.of(1)));
        Facts.add(
                corpus,
                Statement.of(binds(WITH_S90, pY(EGFR, 1092)))
                        .withRate(Rate.of(2))
                        .withEvidence(Evidence.from("b", "1")));
        List<String> before = Contents.of(corpus);
        List<Amendment> done = new ArrayList<>();

        Delta delta = corpus.hierarchy.atomically(() -> done.add(require(bindingsBy("SH2"), S90)));

        assertThat(done.get(0).changes()).singleElement().satisfies(change -> {
            assertThat(change.before()).hasSize(2);
            assertThat(change.evidence()).isEqualTo(3);
        });
        assertThat(done.get(0).warnings()).singleElement().asString().contains("joins interactions with the rates");
        assertThat(Versions.undo(corpus, delta, List::<Delta>of, any -> any)).isEmpty();
        assertThat(Contents.of(corpus)).isEqualTo(before);
    }

    @Test
    void aContradictedNuggetStopsTheEditOrIsFlagged() {
        Facts.add(corpus, binds(WITH_D90, pY(SHC1, 427)));
        List<String> before = Contents.of(corpus);

        assertThat(require(bindingsBy("SH2"), S90).contradicted())
                .singleElement()
                .satisfies(one -> {
                    assertThat(one.sentence()).contains("with D90");
                    assertThat(one.reason()).contains("both D90 and S90");
                });
        assertThat(Contents.of(corpus)).isEqualTo(before);

        corpus.curation("tester", NOW).require(bindingsBy("SH2"), S90, true);
        Facts.add(corpus, binds(WITH_D90, pY(STAT3, 705)));

        assertThat(corpus.nuggets())
                .filteredOn(one -> one.sentence().contains("with D90"))
                .hasSize(2)
                .allMatch(
                        one -> one.flagTexts().toString().contains("left out of the ruling that every binding by SH2"));
    }

    @Test
    void ofTwoRequirementsThatClashTheOlderHolds() {
        require(bindingsBy("SH2"), new Condition.OfResidue(Residue.at('S', 90).absent()));

        Amendment amendment = corpus.curation("tester", NOW).require(bindingsBy(""), S90, true);

        assertThat(amendment.contradicted())
                .singleElement()
                .matches(one -> one.sentence().contains("without S90"));
        assertThat(after(amendment)).containsExactly("SH3 of GRB2 (with S90) binds SRC");
    }

    @Test
    void aPartnerIsAddedOnceAndOnlyWhereThereIsRoom() {
        Facts.add(corpus, binds(GRB2.boundTo(SRC.asActor()).through(Region.named("SH2")), pY(SHC1, 427)));
        Entity src = place(corpus, "SRC", "");

        assertThat(require(bindingsBy("SH2"), new Condition.OfPartner(grb2("SH2"), src, true))
                        .contradicted())
                .hasSize(2)
                .allMatch(one -> one.reason().contains("two partners at once"));
        assertThat(require(bindingsBy("SH2"), new Condition.OfPartner(grb2("SH3"), src, true))
                        .contradicted())
                .singleElement()
                .matches(one -> one.reason().contains("may or may not be this bond"));
        assertThat(require(bindingsBy("SH2"), new Condition.OfPartner(grb2(""), src, false))
                        .contradicted())
                .singleElement()
                .matches(one -> one.reason().contains("both bound and not bound"));
        assertThat(after(require(bindingsBy("SH2"), new Condition.OfPartner(grb2(""), src, true))))
                .containsExactly("pY1092 of EGFR (Y1092 phosphorylated) binds SH2 of GRB2 (GRB2 bound to SRC)");
    }

    @Test
    void oneActionOrOneSideOfAModificationCanBeSingledOut() {
        Facts.add(corpus, phosphorylates(SRC.asActor(), SRC, 'Y', 419));
        Facts.add(corpus, phosphorylates(SRC.asActor(), STAT3, 'Y', 705));
        Entity src = place(corpus, "SRC", "");

        assertThat(after(require(new Selection(Involvement.MODIFICATION, src, nugget("Y705")), S90)))
                .containsExactly("SRC (with S90) phosphorylates STAT3 at Y705");
        assertThat(after(require(
                        Selection.of(Involvement.BEING_MODIFIED, src),
                        new Condition.OfState(src, State.off("activity")))))
                .containsExactly("SRC phosphorylates SRC (inactive) at Y419");
        assertThat(after(require(new Selection(Involvement.BINDING, grb2(""), nugget("SH3")), S90)))
                .containsExactly("SH3 of GRB2 (with S90) binds SRC");
        assertThatThrownBy(() -> require(Selection.of(Involvement.MODIFICATION, grb2("SH2")), S90))
                .hasMessage("the corpus has no modification by SH2 of GRB2");
    }

    @Test
    void aDroppedConditionStaysAwayFromTheSameStatementsOnly() {
        Interaction held = binds(GRB2.boundTo(pY(STAT3, 705)).through(SH3), SRC.asActor());
        Facts.add(corpus, held);

        Amendment amendment =
                drop(bindingsBy("SH3"), new Condition.OfPartner(grb2(""), place(corpus, "STAT3", ""), true));
        Facts.add(corpus, held);

        assertThat(after(amendment)).containsExactly("SH3 of GRB2 binds SRC");
        assertThat(corpus.nuggetCount()).isEqualTo(3);
        assertThat(corpus.protein("STAT3")).isEmpty();
        Facts.add(corpus, binds(GRB2.boundTo(STAT3.asActor()).through(SH3), SRC.asActor()));
        assertThat(sentences(corpus)).contains("SH3 of GRB2 (GRB2 bound to STAT3) binds SRC");
    }

    @Test
    void aDropTakesBackARequirementAndSaysWhatItCannotDrop() {
        List<String> before = sentences(corpus);
        require(bindingsBy("SH2"), S90);

        assertThat(drop(bindingsBy(""), S90).retained())
                .singleElement()
                .matches(one -> one.reason().contains("another ruling"));
        drop(bindingsBy("SH2"), S90);

        assertThat(sentences(corpus)).isEqualTo(before);
        assertThat(corpus.rulings()).isEmpty();
        assertThat(drop(
                                Selection.of(Involvement.BINDING, place(corpus, "EGFR", "")),
                                new Condition.OfResidue(Facts.phospho('Y', 1092)))
                        .retained())
                .singleElement()
                .matches(one -> one.reason().contains("the motif which the domain binds"));
    }

    @Test
    void theActivityThatADomainImpliesCanBeDropped() {
        Facts.add(corpus, phosphorylates(SRC.through(Region.named("Protein kinase")), STAT3, 'Y', 705));
        Entity kinase = corpus.protein("SRC").orElseThrow().parts().get(0);

        Amendment amendment = drop(
                Selection.of(Involvement.MODIFICATION, kinase), new Condition.OfState(kinase, State.on("activity")));

        assertThat(amendment.changes().get(0).before().get(0)).contains("(active)");
        assertThat(after(amendment)).containsExactly(kinase.fullLabel() + " phosphorylates STAT3 at Y705");
    }

    @Test
    void aMergeBringsTheConditionToTheOtherBranchesBindingsOrConflicts() {
        Corpus base = Facts.copyOf(corpus);
        Corpus importer = Facts.copyOf(corpus);
        Corpus rival = Facts.copyOf(corpus);
        require(bindingsBy("SH2"), S90);
        Facts.add(importer, binds(GRB2_SH2, pY(SHC1, 427)));
        rival.curation("tester", NOW).require(bindingsBy("SH2"), new Condition.OfResidue(Residue.at('D', 90)), false);

        assertThat(Versions.merge(importer, corpus, base, conflict -> null)).isInstanceOf(MergeOutcome.Merged.class);
        assertThat(sentences(importer))
                .filteredOn(one -> one.contains("with S90"))
                .hasSize(2);
        assertThat(Versions.merge(rival, corpus, base, conflict -> null)).isInstanceOf(MergeOutcome.Conflicted.class);
    }

    @Test
    void theCheckedRuleAddsTheConditionToEachMoleculeOfANugget() {
        ShapelyRule rule = ConditionRules.of(S90).get(0);
        Hypergraph binding = Hypergraph.parse("(n) action(n, b) bnd(b) end(b, p) end(b, q) protoform(p) protoform(q)");

        assertThat(rule.redexesIn(binding, "Nugget").stream().map(rule::apply))
                .hasSize(2)
                .allMatch(result -> result.toString().contains("residue(")
                        && NuggetShape.grammar().derives("Nugget", result));
    }
}
