package bio.lode.bench;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.Queries;
import bio.lode.corpus.Question;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Statement;
import bio.lode.engine.query.Limits;
import bio.lode.engine.query.Query;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times queries that start at one protein, from the text to the answer, in a small and a large corpus. The protein has
 * the same 40 interactions in both. Half of them are with hubs, which grow with the corpus.
 */
final class QueryBenchmark {
    private static final Protoform PROBE = Protoform.of("P99999", "PROBE");
    private static final int PARTNERS = 20;
    private static final int ROUNDS = 15;
    private static final int RUNS_A_ROUND = 40;
    private static final Limits LIMITS = new Limits(Duration.ofMinutes(1), 1_000_000);

    private QueryBenchmark() {}

    static void run(int smallSize, int largeSize) {
        Corpus small = corpusOf(smallSize);
        Corpus large = corpusOf(largeSize);
        System.out.printf(
                "%nQueries at %d and %d nuggets: ms, median of %d rounds of %d after as many to warm up%n",
                small.nuggetCount(), large.nuggetCount(), ROUNDS, RUNS_A_ROUND);
        System.out.println("query                 rows     small     large   ratio   large, first run");
        queries(new Queries(small)).forEach((name, text) -> compare(name, text, small, large));
    }

    private static Map<String, String> queries(Queries of) {
        Map<String, String> queries = new LinkedHashMap<>();
        for (Question question : List.of(Question.SUBSTRATES, Question.DOMAIN_BINDINGS, Question.KINASE_DOMAINS)) {
            queries.put(question.toString(), of.text(question, List.of("PROBE")));
        }
        queries.put("between, with a hub", of.text(Question.BETWEEN, List.of("G0", "PROBE")));
        queries.put("paths, to a hub", of.text(Question.PATHS, List.of("G0", "PROBE")));
        queries.put("evidence", "MATCH ({name: 'PROBE'})<-[:PARTICIPANT]-()-[:EVIDENCE]->(e) RETURN e.record");
        queries.put(
                "action graph",
                "MATCH (p:protoform)<--(r:region {name: 'SH2'})-->(i:interaction)-*-(q:protoform)"
                        + " WHERE p.hgnc_symbol = 'PROBE' RETURN r, q");
        return queries;
    }

    /** The two take turns, so that whatever else the machine does falls on both. */
    private static void compare(String name, String text, Corpus small, Corpus large) {
        int rows = rowsOf(text, small);
        long start = System.nanoTime();
        if (rows == 0 || rowsOf(text, large) != rows) {
            throw new IllegalStateException("the answers to '" + name + "' are empty or differ in size");
        }
        double first = 1e3 * Bench.secondsSince(start);
        List<Double> inSmall = new ArrayList<>();
        List<Double> inLarge = new ArrayList<>();
        for (int round = 0; round < 2 * ROUNDS; round++) {
            inSmall.add(millisOf(text, small));
            inLarge.add(millisOf(text, large));
        }
        double a = Bench.median(inSmall.subList(ROUNDS, 2 * ROUNDS));
        double b = Bench.median(inLarge.subList(ROUNDS, 2 * ROUNDS));
        System.out.printf(Locale.ROOT, "%-20s %5d %9.3f %9.3f %7.2f %18.1f%n", name, rows, a, b, b / a, first);
    }

    private static double millisOf(String text, Corpus corpus) {
        long start = System.nanoTime();
        for (int run = 0; run < RUNS_A_ROUND; run++) {
            rowsOf(text, corpus);
        }
        return 1e3 * Bench.secondsSince(start) / RUNS_A_ROUND;
    }

    private static int rowsOf(String text, Corpus corpus) {
        return new Queries(corpus).ask(Query.parse(text), LIMITS).rows().size();
    }

    private static Corpus corpusOf(int nuggets) {
        List<Statement> statements = new ArrayList<>();
        for (int i = 0; i < PARTNERS; i++) {
            Protoform partner = Synthetic.protein(i);
            Stream.of(Synthetic.binding(PROBE, partner, 1 + i), Synthetic.phosphorylation(PROBE, partner, 101 + i))
                    .forEach(interaction -> statements.add(Statement.of(interaction)
                            .withEvidence(Evidence.from("probe", Integer.toString(statements.size())))));
        }
        Corpus corpus = Corpus.create();
        corpus.add(statements, ProteinFacts.NONE, Bench.AUTHOR, Instant.now());
        Synthetic synthetic = new Synthetic(nuggets);
        while (corpus.nuggetCount() < nuggets) {
            List<Statement> more = Stream.generate(synthetic::next)
                    .limit(nuggets - corpus.nuggetCount())
                    .toList();
            corpus.add(more, ProteinFacts.NONE, Bench.AUTHOR, Instant.now());
        }
        return corpus;
    }
}
