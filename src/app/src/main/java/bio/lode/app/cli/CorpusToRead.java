package bio.lode.app.cli;

import bio.lode.corpus.Corpus;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of a command that reads a corpus. */
final class CorpusToRead {
    @Parameters(index = "0", paramLabel = "CORPUS", description = "The name of the corpus.")
    String name;

    @Mixin
    Version version;

    Corpus open(Invocation invocation) {
        return version.open(name, invocation);
    }
}
