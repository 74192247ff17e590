package bio.lode.app.cli.parts;

import bio.lode.corpus.Corpus;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of a command that reads a corpus. */
public class CorpusToRead {
    @Parameters(index = "0", paramLabel = "CORPUS", description = "The name of the corpus.")
    public String name;

    @Mixin
    public VersionOptions version;

    public Corpus open(Invocation invocation) {
        return version.open(name, invocation);
    }
}
