package bio.lode.app.store.deltas;

import bio.lode.app.Refusal;

/** A stored commit or snapshot cannot be used. The message completes a sentence that starts with its name. */
public final class Damage extends Exception {
    private static final long serialVersionUID = 1;

    public Damage(String predicate) {
        super(predicate);
    }

    Damage(String predicate, Throwable cause) {
        super(predicate, cause);
    }

    public static Damage missing() {
        return new Damage("is missing");
    }

    public Refusal refusal(String corpus, String commit) {
        return new Refusal(
                "commit %s of corpus '%s' %s. Restore the database from a backup, or update Lode if a newer version wrote it"
                        .formatted(commit, corpus, getMessage()),
                this);
    }
}
