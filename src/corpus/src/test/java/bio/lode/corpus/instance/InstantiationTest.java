package bio.lode.corpus.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction.Binding;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.engine.hierarchy.GraphId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstantiationTest {
    private static final String ACCESSION = "P11111";
    private static final Protoform A = Protoform.of(ACCESSION, "A");
    private static final State PHOSPHORYLATED = State.on("phosphorylation");
    private static final Product WT = Product.named("WT");
    private static final Product OTHER = Product.named("other");
    private static final Product E3 = Product.named("mutant").with(Residue.at('E', 3));
    private static final Residue PY3 = Residue.at('Y', 3).with(PHOSPHORYLATED);

    private final Corpus corpus = Corpus.create();
    private ProteinFacts facts = ProteinFacts.NONE;
    private Model model = Model.named("m");
    private int partners;

    private void withValineAt3() {
        facts = accessions -> Map.of(ACCESSION, ProteinRecord.of(ACCESSION, "A", "MAVKL", List.of()));
    }

    /** Adds a nugget in which the actor binds a new partner. */
    private GraphId binding(Actor actor) {
        return add(Statement.of(
                new Binding(actor, Protoform.of("partner" + partners++).asActor())));
    }

    private GraphId needing(Residue residue) {
        return binding(A.with(residue).asActor());
    }

    private GraphId add(Statement statement) {
        Outcome outcome = corpus.add(List.of(statement), facts, "curator", Instant.EPOCH)
                .outcomes()
                .get(0);
        return ((Outcome.Accepted) outcome).nugget();
    }

    private List<String> define(Product... products) {
        return corpus.define(Definition.of(ACCESSION, products));
    }

    /** The products of A for which the nugget is realised. */
    private List<String> realising(GraphId nugget) {
        return corpus.instantiate(model).nuggets().stream()
                .filter(realised -> realised.nugget().id().equals(nugget))
                .flatMap(realised ->
                        realised
                                .realisation()
                                .productsOf(
                                        realised.nugget().reaction().molecules().get(0))
                                .stream())
                .toList();
    }

    private List<String> causes() {
        return corpus.instantiate(model).omissions().stream()
                .map(Omission::cause)
                .toList();
    }

    private static Region region(String name, int start, int end) {
        return Region.of(Descriptor.named(name).at(start, end));
    }

    @Test
    void aProtoformWithoutDefinitionIsOneWildType() {
        assertThat(realising(binding(A.asActor()))).containsExactly("WT");
        assertThat(corpus.instantiate(model).proteins())
                .extracting(Protein::products)
                .containsOnly(List.of(new Protein.Variant("WT", null, true, Set.of())));
    }

    @Test
    void theSequenceGivesTheWildType() {
        withValineAt3();
        GraphId mutant = needing(Residue.at('E', 3));
        assertThat(realising(mutant)).isEmpty();
        assertThat(realising(needing(Residue.at('V', 3)))).containsExactly("WT");
        assertThat(realising(needing(Residue.at('V', 3).absent()))).isEmpty();
        assertThat(causes()).containsExactly("A WT: it has V3, not E3", "A WT: it has V3, which prevents this");
        define(WT, E3);
        assertThat(realising(mutant)).containsExactly("mutant");
    }

    @Test
    void theSourceGivesTheWildType() {
        assertThat(realising(needing(Residue.at('E', 600).inPlaceOf('V')))).isEmpty();
        assertThat(causes()).containsExactly("A WT: it has V600, not E600");
    }

    @Test
    void aProductsNameGivesTheWildType() {
        GraphId nugget = needing(Residue.at('K', 600));
        define(WT, Product.named("V600E").with(Residue.at('E', 600)));
        assertThat(realising(nugget)).isEmpty();
        assertThat(causes()).containsExactly("A WT: it has V600, not K600", "A V600E: it has E600, not K600");
    }

    @Test
    void aMarkedProductGivesTheWildType() {
        define(Product.named("long").with(Residue.at('V', 3)).asWildType(), OTHER, E3);
        assertThat(realising(needing(Residue.at('V', 3)))).containsExactly("long", "other");
        assertThat(realising(needing(Residue.at('V', 3).absent()))).containsExactly("mutant");
        assertThat(realising(needing(PY3))).isEmpty();
    }

    @Test
    void withAnUnknownWildTypeATestHoldsUnlessAnotherProductSetsThatAminoAcid() {
        define(OTHER, E3);
        assertThat(realising(needing(Residue.at('E', 3)))).containsExactly("mutant");
        assertThat(causes()).singleElement().asString().endsWith("the wild type there is unknown");
        assertThat(realising(needing(Residue.at('K', 3)))).containsExactly("other");
        assertThat(realising(needing(Residue.at('K', 3).absent()))).containsExactly("mutant", "other");
        assertThat(realising(needing(Residue.at('E', 3).absent()))).containsExactly("other");
        assertThat(realising(needing(new Residue("EK", 3, true, null, null)))).containsExactly("mutant", "other");
    }

    @Test
    void aMisnumberedResidueKeepsItsRuleExceptInAMutant() {
        withValineAt3();
        GraphId nugget = needing(PY3);
        assertThat(realising(nugget)).containsExactly("WT");
        define(WT, Product.named("Y3F").with(Residue.at('F', 3)));
        assertThat(realising(nugget)).containsExactly("WT");
        assertThat(corpus.instantiate(model).warnings())
                .containsExactly("A Y3F takes the wild type to have Y3, but the sequence has V");
    }

    @ParameterizedTest
    @ValueSource(chars = {'Y', 'V'})
    void aMisnumberedResidueKeepsItsRuleWhenTheWildTypeIsSpelledOut(char aminoAcid) {
        withValineAt3();
        define(WT.with(Residue.at(aminoAcid, 3)), OTHER);
        assertThat(realising(needing(PY3))).containsExactly("WT", "other");
    }

    @Test
    void aMisnumberedResidueKeepsItsRuleWhenASourceMutatesIt() {
        withValineAt3();
        assertThat(realising(needing(Residue.at('F', 3).inPlaceOf('Y')))).isEmpty();
        assertThat(realising(needing(PY3))).containsExactly("WT");
        needing(Residue.at('Y', 3).absent());
        assertThat(causes()).contains("A WT: it has Y3, which prevents this");
    }

    @Test
    void aStateOnAMutantResidueIsNoNumberingProblem() {
        withValineAt3();
        assertThat(realising(needing(PY3.inPlaceOf('V')))).isEmpty();
    }

    @Test
    void aComponentThatOnlyOneProductKeepsIsStillLostToTheOthers() {
        GraphId nugget = binding(A.through(Region.named("SH3")));
        define(WT, OTHER.without(Region.named("SH3")));
        assertThat(realising(nugget)).containsExactly("WT");
    }

    @Test
    void aRemovedRegionTakesAllThatItContains() {
        List<GraphId> inside = List.of(
                binding(A.through(region("core", 100, 400))),
                binding(A.through(region("loop", 200, 220))),
                binding(A.through(Site.of(Descriptor.named("knob").at(300, 305)))),
                binding(new Actor(A, Region.named("core"), Site.named("pocket"), null)),
                needing(Residue.at('Y', 150).with(PHOSPHORYLATED)));
        List<GraphId> outside = List.of(needing(Residue.at('Y', 401)), needing(Residue.unlocated('Y')));
        define(WT, OTHER.without(Region.named("core")));
        assertThat(inside).allSatisfy(nugget -> assertThat(realising(nugget)).containsExactly("WT"));
        assertThat(outside).allSatisfy(nugget -> assertThat(realising(nugget)).containsExactly("WT", "other"));
        assertThat(causes()).contains("A other: it lacks core", "A other: it lacks loop", "A other: it lacks Y150");
    }

    @Test
    void aRemovedSpanTakesWhatLiesInItAndWarnsOfTheRest() {
        binding(A.through(Site.named("motif").with(Residue.at('P', 20))));
        GraphId byName = binding(A.through(Site.named("motif")));
        GraphId cut = binding(A.through(region("core", 40, 400)));
        binding(A.through(Site.named("pocket")));
        assertThat(define(WT, OTHER.without(Region.of(Descriptor.NONE.at(1, 50)))))
                .containsExactlyInAnyOrder(
                        "A other lacks a piece of core (40-400), which is kept; remove it too if it no longer works",
                        "A other keeps pocket, which has no position and so may lie in what it lacks");
        assertThat(realising(byName)).containsExactly("WT");
        assertThat(realising(cut)).containsExactly("WT", "other");
    }

    @Test
    void sitesResiduesAndStatesCanBeRemoved() {
        GraphId site = binding(A.through(Site.named("knob")));
        GraphId residue = needing(PY3);
        GraphId state = binding(A.with(State.off("activity")).asActor());
        define(
                Product.named("a").without(Site.named("knob")),
                Product.named("b").without(Residue.at('Y', 3)),
                Product.named("c").without(State.on("activity")));
        assertThat(realising(site)).containsExactly("b", "c");
        assertThat(realising(residue)).containsExactly("a", "c");
        assertThat(realising(state)).containsExactly("a", "b");
        assertThat(causes())
                .containsExactlyInAnyOrder("A a: it lacks knob", "A b: it lacks Y3", "A c: it lacks the activity");
    }

    @Test
    void aNegativeTestNeedsItsPosition() {
        GraphId nugget = needing(Residue.at('D', 3).absent());
        define(WT, OTHER.without(Residue.at('S', 3)));
        assertThat(realising(nugget)).containsExactly("WT");
        assertThat(causes()).containsExactly("A other: it lacks the residue at 3");
    }

    @Test
    void aDefinitionMayNameWhatNoNuggetMentions() {
        GraphId nugget = binding(A.asActor());
        assertThat(define(E3, OTHER.without(Region.named("SH3"))))
                .containsExactly("A other removes the region SH3, which no interaction mentions");
        assertThat(realising(nugget)).containsExactly("mutant", "other");
    }

    @Test
    void aMissingPartnerStopsANuggetButAMissingForbiddenOneDoesNot() {
        Actor missing = Protoform.of("B").asActor().ofVariant("long");
        assertThat(realising(binding(A.boundTo(missing).asActor()))).isEmpty();
        assertThat(realising(binding(A.unboundFrom(missing).asActor()))).containsExactly("WT");
        assertThat(causes()).containsExactly("B WT: only the variant long takes part");
    }

    @Test
    void aRefutedNuggetIsLeftOut() {
        GraphId nugget = add(Statement.of(new Binding(A.asActor(), A.asActor()))
                .withEvidence(Evidence.UNSOURCED.withStatus(Evidence.Status.CONTRADICTED)));
        assertThat(realising(nugget)).isEmpty();
        assertThat(causes()).containsExactly("all of its evidence contradicts it");
    }

    @Test
    void aModelPicksProductsAndHasTheWildTypeOfTheRest() {
        GraphId any = binding(A.asActor());
        GraphId named = binding(A.asActor().ofVariant("long"));
        define(Product.named("long").asWildType(), OTHER, E3);
        model = model.withDefinitions(new Model.ChosenProducts("A", List.of("mutant")));
        assertThat(realising(any)).containsExactly("mutant");
        model = model.withDefinitions();
        assertThat(realising(named)).containsExactly("long");
        model = model.withDefinitions(new Model.ChosenProducts("A", List.of("typo")));
        assertThatThrownBy(this::causes)
                .isInstanceOf(KnowledgeException.class)
                .hasMessage("model m, definitions: A has no product typo, only long, mutant, other");
    }

    @Test
    void theCorpusStaysAsItWas() {
        binding(A.with(PY3).through(Region.named("core")));
        define(E3, OTHER.without(Region.named("core")));
        List<Nugget> before = corpus.nuggets();
        corpus.instantiate(model.startingWith(1, A.boundTo(A.asActor()).asActor()));
        assertThat(corpus.nuggets()).isEqualTo(before);
        assertThat(corpus.faults()).isEmpty();
    }
}
