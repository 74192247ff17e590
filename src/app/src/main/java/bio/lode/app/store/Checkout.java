package bio.lode.app.store;

import bio.lode.app.store.deltas.Footprint;
import bio.lode.engine.hierarchy.Hierarchy;
import org.jspecify.annotations.Nullable;

/** The state of one branch of a corpus, in memory and private to whoever opened it. Not for several threads. */
public final class Checkout {
    final String corpus;
    final String branch;
    private final Hierarchy hierarchy;
    private volatile Position position;

    Checkout(String corpus, String branch, Hierarchy hierarchy, Position position) {
        this.corpus = corpus;
        this.branch = branch;
        this.hierarchy = hierarchy;
        this.position = position;
    }

    /** Changing it stores nothing until the change is given to {@link Store#commit}. */
    public Hierarchy hierarchy() {
        return hierarchy;
    }

    /** The commit that the next one will follow; null for a corpus that is not stored yet. */
    public @Nullable String head() {
        return position.head();
    }

    /** About how much memory the state at its head takes. Any thread may ask. */
    public long bytes() {
        return Footprint.of(position.cost().size());
    }

    Position position() {
        return position;
    }

    void moveTo(Position next) {
        position = next;
    }
}
