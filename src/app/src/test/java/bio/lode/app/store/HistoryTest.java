package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest extends StoreFixture {

    @Test
    void aDeletedBranchLeavesItsCommits() {
        String root = commit(store.create(corpus), "a");
        Checkout side = branch("ada/side", root);
        String tip = commit(side, "b");
        assertThat(store.branches(corpus))
                .containsExactly(new BranchInfo("ada/side", tip), new BranchInfo("main", root));

        store.deleteBranch(corpus, "ada/side");

        assertThat(store.branches(corpus)).containsExactly(new BranchInfo("main", root));
        assertThat(store.hierarchyAt(corpus, tip).snapshot())
                .isEqualTo(side.hierarchy().snapshot());
        assertThat(tryCommit(side, "c")).isEmpty();
        assertRefused(() -> store.catchUp(side, delta -> {}), "has no branch 'ada/side'");
    }

    @Test
    void mistakesWithBranchesAreRefused() {
        String root = commit(store.create(corpus), "a");

        assertRefused(() -> store.createBranch(corpus, "main", root), "already has a branch 'main'");
        assertRefused(() -> store.createBranch(corpus, "side", "0".repeat(40)), "has no commit");
        assertRefused(() -> store.deleteBranch(corpus, "main"), "cannot be deleted");
        assertRefused(() -> store.deleteBranch(corpus, "side"), "no branch 'side'. Its branches: main");
        assertRefused(() -> store.branches("absent"), "there is no corpus 'absent'");
        for (String name : List.of("", "HEAD", "a b", "a~1", "a^", "-a", "a..b", "a\0", root)) {
            assertRefused(() -> store.createBranch(corpus, name, root), "cannot name a branch");
        }
    }

    @Test
    void revisionsNameCommitsAsInGit() {
        Checkout main = store.create(corpus);
        String root = commit(main, "a");
        String theirs = commit(branch("side", root), "b");
        String ours = commit(main, "c");
        String merge = merge(main, theirs);

        Map.of(
                        "HEAD",
                        merge,
                        "main~0",
                        merge,
                        "side",
                        theirs,
                        "HEAD^",
                        ours,
                        "main~2",
                        root,
                        "HEAD^2",
                        theirs,
                        "HEAD^^",
                        root,
                        ours,
                        ours,
                        ours.substring(0, 9).toUpperCase(Locale.ROOT) + "~",
                        root)
                .forEach((revision, id) -> assertThat(
                                store.resolve(corpus, revision).id())
                        .as(revision)
                        .isEqualTo(id));
        assertRefused(() -> store.resolve(corpus, "HEAD~3"), root + " is the first");
        assertRefused(() -> store.resolve(corpus, "side^2"), "has no parent 2");
        for (String revision : List.of("main~x", "main~-1", "main~99999999999")) {
            assertRefused(() -> store.resolve(corpus, revision), "revision");
        }
        for (String revision : List.of("", "~1", "%%%%", "a\0", root.substring(0, 3))) {
            assertRefused(() -> store.resolve(corpus, revision), "one of its branches: main, side");
        }
    }

    @Test
    void anAmbiguousPrefixIsRefused() throws SQLException {
        String root = commit(store.create(corpus), "a");
        String twin = root.substring(0, 4) + "0".repeat(36);
        sql.execute(
                "insert into commits select id, ?, null, null, '', 0, '', '' from corpora where name = ?",
                twin,
                corpus);

        assertRefused(() -> store.resolve(corpus, root.substring(0, 4)), twin + ", " + root + ". Give more digits");
    }

    @Test
    void everyPastVersionAndDeltaComesBack() {
        Checkout checkout = store.create(corpus);
        String first = commit(checkout, "a");
        Delta before = checkout.hierarchy().snapshot();
        Delta change = addGraph(checkout, "b");
        String second =
                store.commit(checkout, change, "ada", NOON, "Add").orElseThrow().id();

        assertThat(store.hierarchyAt(corpus, first).snapshot()).isEqualTo(before);
        assertThat(store.delta(corpus, second)).isEqualTo(change);
        assertRefused(() -> store.delta(corpus, "abc"), "has no commit 'abc'");
    }

    @Test
    void theAncestryOfAMergeListsEachCommitOnceAndAfterItsChildren() {
        String root = commit(store.create(corpus), "a");
        Checkout side = branch("side", root);
        String theirs = store.commit(side, addGraph(side, "b"), "bo", NOON.minusSeconds(9), "Slow clock")
                .orElseThrow()
                .id();
        String ours = commit(open(), "c");
        String merge = merge(open(), theirs);

        assertThat(store.ancestry(corpus, merge))
                .isEqualTo(store.log(corpus, Store.MAIN))
                .extracting(CommitInfo::id)
                .containsExactly(merge, ours, theirs, root);
        assertRefused(() -> merge(open(), merge), "nothing to merge");
        assertRefused(() -> merge(open(), "0".repeat(40)), "has no commit");
    }

    @Test
    void crissCrossMergesHaveTwoBases() {
        Checkout main = store.create(corpus);
        String root = commit(main, "a");
        Checkout side = branch("side", root);
        String ours = commit(main, "b");
        String theirs = commit(side, "c");

        assertThat(bases(ours, theirs)).containsExactly(root);
        assertThat(bases(ours, root)).containsExactly(root);
        assertThat(bases(ours, ours)).containsExactly(ours);
        assertThat(bases(merge(main, theirs), merge(side, ours))).containsExactlyInAnyOrder(ours, theirs);
    }

    @Test
    void catchingUpReadsOnlyWhatIsNew() throws SQLException {
        Checkout ahead = store.create(corpus);
        String first = commit(ahead, "a");
        Checkout behind = open();
        merge(ahead, commit(branch("side", first), "b"));
        commit(ahead, "c");
        sql.execute("delete from deltas where commit_id = ?", first);

        store.catchUp(behind, delta -> {});

        assertThat(behind.position()).isEqualTo(ahead.position());
        assertThat(behind.hierarchy().snapshot()).isEqualTo(ahead.hierarchy().snapshot());
        assertThat(tryCommit(behind, "d")).isPresent();
    }

    @Test
    void aLateCreatorJoinsTheCorpus() {
        Checkout late = store.create(corpus);
        store.catchUp(late, delta -> {});
        assertThat(late.head()).isNull();
        commit(store.create(corpus), "a");

        store.catchUp(late, delta -> {});
        commit(late, "b");

        assertThat(open().hierarchy().graphs()).containsExactly(GraphId.of("a"), GraphId.of("b"));
    }

    @Test
    void catchingUpFollowsABranchThatWasMadeAgainElsewhere() {
        Checkout side = branch("side", commit(store.create(corpus), "a"));
        commit(side, "b");
        store.deleteBranch(corpus, "side");
        store.createBranch(corpus, "side", commit(open(), "c"));

        store.catchUp(side, delta -> {});

        assertThat(side.position()).isEqualTo(open().position());
        assertThat(side.hierarchy().snapshot()).isEqualTo(open().hierarchy().snapshot());
    }

    private List<String> bases(String one, String other) {
        return store.mergeBases(corpus, one, other).stream().map(CommitInfo::id).toList();
    }
}
