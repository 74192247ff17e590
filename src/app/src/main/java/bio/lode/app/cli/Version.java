package bio.lode.app.cli;

import bio.lode.app.curation.Corpora;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import picocli.CommandLine.Option;

/** The options that say which version of a corpus to read. */
final class Version {
    @Option(names = "--branch", paramLabel = "BRANCH", description = "The branch to read. Default: main.")
    String branch = Store.MAIN;

    Corpus open(String corpus, Invocation invocation) {
        return invocation.bean(Corpora.class).open(corpus, branch);
    }
}
