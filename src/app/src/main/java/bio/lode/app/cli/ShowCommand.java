package bio.lode.app.cli;

import bio.lode.app.Refusal;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.engine.hierarchy.GraphId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Show a protein or a nugget in full, or else the corpus in brief.")
final class ShowCommand implements Subcommand {
    @Mixin
    CorpusToRead corpus;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "THING",
            description = "An accession, a gene symbol, or the id of a nugget.")
    @Nullable
    String thing;

    @Override
    public int run(Invocation invocation) {
        Corpus open = corpus.open(invocation);
        Console.print(invocation, thing == null ? StatsCommand.linesOf(open) : describe(open, thing));
        return DONE;
    }

    private List<String> describe(Corpus open, String name) {
        return open.nugget(GraphId.of(name.strip()))
                .map(nugget -> Descriptions.of(nugget, open.statementsOf(nugget)))
                .or(() -> open.protein(name).map(protein -> describe(open, protein)))
                .orElseThrow(() -> new Refusal("%s has no protein or nugget '%s'. 'lode list %s' shows what it has"
                        .formatted(corpus.name, name, corpus.name)));
    }

    private static List<String> describe(Corpus open, Anatomy protein) {
        List<Product> products = open.definitions().stream()
                .filter(definition ->
                        definition.protein().equals(protein.protoform().accession()))
                .flatMap(definition -> definition.products().stream())
                .toList();
        return Descriptions.of(protein, products, open.nuggetsOf(protein.protoform()));
    }
}
