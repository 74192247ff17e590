package bio.lode.app.rest;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.curation.AtHead;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Past;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.internal.index.CorpusIndex;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.Function;
import org.jboss.resteasy.core.ResteasyContext;

/** Gives every resource the same reading of {@code branch}, {@code at} and {@code head}. It asks for no role. */
@Singleton
public final class CorpusRequests {
    /** The response header that names the commit that was read. */
    private static final String COMMIT_HEADER = "Lode-Commit";

    private final Corpora corpora;
    private final Past past;
    private final CurrentUser user;

    CorpusRequests(Corpora corpora, Past past, CurrentUser user) {
        this.corpora = corpora;
        this.past = past;
        this.user = user;
    }

    /** For a quick question. */
    public <T> T read(VersionParams version, Function<Corpus, T> question) {
        return version.at == null
                ? announced(corpora.read(version.corpus, version.branch, question))
                : question.apply(copy(version));
    }

    /** A past version is indexed anew. */
    public <T> T indexed(VersionParams version, Function<CorpusIndex, T> question) {
        return version.at == null
                ? announced(corpora.indexed(version.corpus, version.branch, question))
                : question.apply(new CorpusIndex(copy(version)));
    }

    /** For long work, which must not keep writers waiting. */
    public Corpus copy(VersionParams version) {
        return corpora.openAt(version.corpus, commit(version));
    }

    public <T> T readForModel(VersionParams version, ScriptParams script, Function<Corpus, T> work) {
        return corpora.readForModel(version.corpus, commit(version), script.model, work);
    }

    public CommitInfo commit(VersionParams version) {
        String head = corpora.head(version.corpus, version.branch);
        CommitInfo commit = past.resolve(version.corpus, version.branch, Objects.requireNonNullElse(version.at, head));
        return announced(new AtHead<>(commit, commit.id()));
    }

    /** Refuses an unknown corpus or branch and a stale head at once. The commit looks at the head again. */
    public CommitRequest request(ChangeParams change) {
        String head = corpora.head(change.corpus, change.branch);
        CommitRequest request = new CommitRequest(change.corpus, change.branch, user.name(), change.message);
        if (change.head == null) {
            return request;
        }
        if (!change.head.matches("[0-9a-f]{40}")) {
            throw new Refusal("head must be the whole id of a commit, as the header " + COMMIT_HEADER + " gives it");
        }
        if (!change.head.equals(head)) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "the branch %s is at %s and not at %s, so nothing was stored. Read it again"
                            .formatted(change.branch, head, change.head));
        }
        // A state that equals no other: whatever commit comes between counts as a change.
        return request.seenAt(head).editing("the branch " + change.branch, corpus -> new Object());
    }

    public ChangeResult edit(ChangeParams change, CorpusEdit edit) {
        return ChangeResult.of(edit.commit(corpora, request(change)));
    }

    private static <T> T announced(AtHead<T> read) {
        ResteasyContext.getRequiredContextData(org.jboss.resteasy.spi.HttpResponse.class)
                .getOutputHeaders()
                .putSingle(COMMIT_HEADER, read.head());
        return read.value();
    }
}
