package bio.lode.app.store.history;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.store.deltas.Damage;
import bio.lode.engine.hierarchy.Delta;
import java.util.List;
import java.util.Optional;

/** Reads the branches and commits of one corpus, checking each. Lives within one transaction. */
public final class History {
    private final CorpusRow corpus;

    public History(CorpusRow corpus) {
        this.corpus = corpus;
    }

    public String corpusId() {
        return corpus.id;
    }

    public String corpusName() {
        return corpus.name;
    }

    public List<BranchInfo> branches() {
        return BranchRow.ofCorpus(corpus.id).stream()
                .map(row -> new BranchInfo(row.key.name(), row.head))
                .toList();
    }

    public String branchNames() {
        return branches().stream().map(BranchInfo::name).collect(joining(", "));
    }

    Optional<String> findHead(String branch) {
        return AllowedNames.isBranch(branch)
                ? BranchRow.<BranchRow>findByIdOptional(new BranchRow.Key(corpus.id, branch))
                        .map(row -> row.head)
                : Optional.empty();
    }

    public String head(String branch) {
        return findHead(branch).orElseThrow(() -> noSuchBranch(branch));
    }

    public Refusal noSuchBranch(String branch) {
        return new Refusal(
                Refusal.Kind.MISSING,
                "corpus '%s' has no branch '%s'. Its branches: %s".formatted(corpus.name, branch, branchNames()));
    }

    /** For an id that the caller gave: if it is absent, that is a mistake and not damage. */
    public String known(String id) {
        if (!CommitRow.isId(id) || !CommitRow.exists(key(id))) {
            throw new Refusal(
                    Refusal.Kind.MISSING,
                    "corpus '%s' has no commit '%s'. Its log lists the commits".formatted(corpus.name, id));
        }
        return id;
    }

    public CommitRow commit(String id) {
        try {
            return CommitRow.verified(key(id));
        } catch (Damage damage) {
            throw damage.refusal(corpus.name, id);
        }
    }

    public Delta delta(CommitRow commit) {
        try {
            return commit.delta();
        } catch (Damage damage) {
            throw damage.refusal(corpus.name, commit.id());
        }
    }

    public byte[] blob(CommitRow commit) {
        try {
            return commit.blob();
        } catch (Damage damage) {
            throw damage.refusal(corpus.name, commit.id());
        }
    }

    public Ancestry ancestry() {
        // One query puts them all in the session, where following parents would take one a commit.
        CommitRow.ofCorpus(corpus.id);
        return new Ancestry(id -> commit(id).info());
    }

    public CommitKey key(String commitId) {
        return new CommitKey(corpus.id, commitId);
    }
}
