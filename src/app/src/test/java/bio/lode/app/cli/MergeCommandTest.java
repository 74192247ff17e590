package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MergeCommandTest {
    private Curator main;
    private Curator side;
    private String binding;

    @BeforeEach
    void branchOff() {
        main = Curator.ofSmallCorpus();
        side = main.branchOff("side");
        binding = main.nugget("SOS1");
    }

    @AfterEach
    void theCorpusIsSound() {
        assertThat(main.run("verify")).endsWith("no faults\n");
    }

    @Test
    void theSameFactOnBothSidesIsOneNuggetUntilTheMergeIsUndone() {
        main.learn(Facts.from("ours", Facts.ABL1_ON_Y317));
        side.learn(Facts.from("theirs", Facts.ABL1_ON_Y317));

        assertThat(main.changes("merge", "side"))
                .containsExactly("ABL1 phosphorylates SHC1 at Y317: 1 piece of evidence added");
        assertThat(main.run("show", main.nugget("ABL1"))).contains("1. observed; ours", "2. observed; theirs");
        main.run("undo", "HEAD");
        assertThat(main.run("show", main.nugget("ABL1"))).contains("ours").doesNotContain("theirs");
        assertThat(main.run("merge", "side")).isEqualTo("side is part of main already, so no commit was made.\n");
    }

    @Test
    void eachConflictIsSettledForTheSideThatIsNamed() {
        String kinase = main.nugget("SRC");
        main.run("edit rate", binding, "1");
        side.run("edit rate", binding, "2");
        main.run("edit rate", kinase, "7");
        main.run("edit remove", kinase);
        side.run("edit rate", kinase, "3");

        String conflicts = main.refusal("merge", "side");
        assertThat(conflicts)
                .contains("ours (main): rate 1", "theirs (side): rate 2", "ours (main): removed", "2 conflicts");
        main.run("merge", "side", "--ours", idOf("SH3n", conflicts), "--theirs", idOf("SRC", conflicts));
        assertThat(List.of(main.rateOf("SOS1"), main.rateOf("SRC"))).containsExactly("1", "3");
    }

    @Test
    void aRemovalAgainstANewRateIsOneConflict() {
        main.run("edit remove", binding);
        side.run("edit rate", binding, "2");

        main.run("merge", "side", "--theirs", idOf("SH3n", main.refusal("merge", "side")));
        assertThat(main.rateOf("SOS1")).isEqualTo("2");
    }

    @Test
    void aMistypedConflictIsNotLeftToThePreferredSide() {
        main.run("edit rate", binding, "1");
        side.run("edit rate", binding, "2");

        assertThat(main.refusal("merge", "side", "--ours", "typo", "--prefer", "theirs"))
                .contains("no conflict typo");
        main.run("merge", "side", "--prefer", "theirs");
        assertThat(main.rateOf("SOS1")).isEqualTo("2");
    }

    @Test
    void twoStatusesForTheSameEvidenceConflict() {
        main.run("edit evidence", binding, "--change", "1", "--status", "hypothesis");
        side.run("edit evidence", binding, "--change", "1", "--status", "inferred");

        assertThat(main.refusal("merge", "side")).contains("marked hypothesis", "marked inferred");
        main.run("merge", "side", "--prefer", "theirs");
        assertThat(main.run("show", binding)).contains("1. inferred").doesNotContain("hypothesis");
    }

    @Test
    void aNewRateHoldsWhereTheOtherSideMarkedEvidence() {
        main.run("edit evidence", binding, "--publication", "PMID:1");
        main.run("edit rate", binding, "1");
        Curator later = main.branchOff("later");
        main.run("edit evidence", binding, "--change", "1", "--status", "hypothesis");
        later.run("edit rate", binding, "2");

        main.run("merge", "later");
        assertThat(main.rateOf("SOS1")).isEqualTo("2");
    }

    @Test
    void residuesMergedInOppositeDirectionsConflict() {
        main.run("edit merge", "SHC1:Y317", "SHC1:Y427");
        side.run("edit merge", "SHC1:Y427", "SHC1:Y317");

        assertThat(main.refusal("merge", "side"))
                .contains("ours (main): Y427 of SHC1 is Y317", "theirs (side): Y317 of SHC1 is Y427");
        main.run("merge", "side", "--prefer", "theirs");
        assertThat(main.sentences()).contains("EGFR phosphorylates SHC1 at Y427", "SRC phosphorylates SHC1 at Y427");
    }

    @Test
    void regionsFromBothSidesAreIdentifiedAlikeInCrissCrossMerges() {
        String ours = main.learn(Facts.binds(Facts.region("SRC", "alpha", 10, 100), Facts.protein("GAB1")));
        side.learn(Facts.binds(Facts.region("SRC", "beta", 20, 110), Facts.protein("SOS1")));
        main.run("merge", "side");
        side.run("merge", ours);
        assertThat(main.run("diff", "main", "side")).isEmpty();
        assertThat(Curator.json(main.run("stats", "--json"))
                        .at("/actionGraph/region")
                        .asInt())
                .isEqualTo(3);

        main.run("edit remove", "GAB1");
        side.run("edit rate", binding, "4");
        assertThat(main.changes("merge", "side"))
                .containsExactly("SH3n of GRB2 binds SOS1: rate changed from 0.1 to 4");
    }

    @Test
    void aDeletedBranchComesBackByItsCommit() {
        String head = side.learn(Facts.ABL1_ON_Y317);
        assertThat(main.run("branch", "-d", "side")).contains("--at " + head.substring(0, 10));
        assertThat(main.run("branch")).doesNotContain("side");
        main.run("branch", "side", "--at", head);
        assertThat(side.sentences()).hasSize(5);
        assertThat(main.refusal("branch", "side")).contains("already has a branch");
    }

    private static String idOf(String subject, String conflicts) {
        Matcher id = Pattern.compile("conflict (\\w+): " + subject).matcher(conflicts);
        assertThat(id.find()).as(conflicts).isTrue();
        return id.group(1);
    }
}
