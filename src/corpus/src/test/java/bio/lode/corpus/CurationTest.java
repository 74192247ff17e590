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
import static bio.lode.corpus.Facts.phosphorylates;
import static bio.lode.corpus.Facts.region;
import static bio.lode.corpus.Facts.sentences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CurationTest {
    private final Corpus corpus = Corpus.create();
    private final Curation curation = corpus.curation("curator", NOW.plusSeconds(1));

    @AfterEach
    void theCorpusIsSound() {
        assertThat(corpus.faults()).isEmpty();
    }

    private GraphId said(Interaction interaction) {
        return said(Statement.of(interaction));
    }

    private GraphId said(Statement statement) {
        return ((Outcome.Accepted) add(corpus, statement)).nugget();
    }

    private Nugget nugget(GraphId id) {
        return corpus.nugget(id).orElseThrow();
    }

    private Anatomy protein(String name) {
        return corpus.protein(name).orElseThrow();
    }

    private <T extends Entity> T labelled(List<T> entities, String label) {
        return entities.stream()
                .filter(entity -> entity.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private Entity.PartNode part(String protein, String label) {
        return labelled(protein(protein).parts(), label);
    }

    @Test
    void removingANuggetRemovesWhatOnlyItHadBrought() {
        Interaction kept = phosphorylates(Protoform.of("P12931").asActor(), STAT3, 'Y', 705);
        said(kept);
        GraphId other = said(binds(SRC.through(region("kinase", 270, 523)), pY(EGFR, 869)));

        curation.remove(List.of(other));

        assertThat(Contents.of(corpus)).isEqualTo(Contents.of(corpusOf(kept)));
    }

    @Test
    void removingAnyNuggetsLeavesWhatTheOthersAloneWouldGive() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 100); seed++) {
            Random random = new Random(seed);
            RandomFacts facts = new RandomFacts(random);
            Map<String, ProteinRecord> references = random.nextBoolean() ? facts.references() : Map.of();
            Corpus edited = Corpus.create();
            edited.add(facts.statements(4 + random.nextInt(20)), asked -> references, "tester", NOW);
            for (int round = random.nextInt(4); round >= 0 && edited.nuggetCount() > 0; round--) {
                edited.curation("curator", NOW)
                        .remove(List.of(facts.pick(edited.nuggets()).id()));
            }

            Corpus rebuilt = Corpus.create();
            rebuilt.add(
                    edited.nuggets().stream()
                            .map(edited::statementsOf)
                            .flatMap(List::stream)
                            .toList(),
                    asked -> references,
                    "tester",
                    NOW);

            assertThat(edited.faults()).as("seed %d", seed).isEmpty();
            assertThat(Contents.of(edited)).as("seed %d", seed).containsExactlyElementsOf(Contents.of(rebuilt));
        }
    }

    @Test
    void removingAProteinTakesItsNuggetsAndDefinitionAndWarnsOfAModel() {
        said(binds(GRB2_SH2, pY(EGFR, 1092)));
        said(phosphorylates(SRC.unboundFrom(GRB2.asActor()).asActor(), STAT3, 'Y', 705));
        said(binds(SRC.asActor(), EGFR.asActor()));
        corpus.define(Definition.of("GRB2", Product.named("short")));
        corpus.saveModel(Model.named("m").startingWith(5, GRB2.asActor()));

        List<String> warnings = curation.remove(protein("GRB2").protoform());

        assertThat(sentences(corpus)).containsExactly("EGFR binds SRC");
        assertThat(corpus.definitions()).isEmpty();
        assertThat(warnings).containsExactly("the model m does not fit: the corpus has no protein P62993");
    }

    @Test
    void aReplacedNuggetKeepsItsIdRateAndEvidence() {
        GraphId id = said(Statement.of(phosphorylates(EGFR.asActor(), SHC1, 'Y', 317))
                .withRate(Rate.of(2))
                .withEvidence(Evidence.from("paper", "1")));

        curation.replace(id, Statement.of(phosphorylates(EGFR.asActor(), SHC1, 'Y', 427)), true);

        assertThat(sentences(corpus)).containsExactly("EGFR phosphorylates SHC1 at Y427");
        assertThat(nugget(id).rate()).isEqualTo(Rate.of(2));
        assertThat(nugget(id).evidence())
                .containsExactly(Evidence.from("paper", "1").addedBy("tester", NOW));
        assertThat(protein("SHC1").residues()).map(Entity::label).containsExactly("Y427");
    }

    @Test
    void aCuratorsRateEndsADisagreementAndSurvivesTheSameImportAgain() {
        Statement statement = Statement.of(binds(SRC.asActor(), EGFR.asActor())).withRate(Rate.of(1));
        GraphId id = said(statement);
        said(statement.withRate(Rate.of(2)));

        curation.setRate(id, Rate.of(3));
        curation.describe(id, "SRC docks");

        assertThat(((Outcome.Accepted) add(corpus, statement)).novelty()).isEqualTo(Outcome.Novelty.NOTHING_NEW);
        assertThat(nugget(id).rate()).isEqualTo(Rate.of(3));
        assertThat(nugget(id).descriptions()).containsExactly("SRC docks");
        assertThat(nugget(id).flagTexts()).isEmpty();
        curation.setRate(id, null);
        assertThat(nugget(id).rate()).isNull();
    }

    @Test
    void evidenceIsAddedChangedAndRemovedButNeverTheLast() {
        GraphId id = said(Statement.of(binds(SRC.asActor(), EGFR.asActor())).withEvidence(Evidence.from("a", "1")));

        curation.addEvidence(id, Evidence.from("b", "2").citing("PMID:2"));
        curation.setStatus(id, 1, Evidence.Status.HYPOTHESIS);
        curation.removeEvidence(id, 0);

        assertThat(nugget(id).evidence())
                .containsExactly(Evidence.from("b", "2")
                        .citing("PMID:2")
                        .withStatus(Evidence.Status.HYPOTHESIS)
                        .addedBy("curator", NOW.plusSeconds(1)));
        assertThatThrownBy(() -> curation.removeEvidence(id, 0)).hasMessageContaining("only evidence");
    }

    @Test
    void mergedRegionsStayOneForLaterStatements() {
        said(binds(SRC.through(Region.named("unique")), EGFR.asActor()));
        said(binds(SRC.through(region("SH4", 1, 80)), EGFR.asActor()));
        NodeId kept = part("SRC", "SH4").id();

        curation.merge(part("SRC", "SH4"), part("SRC", "unique"));
        said(binds(SRC.through(Region.named("Unique domain")), GRB2.asActor()));

        assertThat(sentences(corpus)).containsExactly("EGFR binds SH4 of SRC", "GRB2 binds SH4 of SRC");
        assertThat(corpus.nuggets().get(0).evidence()).hasSize(2);
        assertThat(part("SRC", "SH4").id()).isEqualTo(kept);
    }

    @Test
    void mergingResiduesMendsANumbering() {
        said(phosphorylates(EGFR.asActor(), SHC1, 'Y', 427));
        said(binds(
                GRB2_SH2,
                SHC1.through(Site.of(Descriptor.named("pY").at(314, 320)).with(Facts.phospho('Y', 317)))));
        List<Entity.ResidueNode> residues = protein("SHC1").residues();

        curation.merge(labelled(residues, "Y427"), labelled(residues, "Y317"));

        assertThat(sentences(corpus)).contains("SH2 of GRB2 binds pY427 of SHC1 (Y427 phosphorylated)");
        assertThat(corpus.count(Kind.STATE)).isEqualTo(1);
    }

    @Test
    void aMergeThatMakesAnInteractionContradictItselfIsRefused() {
        said(binds(SRC.with(Residue.at('S', 1)).with(Residue.at('T', 2)).asActor(), EGFR.asActor()));
        List<String> before = Contents.of(corpus);
        List<Entity.ResidueNode> residues = protein("SRC").residues();

        assertThatThrownBy(() -> curation.merge(residues.get(0), residues.get(1)))
                .isInstanceOf(KnowledgeException.class)
                .hasMessageContaining("contradict");

        assertThat(Contents.of(corpus)).isEqualTo(before);
    }

    @Test
    void mergingProteinsJoinsTheirNuggets() {
        said(binds(Protoform.of("egf_m", "egf").asActor(), EGFR.asActor()));
        said(binds(Protoform.of("P01133", "EGF").asActor(), EGFR.asActor()));

        curation.merge(protein("P01133").protoform(), protein("egf_m").protoform());
        said(binds(Protoform.of("egf_m").asActor(), SRC.asActor()));

        assertThat(sentences(corpus)).containsExactly("EGF binds EGFR", "EGF binds SRC");
        assertThat(corpus.rulings()).containsExactly("egf_m: egf is EGF");
    }

    @Test
    void aProteinsActivityCanBeThatOfItsKinaseDomain() {
        said(phosphorylates(SRC.through(Region.named("kinase")), STAT3, 'Y', 705));
        said(new Interaction.AnonymousModification(SRC.asActor(), State.on("activity"), true));
        List<Entity.StateNode> states = protein("SRC").states();

        assertThatThrownBy(() -> curation.merge(labelled(states, "activity"), labelled(states, "kinase activity")))
                .hasMessageContaining("inferred");
        curation.merge(labelled(states, "kinase activity"), labelled(states, "activity"));

        assertThat(sentences(corpus)).contains("kinase of SRC becomes active");
        assertThat(protein("SRC").states()).hasSize(1);
    }

    @Test
    void allActivitiesAreMergedAtOnce() {
        for (Protoform kinase : List.of(SRC, EGFR)) {
            said(phosphorylates(kinase.through(Region.named("kinase")), STAT3, 'Y', 705));
            said(new Interaction.AnonymousModification(kinase.asActor(), State.on("activity"), true));
        }
        said(new Interaction.AnonymousModification(GRB2.asActor(), State.on("activity"), true));

        curation.mergeActivities();

        assertThat(sentences(corpus))
                .contains("kinase of SRC becomes active", "kinase of EGFR becomes active", "GRB2 becomes active");
        assertThat(corpus.faults()).isEmpty();
    }

    @Test
    void aSplitRegionStaysSplitWhenItsStatementsAreImportedAgain() {
        Interaction second = binds(GRB2.through(Region.named("SH3")), SRC.asActor());
        said(binds(GRB2.through(Region.named("SH3")), EGFR.asActor()));
        GraphId id = said(second);

        curation.split(part("GRB2", "SH3"), List.of(id), Descriptor.named("SH3").at(156, 215));
        said(second);

        assertThat(sentences(corpus)).containsExactly("EGFR binds SH3 of GRB2", "SH3 156-215 of GRB2 binds SRC");
    }

    @Test
    void aProteinAResidueAndAStateCanBeSplit() {
        GraphId first = said(new Interaction.Modification(
                SRC.asActor(), STAT3.asActor(), Residue.unlocated('Y').with(State.on("phosphorylation")), true));
        GraphId second = said(new Interaction.Modification(
                EGFR.asActor(), STAT3.asActor(), Residue.unlocated('Y').with(State.on("phosphorylation")), true));

        curation.split(protein("STAT3").residues().get(0), List.of(first), 705);
        curation.split(labelled(protein("STAT3").states(), "Y phosphorylation"), List.of(second), "sulfation");
        curation.split(protein("STAT3").protoform(), List.of(second), "P42224");

        assertThat(nugget(first).sentence()).isEqualTo("SRC phosphorylates STAT3 at Y705");
        assertThat(nugget(second).sentence()).contains("P42224 at Y");
    }

    @Test
    void actionsAreMergedAndSplitAgain() {
        GraphId withEgfr = said(binds(GRB2.through(Region.named("SH3")), EGFR.asActor()));
        GraphId withSrc = said(binds(GRB2.through(Region.named("SH3")), SRC.asActor()));

        curation.mergeActions(withEgfr, withSrc);
        said(new Interaction.Unbinding(GRB2.through(Region.named("SH3")), SRC.asActor()));
        assertThat(corpus.count(Kind.BND)).isEqualTo(1);

        curation.splitAction(List.of(withEgfr));
        assertThat(corpus.count(Kind.BND)).isEqualTo(2);
    }

    @Test
    void aProteinThatARulingOnAnActionNamesIsNotMergedAway() {
        GraphId withSrc = said(binds(EGFR.asActor(), SRC.asActor()));
        curation.mergeActions(withSrc, said(binds(EGFR.asActor(), SHC1.asActor())));
        said(binds(GRB2.asActor(), STAT3.asActor()));

        assertThatThrownBy(() -> curation.merge(
                        protein("GRB2").protoform(), protein("SRC").protoform()))
                .hasMessageContaining("SRC has definitions or curated");
        assertThat(curation.merge(protein("SRC").protoform(), protein("GRB2").protoform()))
                .isEmpty();
    }

    @Test
    void locatingAnAmbiguousRegionSettlesIt() {
        said(binds(GRB2.through(region("SH3", 1, 58)), EGFR.asActor()));
        said(binds(GRB2.through(region("SH3", 156, 215)), EGFR.asActor()));
        said(binds(GRB2.through(Region.named("SH3")), SRC.asActor()));

        curation.locate(part("GRB2", "SH3"), new Span(158, 215));

        assertThat(parts(corpus, "GRB2")).containsExactly("SH3 1-58", "SH3 158-215");
        assertThat(protein("GRB2").flagTexts()).isEmpty();
    }

    @Test
    void renamingARegionToAKnownDomainGivesItThatMechanism() {
        said(phosphorylates(SRC.through(Region.named("cat").with(Residue.at('K', 298))), STAT3, 'Y', 705));

        curation.rename(part("SRC", "cat"), "Protein kinase");

        assertThat(sentences(corpus))
                .containsExactly("Protein kinase of SRC (with K298, active) phosphorylates STAT3 at Y705");
        assertThatThrownBy(() -> curation.locate(part("SRC", "Protein kinase"), new Span(1, 100)))
                .hasMessageContaining("298");
    }
}
