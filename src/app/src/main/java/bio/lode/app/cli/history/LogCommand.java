package bio.lode.app.cli.history;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Commits;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusAndThing;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.CommitEntry;
import bio.lode.app.curation.Past;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "log",
        description = "List the commits of a corpus, or those of one interaction or protein, newest first.")
public final class LogCommand implements Subcommand {
    @Mixin
    CorpusAndThing corpus;

    @Option(
            names = "--content",
            paramLabel = "NAME",
            description = "List the commits, on any branch, with the content that a script's header names.")
    @Nullable
    String content;

    @Option(names = "--json", description = "Print a JSON list, for programs.")
    boolean json;

    @Override
    public @Nullable String misuse() {
        return corpus.thing != null && content != null ? "name a thing or a --content, not both" : null;
    }

    @Override
    public int run(Invocation invocation) {
        List<Past.Entry> entries = entries(invocation);
        if (entries.isEmpty()) {
            throw new Refusal("no commit of %s %s"
                    .formatted(
                            corpus.name,
                            content != null ? "has the content " + content : "changes '" + corpus.thing + "'"));
        }
        if (json) {
            Console.printJson(invocation, entries.stream().map(CommitEntry::of).toList());
            return DONE;
        }
        for (int i = 0; i < entries.size(); i++) {
            Console.print(invocation, i == 0 ? List.of() : List.of(""));
            Console.print(invocation, Commits.linesOf(entries.get(i)));
        }
        return DONE;
    }

    private List<Past.Entry> entries(Invocation invocation) {
        Store store = invocation.bean(Store.class);
        Past past = invocation.bean(Past.class);
        List<CommitInfo> commits;
        if (content != null) {
            commits = past.withContent(corpus.name, content);
        } else if (corpus.thing != null) {
            return past.of(corpus.name, corpus.version.commit(corpus.name, invocation), corpus.thing);
        } else if (corpus.version.at != null) {
            commits = store.ancestry(
                    corpus.name, corpus.version.commit(corpus.name, invocation).id());
        } else {
            commits = store.log(corpus.name, corpus.version.branch);
        }
        return commits.stream().map(commit -> new Past.Entry(commit, List.of())).toList();
    }
}
