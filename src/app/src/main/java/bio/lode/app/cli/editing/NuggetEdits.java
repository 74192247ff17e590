package bio.lode.app.cli.editing;

import static java.util.Objects.requireNonNull;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Sources;
import bio.lode.app.curation.Things;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.editing.NuggetCorrections;
import bio.lode.app.editing.Removals;
import bio.lode.app.importing.Imports;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Statement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The edits of whole nuggets. */
final class NuggetEdits {
    private NuggetEdits() {}

    @Command(
            name = "remove",
            description =
                    "Remove interactions, or a protein or a part with all that it contains, and whatever only they had brought.")
    static final class Remove extends EditCommand.Edit {
        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "THING",
                description = "The ids of interactions, one protein, or one part as in GRB2:SH2.")
        List<String> things;

        @Override
        CorpusEdit edit() {
            return (open, curation) -> removal(open).apply(open, curation);
        }

        private CorpusEdit removal(Corpus open) {
            if (things.size() > 1 || Things.findNugget(open, things.get(0)).isPresent()) {
                return Removals.ofNuggets(things);
            }
            return Removals.ofThing(things.get(0));
        }
    }

    @Command(
            name = "replace",
            description = "Put another interaction in the place of one. It keeps its id, rate and evidence.")
    static final class Replace extends EditCommand.OfNugget {
        @Mixin
        Sources sources;

        @Parameters(index = "2", paramLabel = "FILE", description = "A file with one interaction; - is standard input.")
        Path file;

        @Option(names = "--drop-evidence", description = "The old evidence does not support the new interaction.")
        boolean dropEvidence;

        private @Nullable Statement statement;

        @Override
        public int run(Invocation invocation) throws IOException {
            try (Sources open = sources) {
                statement = Imports.single(
                        open.of(file, invocation), warning -> Console.warn(invocation, List.of(warning)));
            }
            return super.run(invocation);
        }

        @Override
        CorpusEdit edit() {
            return NuggetCorrections.replace(id, requireNonNull(statement), !dropEvidence);
        }
    }

    @Command(name = "rate", description = "Set an interaction's rate, whatever its sources say.")
    static final class SetRate extends EditCommand.OfNugget {
        @Parameters(
                index = "2",
                paramLabel = "RATE",
                description = "Such as 0.01, inf or '0.0001 {1000}'; none for the model's default.")
        String rate;

        @Override
        CorpusEdit edit() {
            return NuggetCorrections.setRate(id, rate);
        }
    }

    @Command(name = "describe", description = "Set an interaction's description.")
    static final class Describe extends EditCommand.OfNugget {
        @Parameters(
                index = "2",
                paramLabel = "TEXT",
                description = "An empty one brings back the sources' descriptions.")
        String text;

        @Override
        CorpusEdit edit() {
            return NuggetCorrections.describe(id, text);
        }
    }
}
