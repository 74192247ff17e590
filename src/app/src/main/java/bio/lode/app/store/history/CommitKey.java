package bio.lode.app.store.history;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

/** Identifies a commit, its delta and its snapshot. Two corpora may hold commits with the same id. */
@Embeddable
public record CommitKey(
        @Column(name = "corpus_id") String corpusId,
        @Column(name = "commit_id") String commitId) {}
