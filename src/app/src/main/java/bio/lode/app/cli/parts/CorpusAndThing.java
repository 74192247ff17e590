package bio.lode.app.cli.parts;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The arguments of a command that reads a corpus as a whole, or one thing in it. */
public final class CorpusAndThing extends CorpusToRead {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "THING",
            description = "A protein's accession or gene symbol, or an id.")
    public @Nullable String thing;
}
