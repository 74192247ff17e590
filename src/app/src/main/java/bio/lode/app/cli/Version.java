package bio.lode.app.cli;

import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Past;
import bio.lode.app.store.CommitInfo;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which version of a corpus to read. */
final class Version {
    @Option(names = "--branch", paramLabel = "BRANCH", description = "The branch to read. Default: main.")
    String branch = Store.MAIN;

    @Option(
            names = "--at",
            paramLabel = "COMMIT",
            description = "Read the corpus as it was after this commit, such as 3fa85c or HEAD~2.")
    @Nullable
    String at;

    Corpus open(String corpus, Invocation invocation) {
        Corpora corpora = invocation.bean(Corpora.class);
        return at == null ? corpora.open(corpus, branch) : corpora.openAt(corpus, commit(corpus, invocation));
    }

    CommitInfo commit(String corpus, Invocation invocation) {
        return resolve(corpus, at == null ? "HEAD" : at, invocation);
    }

    CommitInfo resolve(String corpus, String revision, Invocation invocation) {
        return invocation.bean(Past.class).resolve(corpus, branch, revision);
    }
}
