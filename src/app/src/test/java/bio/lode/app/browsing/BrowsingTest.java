package bio.lode.app.browsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import bio.lode.app.browsing.ProteinNetwork.Partner;
import bio.lode.app.browsing.ProteinNetwork.Tie;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Nugget;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BrowsingTest {
    private static final Protoform GRB2 = Protoform.of("P62993", "GRB2");
    private static final Protoform EGFR = Protoform.of("P00533", "EGFR");
    private static final Protoform EGF = Protoform.of("P01133", "EGF");
    private static final Protoform SRC = Protoform.of("P12931", "SRC");

    private final Corpus corpus = Corpus.create();

    BrowsingTest() {
        Evidence paper = Evidence.from("notes", "1");
        corpus.add(
                List.of(
                        binding(GRB2.through(Region.named("SH3")), EGFR.asActor())
                                .withEvidence(
                                        paper.citing("PMID:11"),
                                        Evidence.from("notes", "2").citing("PMID:22")),
                        binding(EGF.asActor(), EGFR.asActor()),
                        binding(GRB2.asActor(), SRC.asActor())
                                .withEvidence(paper.withStatus(Evidence.Status.CONTRADICTED)),
                        phosphorylation(10),
                        phosphorylation(20)),
                ProteinFacts.NONE,
                "ada",
                Instant.EPOCH);
    }

    @Test
    void partnersComeByTheirNumberOfNuggetsAndWithTheirDirection() {
        assertThat(partnersOf("EGFR"))
                .extracting(partner -> partner.protein().label(), Partner::ties)
                .containsExactly(
                        tuple("SRC", Set.of(Tie.IS_MODIFIED_BY)),
                        tuple("EGF", Set.of(Tie.BINDS)),
                        tuple("GRB2", Set.of(Tie.BINDS)));
    }

    @Test
    void aRefutedNuggetIsListedButMakesNoPartner() {
        assertThat(network().mentioning(protein("SRC").protoform())).hasSize(3);
        assertThat(partnersOf("SRC"))
                .extracting(partner -> partner.protein().label(), Partner::ties)
                .containsExactly(tuple("EGFR", Set.of(Tie.MODIFIES)));
    }

    @Test
    void aResidueHasOnlyTheNuggetsThatMentionIt() {
        assertThat(network().mentioning(protein("EGFR").residues().get(1)))
                .extracting(IndexedNugget::sentence)
                .singleElement()
                .asString()
                .contains("S20");
    }

    @Test
    void aSearchNeedsAllItsWordsAndKnowsAccessions() {
        assertThat(find(" ").nuggets().size()).isEqualTo(5);
        assertThat(find("p62993").nuggets().size()).isEqualTo(2);
        assertThat(find("egfr,\u00a0P62993").nuggets().size()).isEqualTo(1);
        assertThat(find("pmid:22").evidence().page(0, 10))
                .extracting(found -> found.evidence().record())
                .containsExactly("2");
        assertThat(find("Egf").proteins())
                .extracting(found -> found.protoform().label())
                .containsExactly("EGF", "EGFR");
        assertThat(find(".*").nuggets().isEmpty()).isTrue();
    }

    @Test
    void rowsAreSortedAndPagedAndOneThatIsGoneIsLeftOut() {
        Rows<Nugget> rows = find("").nuggets();
        List<Nugget> all = corpus.nuggets();
        assertThat(rows.page(1, 2)).isEqualTo(all.subList(1, 3));
        assertThat(rows.reversed().page(4, 9)).containsExactly(all.get(0));
        assertThat(rows.sortedBy(nugget -> nugget.evidence().size())
                        .reversed()
                        .page(0, 1)
                        .get(0)
                        .evidence())
                .hasSize(2);

        corpus.curation("ada", Instant.EPOCH).remove(List.of(all.get(1).id()));

        assertThat(rows.page(0, 3)).containsExactly(all.get(0), all.get(2));
    }

    private CorpusSearch find(String query) {
        return CorpusSearch.of(this::indexed, query);
    }

    private <T> T indexed(Function<CorpusIndex, T> question) {
        return question.apply(new CorpusIndex(corpus));
    }

    private ProteinNetwork network() {
        return new ProteinNetwork(this::indexed);
    }

    private Anatomy protein(String symbol) {
        return corpus.protein(symbol).orElseThrow();
    }

    private List<Partner> partnersOf(String symbol) {
        return network().partnersOf(protein(symbol).protoform());
    }

    private static Statement binding(Actor left, Actor right) {
        return Statement.of(new Interaction.Binding(left, right));
    }

    private static Statement phosphorylation(int position) {
        return Statement.of(new Interaction.Modification(
                SRC.asActor(), EGFR.asActor(), Residue.at('S', position).with(State.off("phosphorylation")), true));
    }
}
