package bio.lode.bench;

import static java.util.Objects.requireNonNull;

import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Revising;
import bio.lode.app.curation.Workspace;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Statement;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the commit of one interaction, and its undo after a later commit, on a small and a large open corpus. */
final class HistoryBenchmark {
    private static final List<Integer> SIZES = List.of(1_000, 100_000);
    private static final int WARM_UP = 200;
    private static final int ROUNDS = 200;

    /** Past every synthetic residue and domain, so that each commit brings a site of its own. */
    private static final int FREE_POSITION = 2000;

    private final Bench bench;

    /** The two sizes take turns, so that the compiler and the machine's load treat them alike. */
    private record Subject(Workspace workspace, List<Double> commits, List<Double> undos) {}

    HistoryBenchmark(Bench bench) {
        this.bench = bench;
    }

    void run() throws IOException {
        List<Workspace> workspaces = new ArrayList<>();
        for (int size : SIZES) {
            workspaces.add(bench.bean(Corpora.class)
                    .workspace(bench.importFile(bench.fileOf(size)).corpus(), Store.MAIN));
        }
        System.out.printf("%nCommit and undo of one interaction, ms, median (mean) of %d after a warm-up%n", ROUNDS);
        System.out.printf(
                Locale.ROOT, "%-34s %16d %16d   ratio%n", "interactions imported", SIZES.get(0), SIZES.get(1));
        measure(workspaces, "between two ordinary proteins", 20, 21);
        measure(workspaces, "by a hub's SH2 domain", 0, 21);
        measure(workspaces, "at a new site of a hub", 20, 0);
    }

    private void measure(List<Workspace> workspaces, String what, int reader, int partner) {
        List<Subject> subjects = workspaces.stream()
                .map(one -> new Subject(one, new ArrayList<>(), new ArrayList<>()))
                .toList();
        Statement first =
                Statement.of(Synthetic.binding(Synthetic.protein(reader), Synthetic.protein(partner), FREE_POSITION));
        Statement later = Statement.of(Synthetic.binding(Synthetic.protein(30), Synthetic.protein(31), FREE_POSITION));
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
            for (Subject subject : subjects) {
                long start = System.nanoTime();
                CommitInfo commit = commit(subject.workspace(), first);
                subject.commits().add(Bench.secondsSince(start));
                CommitInfo other = commit(subject.workspace(), later);
                start = System.nanoTime();
                undo(subject.workspace(), commit);
                subject.undos().add(Bench.secondsSince(start));
                undo(subject.workspace(), other);
            }
        }
        print("commit " + what, subjects.get(0).commits(), subjects.get(1).commits());
        print("its undo", subjects.get(0).undos(), subjects.get(1).undos());
    }

    private static CommitInfo commit(Workspace workspace, Statement statement) {
        return requireNonNull(workspace
                .commit(
                        Bench.AUTHOR,
                        null,
                        corpus -> Attempt.kept(
                                corpus.add(List.of(statement), ProteinFacts.NONE, Bench.AUTHOR, Instant.now()), "Add"))
                .commit());
    }

    private void undo(Workspace workspace, CommitInfo commit) {
        requireNonNull(bench.bean(Revising.class)
                .undo(workspace, commit, Bench.AUTHOR, null)
                .commit());
    }

    private static void print(String what, List<Double> small, List<Double> large) {
        double ratio = Bench.median(measured(large)) / Bench.median(measured(small));
        System.out.printf(
                Locale.ROOT,
                "%-37s %13s %16s %7.2f%n",
                what,
                summaryOf(measured(small)),
                summaryOf(measured(large)),
                ratio);
    }

    private static List<Double> measured(List<Double> times) {
        return times.subList(WARM_UP, times.size());
    }

    private static String summaryOf(List<Double> times) {
        double mean = times.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        return String.format(Locale.ROOT, "%.1f (%.1f)", 1e3 * Bench.median(times), 1e3 * mean);
    }
}
