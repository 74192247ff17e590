package bio.lode.corpus.internal.storage;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.tables.internal.Tables;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change of what a corpus has been told: its claims and its shelves. The graphs follow from these, so a revision,
 * unlike a delta, still applies after other work has been done. Undo, merge and every edit are revisions.
 */
public final class Revision {
    private final Map<Claim, Step<Filed>> claims = Tables.map();
    private final Map<Shelf.Key, Step<Shelf.Entry>> entries = Tables.map();

    /** Null stands for what is absent. */
    public record Step<T>(@Nullable T before, @Nullable T after) {}

    /** A claim, with the nugget that has it or whose id its nugget should take. */
    public record Filed(Claim claim, GraphId nugget) {}

    /** What a delta of a corpus's hierarchy did to what the corpus has been told. */
    public static Revision of(Delta delta) {
        Revision revision = new Revision();
        for (Change change : delta.changes()) {
            if (change instanceof Change.OfGraph nugget) {
                revision.note(nugget.graph(), nugget.removed(), nugget.added());
            } else if (change instanceof Change.OfNode entry && Shelf.GRAPHS.contains(entry.graph())) {
                revision.set(
                        new Shelf.Key(entry.graph(), entry.node().name()),
                        Shelf.Entry.of(entry.removed()),
                        Shelf.Entry.of(entry.added()));
            }
        }
        return revision.net();
    }

    public static Revision between(HierarchyView before, HierarchyView after) {
        Revision revision = new Revision();
        claimsOnlyIn(before, after).forEach(nugget -> revision.note(nugget, before.attributes(nugget), null));
        claimsOnlyIn(after, before).forEach(nugget -> revision.note(nugget, null, after.attributes(nugget)));
        for (GraphId shelf : Shelf.GRAPHS) {
            Stream.concat(before.graph(shelf).nodes().stream(), after.graph(shelf).nodes().stream())
                    .map(node -> new Shelf.Key(shelf, node.name()))
                    .forEach(key -> revision.set(key, key.in(before), key.in(after)));
        }
        return revision.net();
    }

    private static Stream<GraphId> claimsOnlyIn(HierarchyView one, HierarchyView other) {
        return one.typedBy(Vocabulary.ACTION_GRAPH).stream()
                .filter(nugget -> !other.graphs().contains(nugget)
                        || !one.attributes(nugget)
                                .get(Vocabulary.CLAIMS)
                                .equals(other.attributes(nugget).get(Vocabulary.CLAIMS)));
    }

    private void note(GraphId nugget, @Nullable Attributes removed, @Nullable Attributes added) {
        if (removed != null) {
            Claim.allOf(removed).forEach(claim -> remove(claim, nugget));
        }
        if (added != null) {
            Claim.allOf(added).forEach(claim -> add(claim, nugget));
        }
    }

    /** Without the claims that only moved to another nugget, and the entries that ended as they began. */
    private Revision net() {
        claims.values().removeIf(step -> agree(step.before, step.after));
        entries.values().removeIf(step -> Objects.equals(step.before, step.after));
        return this;
    }

    /** Whether two versions of one claim are both absent, or both there with the same verdict. */
    public static boolean agree(@Nullable Filed one, @Nullable Filed other) {
        return (one == null || other == null)
                ? (one == null && other == null)
                : one.claim.verdict().equals(other.claim.verdict());
    }

    public Revision add(Claim claim, GraphId nugget) {
        return step(claims, claim.substance(), null, new Filed(claim, nugget));
    }

    public Revision remove(Claim claim, GraphId nugget) {
        return step(claims, claim.substance(), new Filed(claim, nugget), null);
    }

    public Revision set(Shelf.Key key, Shelf.@Nullable Entry before, Shelf.@Nullable Entry after) {
        return step(entries, key, before, after);
    }

    /** A second step on one thing continues the first. */
    private <K, T> Revision step(Map<K, Step<T>> steps, K key, @Nullable T before, @Nullable T after) {
        Step<T> earlier = steps.get(key);
        steps.put(key, new Step<>(earlier == null ? before : earlier.before, after));
        return this;
    }

    /** By the claim's substance. */
    public Map<Claim, Step<Filed>> claims() {
        return Collections.unmodifiableMap(claims);
    }

    public Map<Shelf.Key, Step<Shelf.Entry>> entries() {
        return Collections.unmodifiableMap(entries);
    }
}
