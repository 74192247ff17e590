package bio.lode.app.cli.reading;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Commits;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusAndThing;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Past;
import bio.lode.app.curation.Things;
import bio.lode.app.report.Descriptions;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "show",
        description = "Show a protein, an interaction or a commit in full, or else the corpus in brief.")
public final class ShowCommand implements Subcommand {
    @Mixin
    CorpusAndThing corpus;

    @Override
    public int run(Invocation invocation) {
        Corpus open = corpus.open(invocation);
        Console.print(
                invocation,
                corpus.thing == null ? StatsCommand.linesOf(open) : describe(open, corpus.thing, invocation));
        return DONE;
    }

    private List<String> describe(Corpus open, String name, Invocation invocation) {
        return Things.findNugget(open, name)
                .map(nugget -> Descriptions.of(nugget, open))
                .or(() -> open.protein(name).map(protein -> describe(open, protein)))
                .orElseGet(() -> describeCommit(name, invocation));
    }

    private List<String> describeCommit(String name, Invocation invocation) {
        CommitInfo commit;
        try {
            commit = corpus.version.resolve(corpus.name, name, invocation);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.MISSING) {
                throw refusal;
            }
            throw new Refusal(
                    "%1$s has no protein or interaction '%2$s', and no such commit or branch. 'lode list %1$s proteins' lists its proteins"
                            .formatted(corpus.name, name),
                    refusal);
        }
        return Commits.linesOf(
                new Past.Entry(commit, invocation.bean(Past.class).changesOf(corpus.name, commit)));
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
