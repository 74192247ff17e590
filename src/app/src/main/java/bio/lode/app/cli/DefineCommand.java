package bio.lode.app.cli;

import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Imports;
import bio.lode.app.curation.Source;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.model.Definition;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "define", description = "Store protein definitions: splice variants and mutants.")
final class DefineCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Mixin
    Sources sources;

    @Parameters(index = "1", paramLabel = "FILE", description = "Definitions in KAMI's JSON; - is standard input.")
    Path file;

    @Override
    public int run(Invocation invocation) throws IOException {
        Changed<Imports.Defined> changed;
        try (Sources open = sources) {
            CommitRequest request = corpus.request(invocation, "Define the products in " + Sources.nameOf(file));
            Source source = open.of(file, invocation);
            changed = invocation.bean(Imports.class).definitions(request, source);
        }
        Console.warn(invocation, changed.result().warnings());
        for (Definition definition : changed.result().definitions()) {
            definition
                    .products()
                    .forEach(product ->
                            Console.print(invocation, definition.protein() + " " + Descriptions.of(product)));
        }
        corpus.report(changed, invocation);
        return DONE;
    }
}
