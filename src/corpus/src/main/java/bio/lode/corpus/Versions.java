package bio.lode.corpus;

import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.history.Dependency;
import bio.lode.corpus.history.Difference;
import bio.lode.corpus.history.MergeOutcome;
import bio.lode.corpus.internal.history.Differences;
import bio.lode.corpus.internal.history.Merging;
import bio.lode.corpus.internal.history.Undoing;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compares, undoes and merges versions of a corpus. Where the versions and their deltas are kept is up to the caller. */
public final class Versions {
    private Versions() {}

    /**
     * Says what a delta did, and takes the hierarchy back to before it, so that a history can be read from its end.
     *
     * @param hierarchy a corpus's, as the delta left it
     */
    public static List<Difference> rewind(Hierarchy hierarchy, Delta delta) {
        return Differences.rewinding(hierarchy, delta);
    }

    /**
     * Takes back one past change and keeps all later ones. It costs what that change touched.
     *
     * @param later the changes made since; asked for, like their deltas, only if something stands in the way
     * @return the later changes that depend on it; if there is any, nothing changes
     */
    public static <C> List<Dependency<C>> undo(
            Corpus corpus, Delta delta, Supplier<List<C>> later, Function<C, Delta> deltas) {
        return new Undoing(corpus.hierarchy, corpus.actionGraph).undo(delta, later, deltas);
    }

    /**
     * Adds to our corpus what theirs has learned since their common base. A fact that both have learned is one nugget.
     *
     * @param settlement picks a side in a conflict, or returns null to leave it open; then nothing changes
     */
    public static MergeOutcome merge(
            Corpus ours, Corpus theirs, Corpus base, Function<Conflict, Conflict.@Nullable Side> settlement) {
        return new Merging(ours.hierarchy, base.actionGraph, ours.actionGraph, theirs.actionGraph, settlement).run();
    }
}
