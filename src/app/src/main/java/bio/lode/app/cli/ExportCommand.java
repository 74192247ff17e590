package bio.lode.app.cli;

import bio.lode.app.report.NuggetTable;
import bio.lode.corpus.Corpus;
import bio.lode.importers.kami.DefinitionWriter;
import bio.lode.importers.kami.InteractionWriter;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write what a corpus holds in another format.")
final class ExportCommand implements Subcommand {
    @Mixin
    CorpusToRead corpus;

    @Mixin
    Destination destination;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description =
                    "tsv: a row for each nugget. interactions, definitions: KAMI's JSON, which import and define read.")
    Format format;

    enum Format {
        TSV,
        INTERACTIONS,
        DEFINITIONS
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        Corpus open = corpus.open(invocation);
        destination.write(invocation, out -> {
            switch (format) {
                case TSV -> NuggetTable.write(open.nuggets(), out);
                case INTERACTIONS ->
                    InteractionWriter.write(
                            open.nuggets().stream().map(open::statementsOf).flatMap(List::stream), out);
                case DEFINITIONS -> DefinitionWriter.write(open.definitions(), out);
            }
        });
        return DONE;
    }
}
