package bio.lode.app.querying;

import bio.lode.app.Memory;
import bio.lode.app.Refusal;
import bio.lode.app.files.Source;
import bio.lode.app.files.TextFile;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Queries;
import bio.lode.corpus.Question;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Limits;
import bio.lode.engine.query.Query;
import bio.lode.engine.query.QueryException;
import bio.lode.engine.text.internal.NearWords;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads and runs queries. What is wrong with one is a {@link Refusal}, whose cause knows the place. */
public final class Querying {
    /** A server shares its memory, and a commit waits for the queries on its branch. */
    public static final Limits ON_A_SERVER = new Limits(Duration.ofSeconds(10), 200_000);

    /** To go with an answer while records wait on the review list. */
    public static final String OVERLOOKED = "Records that wait on the review list are not searched.";

    private static final int HEAP_FOR_A_ROW = 1024;

    private Querying() {}

    public static Query parse(String text) {
        return refusing("", () -> Query.parse(text));
    }

    /** The text of a file that holds a query. */
    public static String read(Source file) {
        return TextFile.read(file, Query.LONGEST, (name, text) -> {
            refusing(name + ", ", () -> Query.parse(text));
            return text;
        });
    }

    /** A small heap allows fewer rows than the limits do. */
    public static Answer ask(Corpus corpus, Query query, Limits limits) {
        Limits fitting = new Limits(limits.time(), (int) Math.min(limits.rows(), Memory.HEAP / HEAP_FOR_A_ROW));
        return refusing("", () -> new Queries(corpus).ask(query, fitting));
    }

    public static Question question(String name) {
        List<String> names =
                Stream.of(Question.values()).map(Question::toString).toList();
        return Stream.of(Question.values())
                .filter(question -> NearWords.fold(question.toString()).equals(NearWords.fold(name)))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.MISSING,
                        "there is no ready-made question '" + name + "'; " + NearWords.advice(name, names)));
    }

    private static <T> T refusing(String prefix, Supplier<T> work) {
        try {
            return work.get();
        } catch (QueryException fault) {
            throw new Refusal(prefix + fault.getMessage(), fault);
        }
    }
}
