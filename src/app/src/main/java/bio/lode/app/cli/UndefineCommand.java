package bio.lode.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "undefine", description = "Remove products from a protein's definition, or all of it.")
final class UndefineCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Parameters(index = "1", paramLabel = "PROTEIN", description = "An accession or gene symbol.")
    String protein;

    @Parameters(index = "2..*", paramLabel = "PRODUCT", description = "The products to remove. Default: all.")
    List<String> products = new ArrayList<>();

    @Override
    public int run(Invocation invocation) {
        String message = products.isEmpty()
                ? "Remove the definition of " + protein
                : "Remove " + String.join(", ", products) + " from the definition of " + protein;
        corpus.commit(invocation, message, open -> open.undefine(protein, products));
        return DONE;
    }
}
