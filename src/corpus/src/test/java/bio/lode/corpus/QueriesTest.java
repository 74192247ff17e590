package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2;
import static bio.lode.corpus.Facts.GRB2_SH2;
import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.SHC1;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.STAT3;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.pY;
import static bio.lode.corpus.Facts.phospho;
import static bio.lode.corpus.Facts.phosphorylates;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.query.Sketch;
import bio.lode.corpus.internal.query.Sketcher;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.PackageKind;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Datum.Vertex;
import bio.lode.engine.query.Label;
import bio.lode.engine.query.Limits;
import bio.lode.engine.query.Property;
import bio.lode.engine.query.Query;
import bio.lode.engine.query.QueryGraph;
import bio.lode.engine.query.Relationship;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueriesTest {
    private static final Limits LIMITS = new Limits(Duration.ofMinutes(1), 100_000);
    private static final Actor EGFR_KINASE = EGFR.through(Region.named("Protein kinase"));
    private static final Protoform PTPN1 = Protoform.of("P18031", "PTPN1");

    private Corpus corpus = Corpus.create();

    QueriesTest() {
        learn(
                Statement.of(binds(GRB2_SH2, pY(EGFR, 1092)))
                        .withEvidence(Evidence.from("paper", "1").citing("PMID:1322798"), Evidence.from("db", "7")),
                Statement.of(binds(GRB2_SH2, pY(SHC1, 317))),
                Statement.of(binds(EGFR.asActor(), EGFR.asActor())),
                Statement.of(phosphorylates(EGFR_KINASE, EGFR, 'Y', 1092)),
                Statement.of(phosphorylates(EGFR_KINASE, SHC1, 'Y', 317)),
                Statement.of(phosphorylates(SRC.asActor(), STAT3, 'Y', 705)),
                Statement.of(phosphorylates(SRC.boundTo(EGFR.asActor()).asActor(), SHC1, 'Y', 239)),
                Statement.of(new Interaction.SelfModification(SRC.asActor(), null, null, phospho('Y', 419), true)),
                Statement.of(new Interaction.Modification(PTPN1.asActor(), EGFR.asActor(), phospho('Y', 1092), false)),
                Statement.of(phosphorylates(EGFR_KINASE, STAT3, 'Y', 705))
                        .withEvidence(Evidence.from("doubt", "1").withStatus(Evidence.Status.CONTRADICTED)));
    }

    @Test
    void theQueriesOfKamiAreReadAndReallyFiltered() {
        assertThat(rows("MATCH (p:protoform)<--(r:region)-->(b:bnd) RETURN p, b;"))
                .containsExactly("GRB2 | bonds of SH2 of GRB2");
        assertThat(rows("MATCH (s:state)-*->(p:protoform) WHERE p.hgnc_symbol = \"SHC1\" RETURN s;"))
                .containsExactly("Y239 phosphorylation of SHC1", "Y317 phosphorylation of SHC1");
        assertThat(rows("MATCH (:protoform)<--(r:REGION)-->(i:interaction)-*-(q:protoform) RETURN r, q;"))
                .containsExactly(
                        "Protein kinase of EGFR | EGFR",
                        "Protein kinase of EGFR | SHC1",
                        "Protein kinase of EGFR | STAT3",
                        "SH2 of GRB2 | EGFR",
                        "SH2 of GRB2 | SHC1");
        assertThat(rows("MATCH (a:protoform)-->(b:bnd)<--(a) RETURN b")).containsExactly("bond between EGFR and EGFR");
    }

    @Test
    void theThesissThreeQuestions() {
        assertThat(ask(Question.BETWEEN, "egfr", "P62993"))
                .singleElement()
                .asString()
                .startsWith("bonds of SH2 of GRB2 | pY1092 of EGFR")
                .endsWith("| observed | PMID:1322798");
        assertThat(ask(Question.BETWEEN, "EGFR", "EGFR"))
                .map(row -> row.substring(0, row.indexOf(" |")))
                .containsExactly("bond between EGFR and EGFR", "modifications by Protein kinase of EGFR");
        assertThat(ask(Question.BETWEEN, "EGFR", "SRC")).as("only a condition").isEmpty();
        assertThat(ask(Question.DOMAIN_BINDINGS, "GRB2"))
                .map(row -> row.substring(0, 18))
                .containsExactly("SH2 of GRB2 | EGFR", "SH2 of GRB2 | SHC1");
        assertThat(ask(Question.DOMAIN_BINDINGS, "EGFR")).isEmpty();
        assertThat(ask(Question.KINASE_DOMAINS))
                .containsExactly("EGFR | Protein kinase of EGFR | Y1092", "SHC1 | Protein kinase of EGFR | Y317");
    }

    @Test
    void substratesIncludeTheKinaseItselfButNothingRefutedOrDephosphorylated() {
        assertThat(ask(Question.SUBSTRATES, "SRC"))
                .containsExactly(
                        "SHC1 | P29353 | Y239 | 1 | ", "SRC | P12931 | Y419 | 1 | ", "STAT3 | P40763 | Y705 | 1 | ");
        assertThat(ask(Question.SUBSTRATES, "PTPN1")).isEmpty();
        assertThat(ask(Question.KINASES, "STAT3")).containsExactly("SRC | P12931 | Y705 | 1 | ");
        assertThat(rows("MATCH ({name: 'EGFR'})-[:PHOSPHORYLATES]->(s) RETURN s"))
                .containsExactly("EGFR", "SHC1");
    }

    @Test
    void pathsAndTheInteractionsBehindThem() {
        Queries queries = new Queries(corpus);
        assertThat(ask(Question.PATHS, "PTPN1", "SHC1")).containsExactly("PTPN1 -MODIFIES-> EGFR -MODIFIES-> SHC1 | 2");
        Answer answer = answer(queries.text(Question.PATHS, List.of("GRB2", "SRC")));
        assertThat(queries.shownIn(answer).proteins()).containsExactly("P12931", "P29353", "P62993");
        assertThat(queries.behind(answer).nuggets()).containsExactlyInAnyOrder(nugget("binds pY317"), nugget("Y239"));
        Sketch sketch = Sketcher.sketch(corpus.hierarchy(), answer, 10);
        assertThat(sketch.lines())
                .map(line -> line.from() + " " + line.kind() + " " + line.to())
                .containsExactlyInAnyOrder("P29353 bnd P62993", "P12931 mod P29353");
        assertThat(sketch.whole()).isTrue();
        assertThat(Sketcher.sketch(corpus.hierarchy(), answer("MATCH (n:nugget) RETURN count(n)"), 2)
                        .whole())
                .isFalse();
        assertThatThrownBy(() -> queries.behind(answer("MATCH ({name: 'GRB2'})-[:BINDS*..2]-(p) RETURN p")))
                .hasMessageContaining("not all the interactions behind this answer are known");
    }

    @Test
    void evidenceIsReachedFromBothSides() {
        assertThat(rows("MATCH ({name: 'GRB2'})<-[:PARTNER]-(:nugget)-->(e:evidence) WHERE e.source RETURN e"))
                .containsExactly("db 7", "paper 1 PMID:1322798");
        assertThat(rows("MATCH (e:evidence {status: 'contradicted'})<--(n:nugget) RETURN n.id, n.refuted, n.loc"))
                .containsExactly(nugget("STAT3 at Y705", "kinase of EGFR") + " | true | 705");
    }

    @Test
    void aProteinWithoutASymbolGoesByItsSourcesNameAndATwinByItsAccession() {
        Protoform akt = new Protoform("P31749", null, List.of("Akt1"), List.of(), Conditions.NONE);
        learn(
                Statement.of(phosphorylates(akt.asActor(), akt, 'S', 473)),
                Statement.of(phosphorylates(Protoform.of("P05480", "SRC").asActor(), GRB2, 'Y', 160)));
        assertThat(ask(Question.SUBSTRATES, "AKT1")).containsExactly("P31749 (Akt1) | P31749 | S473 | 1 | ");
        assertThat(answer("MATCH (p:protein {name: 'AKT1'}) RETURN p").notes().get(0))
                .endsWith("did you mean {synonyms: \"Akt1\"}?");
        assertThat(ask(Question.SUBSTRATES, "P05480")).containsExactly("GRB2 | P62993 | Y160 | 1 | ");
        assertThatThrownBy(() -> ask(Question.SUBSTRATES, "SRC")).hasMessageContaining("P05480 and P12931");
        assertThatThrownBy(() -> ask(Question.SUBSTRATES, "EGRF")).hasMessageContaining("did you mean 'EGFR'?");
        assertThatThrownBy(() -> ask(Question.PATHS, "EGFR")).hasMessageContaining("takes two proteins");
    }

    @Test
    void pathwaysHoldWhatLiesInThemAtAnyDepth() {
        PackageEditor editor = corpus.packages().editor();
        CorpusPackage outer = editor.create(PackageKind.PATHWAY, "EGF signalling");
        CorpusPackage inner = editor.create(PackageKind.PATHWAY, "Adaptors");
        editor.nest(inner, outer);
        editor.add(inner, List.of(nugget("Y239")), List.of());
        editor.add(editor.create(PackageKind.COLLECTION, "Mine"), List.of(), List.of("PTPN1"));
        assertThat(rows("MATCH (x)-[:IN]->({name: 'EGF signalling'}) RETURN label(x), x.name"))
                .containsExactly("nugget | ", "pathway | Adaptors", "protoform | SHC1", "protoform | SRC");
        assertThat(rows("MATCH (:protein {name: 'SHC1'})-->(w:pathway) RETURN w"))
                .containsExactly("Adaptors", "EGF signalling");
        corpus.curation("tester", NOW)
                .merge(
                        corpus.protein("STAT3").orElseThrow().protoform(),
                        corpus.protein("PTPN1").orElseThrow().protoform());
        assertThat(rows("MATCH (:protein {name: 'STAT3'})-[:DIRECTLY_IN]->(c:package) RETURN c"))
                .containsExactly("Mine");
        assertIsAGraph();
    }

    @Test
    void theViewAgreesWithTheNuggetsAsTheyAreRead() {
        for (int seed = 0; seed < 12; seed++) {
            corpus = Corpus.create();
            learn(new RandomFacts(new Random(seed * 7919L)).statements(20).toArray(Statement[]::new));
            assertThat(rows("MATCH (n)-[:PARTICIPANT]->(p) RETURN n.id, n.kind, n.state, n.value, n.refuted,"
                            + " collect(p.accession)"))
                    .containsExactlyInAnyOrderElementsOf(
                            corpus.nuggets().stream().map(QueriesTest::rowOf).toList());
            assertIsAGraph();
        }
    }

    private static String rowOf(Nugget nugget) {
        String what = nugget.reaction() instanceof Reaction.OfState change
                ? "mod | " + change.target().name() + " | " + change.value()
                : (((Reaction.OfBond) nugget.reaction()).forms() ? "bind" : "unbind") + " |  | ";
        String who = nugget.reaction().molecules().stream()
                .map(molecule -> molecule.protoform().accession())
                .distinct()
                .sorted()
                .collect(joining("; "));
        return nugget.id() + " | " + what + " | " + nugget.isRefuted() + " | " + who;
    }

    /** Each edge is the same from both its ends, and each index knows all that has a value. */
    private void assertIsAGraph() {
        QueryGraph graph = new Queries(corpus).graph();
        List<Vertex> all =
                graph.labels().stream().flatMap(label -> label.nodes().get()).toList();
        for (Relationship relationship : graph.relationships()) {
            List<String> forwards = new ArrayList<>();
            List<String> backwards = new ArrayList<>();
            for (Vertex one : all) {
                Set<String> allowed = relationship.ends().getOrDefault(one.label(), Set.of());
                if (!allowed.isEmpty()) {
                    relationship
                            .targets()
                            .apply(one)
                            .forEach(other -> forwards.add(one + " " + other + allowed.contains(other.label())));
                }
                if (relationship.ends().values().stream().anyMatch(labels -> labels.contains(one.label()))) {
                    relationship.sources().apply(one).forEach(other -> backwards.add(other + " " + one + true));
                }
            }
            assertThat(forwards.stream().sorted().toList())
                    .as(relationship.name())
                    .isEqualTo(backwards.stream().sorted().toList());
        }
        for (Label label : graph.labels()) {
            label.nodes().get().forEach(one -> {
                assertThat(label.naming().apply(one)).isNotBlank();
                for (Property property : label.properties()) {
                    var values = property.values().apply(one);
                    assertThat(property.many() || values.size() <= 1)
                            .as(property.name())
                            .isTrue();
                    Stream.ofNullable(property.index())
                            .forEach(index -> values.forEach(value -> assertThat(
                                            index.apply(value).nodes().get().toList())
                                    .contains(one)));
                }
            });
        }
    }

    private void learn(Statement... statements) {
        corpus.add(List.of(statements), ProteinFacts.NONE, "tester", NOW);
    }

    private GraphId nugget(String... words) {
        List<Nugget> found = corpus.nuggets().stream()
                .filter(nugget -> Stream.of(words).allMatch(nugget.sentence()::contains))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0).id();
    }

    private List<String> ask(Question question, String... proteins) {
        return rows(new Queries(corpus).text(question, List.of(proteins)));
    }

    private Answer answer(String query) {
        return new Queries(corpus).ask(Query.parse(query), LIMITS);
    }

    private List<String> rows(String query) {
        Answer answer = answer(query);
        return answer.rows().stream()
                .map(row -> row.cells().stream().map(answer::text).collect(joining(" | ")))
                .toList();
    }
}
