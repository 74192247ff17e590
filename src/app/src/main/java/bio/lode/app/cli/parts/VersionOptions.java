package bio.lode.app.cli.parts;

import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Past;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.Corpus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which version of a corpus to read. */
public final class VersionOptions {
    @Option(names = "--branch", paramLabel = "BRANCH", description = "The branch to read. Default: main.")
    public String branch = Store.MAIN;

    @Option(
            names = "--at",
            paramLabel = "COMMIT",
            description = "Read the corpus as it was after this commit, such as 3fa85c or HEAD~2.")
    public @Nullable String at;

    public Corpus open(String corpus, Invocation invocation) {
        Corpora corpora = invocation.bean(Corpora.class);
        return at == null ? corpora.open(corpus, branch) : corpora.openAt(corpus, commit(corpus, invocation));
    }

    public CommitInfo commit(String corpus, Invocation invocation) {
        return resolve(corpus, at == null ? "HEAD" : at, invocation);
    }

    public CommitInfo resolve(String corpus, String revision, Invocation invocation) {
        return invocation.bean(Past.class).resolve(corpus, branch, revision);
    }
}
