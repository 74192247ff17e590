package bio.lode.app.cli.reading;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Output;
import bio.lode.app.cli.parts.Sources;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.querying.Answers;
import bio.lode.app.querying.Collecting;
import bio.lode.app.querying.QueryWords;
import bio.lode.app.querying.Querying;
import bio.lode.app.report.Cells;
import bio.lode.app.report.Counted;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Queries;
import bio.lode.corpus.Question;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "query",
        description = "Ask a corpus a question: a ready-made one, or a query of your own.",
        footer = {
            "",
            "Ready-made questions:",
            "  substrates KINASE          what it phosphorylates, and where",
            "  kinases PROTEIN            what phosphorylates it",
            "  between PROTEIN PROTEIN    all mechanisms between the two",
            "  domain-bindings PROTEIN    its bindings through one of its domains",
            "  kinase-domains [KINASE]    what a protein kinase domain phosphorylates",
            "  paths PROTEIN PROTEIN      the shortest paths between the two",
            "",
            "Examples:",
            "  lode query egfr substrates EGFR",
            "  lode query egfr 'MATCH (p {name: \"GRB2\"})-[:BINDS]-(q) RETURN q'"
        })
public final class QueryCommand implements Subcommand {
    private static final int MOST_ROWS = 1_000_000;
    private static final int USUAL_SECONDS = 30;
    private static final int SECONDS_A_DAY = 86_400;

    @Mixin
    CorpusToRead corpus;

    @Parameters(
            index = "1..*",
            paramLabel = "TEXT",
            description = "A query, or a ready-made question and its proteins; - reads a query from standard input.")
    List<String> words = List.of();

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Read the query from this file.")
    @Nullable
    Path file;

    @Mixin
    Sources sources;

    @Option(names = "--json", description = "Print JSON, for programs.")
    boolean json;

    @Option(names = "--csv", description = "Print CSV, for spreadsheets.")
    boolean csv;

    @Mixin
    Output destination;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Give up after so long. Default: " + USUAL_SECONDS + ".")
    double seconds = USUAL_SECONDS;

    @Option(names = "--show-query", description = "Print the query behind a ready-made question, to change it.")
    boolean showQuery;

    @Option(names = "--vocabulary", description = "List the labels, properties and relationships.")
    boolean vocabulary;

    @Option(
            names = "--collect",
            paramLabel = "NAME",
            description = "Make a collection of the interactions and proteins that the answer shows.")
    @Nullable
    String collection;

    @Option(names = "--behind", description = "With --collect: take the interactions that the rows come from.")
    boolean behind;

    @Option(
            names = {"-m", "--message"},
            paramLabel = "TEXT",
            description = "With --collect: the message of the commit.")
    @Nullable
    String message;

    @Override
    public @Nullable String misuse() {
        if ((words.isEmpty() ? 0 : 1) + (file == null ? 0 : 1) + (vocabulary ? 1 : 0) != 1) {
            return "give one of: a query, a ready-made question, --file, --vocabulary";
        }
        if (words.size() > 1 && !isQuestion()) {
            return "put the whole query in single quotes";
        }
        if (showQuery && !isQuestion()) {
            return "--show-query needs a ready-made question";
        }
        if (!(seconds > 0 && seconds <= SECONDS_A_DAY)) {
            return "--time-limit must be above 0 and at most " + SECONDS_A_DAY;
        }
        if (collection == null ? behind || message != null : corpus.version.at != null) {
            return collection == null
                    ? "--behind and -m need --collect"
                    : "--collect changes a branch, and takes no --at";
        }
        boolean printsNoAnswer = collection != null || showQuery || vocabulary;
        if (printsNoAnswer && destination.file != null) {
            return "-o is for an answer";
        }
        return Stream.of(json, csv, collection != null, showQuery, vocabulary)
                                .filter(given -> given)
                                .count()
                        > 1
                ? "choose one of --json, --csv, --collect, --show-query and --vocabulary"
                : null;
    }

    private boolean isQuestion() {
        return !words.isEmpty() && words.get(0).matches("(?i)(?!match$)[a-z][a-z_-]{0,40}");
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        if (vocabulary) {
            printWords(QueryWords.of(corpus.open(invocation)), invocation);
            return DONE;
        }
        Function<Corpus, String> query = query(invocation);
        if (collection != null) {
            CorpusToChange change = new CorpusToChange();
            change.name = corpus.name;
            change.branch = corpus.version.branch;
            change.message = message;
            Collecting what = behind ? Collecting.BEHIND : Collecting.SHOWN;
            return change.commit(invocation, what.into(collection, query, limits()));
        }
        Corpus open = corpus.open(invocation);
        String text = query.apply(open);
        if (showQuery) {
            Console.print(invocation, text.lines().toList());
        } else {
            print(Querying.ask(open, Querying.parse(text), limits()), new Queries(open).overlooksRecords(), invocation);
        }
        return DONE;
    }

    private Limits limits() {
        return new Limits(Duration.ofNanos(Math.round(seconds * 1e9)), MOST_ROWS);
    }

    /** What can be found wrong without the corpus is found before that is opened. */
    private Function<Corpus, String> query(Invocation invocation) throws IOException {
        if (isQuestion()) {
            Question question = Querying.question(words.get(0));
            return open -> new Queries(open).text(question, words.subList(1, words.size()));
        }
        if (file == null && !words.get(0).equals("-")) {
            Querying.parse(words.get(0));
            return any -> words.get(0);
        }
        try (Sources files = sources) {
            String text = Querying.read(files.of(file == null ? Path.of("-") : file, invocation));
            return any -> text;
        }
    }

    private void print(Answer answer, boolean overlooksRecords, Invocation invocation) throws IOException {
        destination.write(invocation, out -> {
            if (json) {
                out.write(Console.json(Answers.table(answer)) + "\n");
            } else if (csv) {
                Answers.writeCsv(answer, out);
            } else {
                for (String line : Answers.lines(answer)) {
                    out.write(Cells.line(line) + "\n");
                }
            }
        });
        invocation.out().flush();
        Console.warn(invocation, answer.notes());
        if (!json && !csv) {
            invocation
                    .err()
                    .println(Counted.of(answer.rows().size(), "row")
                            + (overlooksRecords ? ". " + Querying.OVERLOOKED : ""));
        }
    }

    private static void printWords(QueryWords words, Invocation invocation) {
        Console.print(invocation, "Labels, with their properties");
        for (QueryWords.LabelWord label : words.labels()) {
            Console.print(invocation, "  %-12s %s".formatted(label.name(), label.meaning()));
            if (!label.properties().isEmpty()) {
                Console.print(invocation, " ".repeat(17) + String.join(", ", label.properties()));
            }
        }
        Console.print(invocation, "Relationships");
        words.relationships()
                .forEach(some -> Console.print(
                        invocation, "  %-12s %s".formatted(String.join(", ", some.names()), some.meaning())));
    }
}
