package bio.lode.app.store;

import bio.lode.engine.hierarchy.Hierarchy;
import org.jspecify.annotations.Nullable;

/** The state of one branch of a corpus, in memory and private to whoever opened it. Not for several threads. */
public final class Checkout {
    final String corpusId;
    final String corpus;
    final String branch;
    private final Hierarchy hierarchy;
    private @Nullable String head;
    private ReplayCost cost;

    Checkout(
            String corpusId,
            String corpus,
            String branch,
            Hierarchy hierarchy,
            @Nullable String head,
            ReplayCost cost) {
        this.corpusId = corpusId;
        this.corpus = corpus;
        this.branch = branch;
        this.hierarchy = hierarchy;
        this.head = head;
        this.cost = cost;
    }

    /** Changing it stores nothing until the change is given to {@link Store#commit}. */
    public Hierarchy hierarchy() {
        return hierarchy;
    }

    /** The commit that the next one will follow; null for a corpus that is not stored yet. */
    public @Nullable String head() {
        return head;
    }

    ReplayCost cost() {
        return cost;
    }

    void advance(String newHead, ReplayCost newCost) {
        head = newHead;
        cost = newCost;
    }
}
