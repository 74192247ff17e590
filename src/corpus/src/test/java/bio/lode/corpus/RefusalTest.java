package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2;
import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.add;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.corpusOf;
import static bio.lode.corpus.Facts.phospho;
import static bio.lode.corpus.Facts.phosphorylates;
import static bio.lode.corpus.Facts.region;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.rule.Rule;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {

    static Stream<Arguments> contradictions() {
        Actor egfr = EGFR.asActor();
        return Stream.of(
                Arguments.of(
                        binds(
                                GRB2.with(Residue.at('S', 90))
                                        .with(Residue.at('D', 90))
                                        .asActor(),
                                egfr),
                        "both S90 and D90 of GRB2"),
                Arguments.of(
                        binds(
                                GRB2.with(Residue.at('S', 90))
                                        .through(Region.named("SH2")
                                                .with(Residue.at('S', 90).absent())),
                                egfr),
                        "both there and absent"),
                Arguments.of(
                        binds(
                                SRC.with(State.on("activity"))
                                        .with(State.off("Activity"))
                                        .asActor(),
                                egfr),
                        "both on and off"),
                Arguments.of(phosphorylates(SRC.asActor(), EGFR.with(phospho('Y', 869)), 'Y', 869), "on already"),
                Arguments.of(
                        binds(
                                SRC.boundTo(GRB2.asActor())
                                        .unboundFrom(GRB2.asActor())
                                        .asActor(),
                                egfr),
                        "both bound and not bound to GRB2"),
                Arguments.of(
                        new Interaction.Unbinding(SRC.unboundFrom(egfr).asActor(), egfr),
                        "both bound and not bound to EGFR"),
                Arguments.of(
                        binds(SRC.through(Site.named("motif").boundTo(GRB2.asActor())), egfr), "two partners at once"));
    }

    @ParameterizedTest
    @MethodSource("contradictions")
    void aContradictionIsRefusedAndLeavesNoTrace(Interaction interaction, String cause) {
        Corpus corpus = Corpus.create();

        Outcome.Refused refused = (Outcome.Refused) add(corpus, interaction);

        assertThat(refused.contradictory()).isTrue();
        assertThat(refused.cause()).contains(cause);
        assertThat(Contents.of(corpus)).isEmpty();
    }

    @Test
    void bindingWhatIsNotYetBoundIsNoContradiction() {
        assertThat(corpusOf(binds(SRC.unboundFrom(EGFR.asActor()).asActor(), EGFR.asActor()))
                        .nuggetCount())
                .isEqualTo(1);
    }

    @Test
    void aContradictionThatOnlyIdentificationShowsIsKeptAndFlagged() {
        Protoform both = SRC.with(region("a", 1, 100).with(State.on("activity")))
                .with(region("b", 2, 100).with(State.off("activity")));

        Corpus corpus = corpusOf(binds(both.asActor(), EGFR.asActor()));

        assertThat(corpus.nuggets().get(0).flagTexts())
                .singleElement()
                .asString()
                .contains("can never happen");
        assertThat(corpus.instantiate(Model.named("m")).nuggets()).isEmpty();
    }

    @Test
    void aPartnerThatMustBeAbsentCannotHavePartners() {
        Outcome outcome = add(
                Corpus.create(),
                binds(SRC.unboundFrom(GRB2.boundTo(EGFR.asActor()).asActor()).asActor(), EGFR.asActor()));

        assertThat(((Outcome.Refused) outcome).cause()).contains("partners of its own");
    }

    @Test
    void malformedValuesCannotBeMade() {
        assertThatThrownBy(() -> region("a", 20, 10)).hasMessage("the start 20 lies after the end 10");
        assertThatThrownBy(() -> Residue.at('X', 1)).hasMessageContaining("20 one-letter");
        assertThatThrownBy(() -> Residue.at('Y', 0)).hasMessageContaining("position 0");
        assertThatThrownBy(() -> region("a", 10, 20).with(Residue.at('Y', 21)))
                .hasMessageContaining("Y21 lies outside a (10-20)");
        assertThatThrownBy(() -> new Interaction.AnonymousModification(SRC.asActor(), Residue.at('Y', 1), true))
                .hasMessageContaining("no state to set");
        assertThatThrownBy(() -> new Interaction.LigandModification(
                        SRC.asActor(), EGFR.asActor(), phospho('Y', 1), true, Contact.ACTING_REGION, Contact.ANYWHERE))
                .hasMessageContaining("the enzyme has none");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e-4|0.0001",
                " 10 |10",
                "INF|inf",
                "0.0001{1000}|0.0001 {1000}",
                "0,25|0.25",
                ".5|0.5",
                "1e-9|1.0E-9",
                "0|0"
            })
    void ratesAreParsed(String written, String read) {
        assertThat(Rate.parse(written)).hasToString(read).isEqualTo(Rate.parse(read));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NaN", "fast", "1,000", "1 {2} {3}", "1e999", "1e-999", "1 // x", "0x10", "1d", " "})
    void whatIsNoRateIsRefused(String written) {
        assertThatThrownBy(() -> Rate.parse(written)).isInstanceOf(KnowledgeException.class);
    }

    @Test
    void aSourceOfFactsThatFailsChangesNothing() {
        Corpus corpus = corpusOf(binds(SRC.asActor(), EGFR.asActor()));
        List<String> before = Contents.of(corpus);
        ProteinFacts failing = accessions -> {
            throw new IllegalStateException("down");
        };

        assertThatThrownBy(() -> corpus.add(
                        List.of(Statement.of(binds(GRB2.asActor(), EGFR.asActor()))), failing, "tester", NOW))
                .hasMessage("down");

        assertThat(Contents.of(corpus)).isEqualTo(before);
    }

    @Test
    void theAuditFindsANuggetThatIsNotWhatItsStatementGives() {
        Hierarchy hierarchy = new Hierarchy();
        Corpus corpus = Corpus.in(hierarchy);
        GraphId id = ((Outcome.Accepted) add(
                        corpus, phosphorylates(SRC.with(State.on("activity")).asActor(), EGFR, 'Y', 869)))
                .nugget();
        NodeId activity = hierarchy
                .graph(id)
                .nodesWith(Vocabulary.NAME, Value.of("activity"))
                .iterator()
                .next();
        Graph pattern = Graph.builder().node(activity, Attributes.NONE).build();

        hierarchy.rewrite(
                id, Rule.of(pattern, Graph.EMPTY, Graph.EMPTY), Homomorphism.inclusion(pattern, hierarchy.graph(id)));

        assertThat(corpus.faults())
                .hasSize(2)
                .anyMatch(fault -> fault.equals("interaction " + id + ": it is not what its statement gives"));
    }
}
