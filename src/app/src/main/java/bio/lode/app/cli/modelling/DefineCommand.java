package bio.lode.app.cli.modelling;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.ImportFilters;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Sources;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Changed;
import bio.lode.app.files.Source;
import bio.lode.app.modelling.Products;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.ProductRequest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "define",
        description = "Store protein definitions: splice variants and mutants.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lode define CORPUS BRAF V600E p.Val600Lys     two mutants",
            "  lode define CORPUS EGFR E746_A750del+T790M    one, with two changes",
            "  lode define CORPUS TP53 'R213*' R209fs        a truncation and a frameshift",
            "  lode define CORPUS P62993-2                   an isoform",
            "  lode define CORPUS GRB2 isoforms              all of a protein's",
            "  lode define CORPUS mutants.txt                such lines, or KAMI's JSON"
        })
public final class DefineCommand implements Subcommand {
    private static final Pattern SEVERAL_WORDS = Pattern.compile("\\S[\\s\\p{Z}:,]+\\S");
    private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\.(jsonl?|txt|[ct]sv|gz|zip)");

    @Mixin
    CorpusToChange corpus;

    @Mixin
    Sources sources;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "WHAT",
            description = "A protein and its products, or one file; - is standard input.")
    List<String> words;

    @Option(
            names = "--organism",
            paramLabel = "ORGANISM",
            converter = ImportFilters.Taxon.class,
            description = "The organism of gene symbols that the corpus does not know, such as human or 9606.")
    @Nullable
    Integer taxon;

    @Option(names = "--dry-run", description = "Show the products and what they lose, but change nothing.")
    boolean dryRun;

    @Override
    public int run(Invocation invocation) throws IOException {
        Changed<Products.Defined> changed = define(invocation, new Products.Options(taxon, dryRun));
        Console.warn(invocation, changed.result().warnings());
        for (Products.Made made : changed.result().products()) {
            Console.print(invocation, made.protein() + " " + Descriptions.of(made.product()));
            made.losses().forEach(loss -> Console.print(invocation, "  loses the " + loss));
        }
        if (dryRun) {
            Console.print(invocation, "This was a dry run; nothing was changed.");
        } else {
            corpus.report(changed, invocation);
        }
        return DONE;
    }

    private Changed<Products.Defined> define(Invocation invocation, Products.Options options) throws IOException {
        if (words.size() == 1 && namesFile(words.get(0))) {
            try (Sources open = sources) {
                Source source = open.of(Path.of(words.get(0)), invocation);
                return invocation.bean(Products.class).define(corpus.request(invocation), source, options);
            }
        }
        boolean eachIsALine =
                words.stream().allMatch(SEVERAL_WORDS.asPredicate().or(DefineCommand::isIsoform));
        List<ProductRequest> requests = (eachIsALine ? words : List.of(String.join(" ", words)))
                .stream().flatMap(line -> ProductRequest.parse(line).stream()).toList();
        return invocation.bean(Products.class).define(corpus.request(invocation), requests, options);
    }

    private static boolean isIsoform(String word) {
        return !Accessions.base(word).equals(word);
    }

    private static boolean namesFile(String word) {
        if (word.equals("-") || FILE_NAME.matcher(word).matches() || new File(word).exists()) {
            return true;
        }
        return !SEVERAL_WORDS.matcher(word).find() && (word.contains("/") || word.contains("."));
    }
}
