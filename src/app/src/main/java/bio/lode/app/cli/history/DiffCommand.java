package bio.lode.app.cli.history;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.cli.parts.VersionOptions;
import bio.lode.app.curation.DifferenceEntry;
import bio.lode.app.curation.Past;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.history.Difference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Say how two versions of a corpus differ.")
public final class DiffCommand implements Subcommand {
    @Mixin
    CorpusToRead corpus;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FROM",
            description = "A commit or branch. Default: the commit before TO.")
    @Nullable
    String from;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "TO",
            description = "A commit or branch. Default: the head of the branch.")
    @Nullable
    String to;

    @Option(names = "--json", description = "Print a JSON list, for programs.")
    boolean json;

    @Override
    public int run(Invocation invocation) {
        VersionOptions version = corpus.version;
        Past past = invocation.bean(Past.class);
        CommitInfo later =
                to == null ? version.commit(corpus.name, invocation) : version.resolve(corpus.name, to, invocation);
        List<Difference> differences = from == null
                ? past.changesOf(corpus.name, later)
                : past.between(corpus.name, version.resolve(corpus.name, from, invocation), later);
        if (json) {
            Console.printJson(
                    invocation, differences.stream().map(DifferenceEntry::of).toList());
        } else {
            differences.forEach(difference -> Console.print(invocation, difference.toString()));
        }
        return DONE;
    }
}
