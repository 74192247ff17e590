package bio.lode.engine.history;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.assertIsomorphic;
import static bio.lode.engine.Notation.assertSame;
import static bio.lode.engine.Notation.attributes;
import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.map;
import static bio.lode.engine.Notation.node;
import static bio.lode.engine.hierarchy.Fixture.A;
import static bio.lode.engine.hierarchy.Fixture.G;
import static bio.lode.engine.hierarchy.Fixture.T;
import static bio.lode.engine.hierarchy.Fixture.rule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.hierarchy.Fixture;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.hierarchy.Propagation;
import bio.lode.engine.hierarchy.State;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleBuilder;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTrailTest {
    static final Clock CLOCK = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

    private static AuditTrail ofGraph(String content) {
        return AuditTrail.of(G, graph(content), CLOCK);
    }

    private static AuditTrail typed() {
        return AuditTrail.of(new Fixture().graph(T, "s t").graph(G, "a").typing(G, T, "a:s").hierarchy, CLOCK);
    }

    private static Commit rewrite(AuditTrail trail, RuleBuilder builder) {
        return rewrite(trail, builder, Propagation.canonical());
    }

    private static Commit rewrite(AuditTrail trail, RuleBuilder builder, Propagation control) {
        Rule rule = builder.build();
        return trail.commit(
                "Rewrite",
                state -> state.rewrite(G, rule, arrow(rule.left(), state.graph(G), ""), control.keepingNames()));
    }

    private static Graph merged(String start, RuleBuilder onMain, RuleBuilder onOther) {
        AuditTrail trail = ofGraph(start);
        trail.branch("other");
        rewrite(trail, onOther);
        trail.switchTo("main");
        rewrite(trail, onMain);
        trail.merge("other", "Merge");
        return trail.state().graph(G);
    }

    @Test
    void switchingBackGivesTheGraphBeforeTheClone_example_2_3_11() {
        AuditTrail trail = ofGraph("circle>square");
        trail.branch("test");
        Commit commit = rewrite(trail, rule("square").cloneNode("square", "copy"));
        assertThat(commit.branch()).isEqualTo("test");

        trail.switchTo("main");
        assertSame(trail.state().graph(G), "circle>square");
        trail.switchTo("test");
        assertIsomorphic(trail.state().graph(G), "circle>square circle>copy");
    }

    @Test
    void aRollbackAddsACommitAndCanBeRolledBack() {
        AuditTrail trail = ofGraph("a>b");
        Commit start = trail.head("main");
        Commit removed = rewrite(trail, rule("a").removeNode("a"));

        trail.rollBack(start, "Undo");
        assertSame(trail.state().graph(G), "a>b");
        trail.rollBack(removed, "Redo");

        assertSame(trail.state().graph(G), "b");
        assertThat(trail.commits()).extracting(Commit::message).containsExactly("Start", "Rewrite", "Undo", "Redo");
    }

    @Test
    void whatIsRefusedLeavesNoTrace() {
        AuditTrail trail = ofGraph("a");
        trail.branch("other");
        Commit elsewhere = rewrite(trail, rule("a").addNode("b"));
        trail.switchTo("main");

        assertThatThrownBy(() -> trail.rollBack(elsewhere, "")).hasMessageContaining("not in the history of main");
        assertThatThrownBy(() -> trail.branch("other")).hasMessageContaining("already");
        assertThatThrownBy(() -> trail.switchTo("absent")).hasMessage("no branch absent");
        assertThatThrownBy(() -> trail.merge("main", "")).hasMessageContaining("into itself");
        assertThatThrownBy(() -> trail.commit("", state -> {
                    state.removeGraph(G);
                    trail.switchTo("other");
                }))
                .hasMessage("a commit is being made");

        assertSame(trail.state().graph(G), "a");
        assertThat(trail.commits()).hasSize(2);
        assertThat(trail.currentBranch()).isEqualTo("main");
    }

    @Test
    void theCanonicalMergeHasAllThatEitherBranchHas() {
        assertSame(merged("a", rule("a").addNode("m"), rule("a").addNode("o").addEdge("o", "a")), "m o>a");
        assertSame(
                merged("a>b", rule("a").removeNode("a"), rule("b").addAttributes("b", attributes("k=x"))),
                "a>b b[k=x]");
        assertSame(merged("a>b", rule("a").removeNode("a"), rule("a").removeNode("a")), "b");
        assertSame(
                merged(
                        "a b",
                        rule("b").addNode("m").addEdge("m", "b"),
                        rule("a b").mergeNodes("a", "b")),
                "m>a");
        assertSame(merged("a", rule("a").cloneNode("a", "c").addEdge("c", "a"), rule("a")), "a>a");
    }

    @Test
    void aMergeOfNodesThatWasRolledBackIsForgotten() {
        AuditTrail trail = ofGraph("a b");
        trail.branch("other");
        rewrite(trail, rule("a b").mergeNodes("a", "b"));
        trail.rollBack(trail.head("main"), "Undo");

        trail.merge("main", "Merge");

        assertSame(trail.state().graph(G), "a b");
    }

    @Test
    void mergingArrowsGlueWhatBothBranchesAddedAndLaterMergesRememberIt() {
        AuditTrail trail = typed();
        trail.branch("other");
        rewrite(
                trail,
                rule("a").addNode("o").addEdge("o", "a"),
                Propagation.canonical().typing(T, map("o:t")));
        trail.switchTo("main");
        rewrite(trail, rule("a").addNode("m"), Propagation.canonical().typing(T, map("m:s")));
        Rule delta = trail.differenceTo("other").rule(G);
        Graph glued = graph("m>a");
        Homomorphism fromMain = arrow(delta.left(), glued, "");
        MergingArrows disagreeing =
                new MergingArrows(arrow(delta.left(), glued, "a:m"), arrow(delta.right(), glued, "o:m"));
        assertThatThrownBy(() -> trail.merge("other", Map.of(G, disagreeing), ""))
                .hasMessageContaining("disagree");
        assertSame(trail.state().graph(G), "a m");

        trail.merge("other", Map.of(G, new MergingArrows(fromMain, arrow(delta.right(), glued, "o:m"))), "Glue");

        assertSame(trail.state().graph(G), "m>a");
        assertIsomorphic(trail.state().graph(T), "s>s");
        trail.switchTo("other");
        rewrite(trail, rule("o").addAttributes("o", attributes("k=x")));
        trail.switchTo("main");
        trail.merge("other", "Again");
        assertSame(trail.state().graph(G), "m>a m[k=x]");
    }

    @Test
    void nodesWithOneNameAndDifferentTypesStayApart() {
        AuditTrail trail = typed();
        trail.branch("other");
        rewrite(trail, rule("").addNode("n"), Propagation.canonical().typing(T, map("n:t")));
        trail.switchTo("main");
        rewrite(trail, rule("").addNode("n"), Propagation.canonical().typing(T, map("n:s")));

        trail.merge("other", "Merge");

        assertSame(trail.state().graph(T), "s t");
        assertThat(trail.state().instances(G, T, node("s"))).containsExactlyInAnyOrder(node("a"), node("n"));
        assertThat(trail.state().instances(G, T, node("t"))).hasSize(1);
    }

    @Test
    void aGraphOfTheOtherBranchComesWithItsTypingAndRelation() {
        AuditTrail trail = typed();
        trail.branch("other");
        trail.commit("Add", state -> {
            state.addGraph(A, graph("x"), attributes("desc=new"));
            state.addTyping(A, T, arrow(state.graph(A), state.graph(T), "x:t"));
            state.setTypingAttributes(A, T, attributes("desc=kinds"));
            state.relate(A, node("x"), G, node("a"));
            state.setRelationAttributes(G, A, attributes("desc=roles"));
        });
        trail.switchTo("main");
        Rule merge = rule("s t").mergeNodes("s", "t").build();
        trail.commit("Unite", state -> state.rewrite(T, merge, arrow(merge.left(), state.graph(T), "")));

        trail.merge("other", "Merge");

        HierarchyView state = trail.state();
        assertThat(state.typeOf(A, node("x"), T)).isEqualTo(node("s"));
        assertThat(state.related(G, node("a"), A)).containsExactly(node("x"));
        assertThat(List.of(state.attributes(A), state.typingAttributes(A, T), state.relationAttributes(A, G)))
                .containsExactly(attributes("desc=new"), attributes("desc=kinds"), attributes("desc=roles"));
    }

    @ParameterizedTest
    @CsvSource({"main, other", "other, main"})
    void aTypingOfOneBranchMustCoverWhatTheOtherAdds(String into, String from) {
        AuditTrail trail = ofGraph("a");
        trail.branch("other");
        trail.commit("Type", state -> {
            state.addGraph(T, graph("a"));
            state.addTyping(G, T, arrow(state.graph(G), state.graph(T), ""));
        });
        trail.switchTo("main");
        rewrite(trail, rule("").addNode("b"));
        trail.switchTo(into);
        State before = State.of(trail.state());

        assertThatThrownBy(() -> trail.merge(from, "Merge")).isInstanceOf(MergeConflictException.class);

        before.assertIsStateOf(trail.state());
    }
}
