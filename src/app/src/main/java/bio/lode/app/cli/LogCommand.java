package bio.lode.app.cli;

import bio.lode.app.store.CommitInfo;
import bio.lode.app.store.Store;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "log", description = "List the commits of a corpus, newest first.")
final class LogCommand implements Subcommand {
    @Parameters(paramLabel = "CORPUS", description = "The name of the corpus.")
    String corpus;

    @Option(names = "--branch", paramLabel = "BRANCH", description = "The branch to list. Default: main.")
    String branch = Store.MAIN;

    @Option(names = "--json", description = "Print a JSON list, for programs.")
    boolean json;

    @Override
    public int run(Invocation invocation) throws IOException {
        List<CommitInfo> log = invocation.bean(Store.class).log(corpus, branch);
        if (json) {
            printJson(log, invocation.out());
        } else {
            printText(log, invocation.out());
        }
        return DONE;
    }

    private static void printText(List<CommitInfo> log, PrintWriter out) {
        String separator = "";
        for (CommitInfo commit : log) {
            out.println(separator + "commit " + commit.id());
            if (commit.parents().size() > 1) {
                out.println("Merge:  " + String.join(" ", commit.parents()));
            }
            out.println("Author: " + commit.author());
            out.println("Date:   " + commit.time().truncatedTo(ChronoUnit.SECONDS));
            out.println();
            commit.message().lines().forEach(line -> out.println("    " + line));
            separator = System.lineSeparator();
        }
    }

    private static void printJson(List<CommitInfo> log, PrintWriter out) throws IOException {
        try (JsonGenerator generator =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            generator.useDefaultPrettyPrinter().writeStartArray();
            for (CommitInfo commit : log) {
                generator.writeStartObject();
                generator.writeStringField("id", commit.id());
                generator.writeFieldName("parents");
                generator.writeArray(
                        commit.parents().toArray(String[]::new),
                        0,
                        commit.parents().size());
                generator.writeStringField("author", commit.author());
                generator.writeStringField("time", commit.time().toString());
                generator.writeStringField("message", commit.message());
                generator.writeEndObject();
            }
            generator.writeEndArray();
        }
        out.println();
    }
}
