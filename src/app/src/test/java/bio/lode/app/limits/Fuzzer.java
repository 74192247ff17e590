package bio.lode.app.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.Refusal;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.engine.query.QueryException;
import bio.lode.engine.schema.SchemaException;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.kappa.simulation.SimulationException;
import bio.lode.kappa.syntax.KappaException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Gives a parser damaged samples, and fails unless each has a result or a refusal in Lode's words.
 * {@code -Dlode.fuzz=100} runs a hundred times as many rounds.
 */
public final class Fuzzer {
    static final int EFFORT = Integer.getInteger("lode.fuzz", 1);
    private static final int LONGEST_SHOWN = 300;

    /** Those that the command line and the server show as they are. */
    private static final List<Class<? extends RuntimeException>> REFUSALS = List.of(
            UnreadableFileException.class,
            KnowledgeException.class,
            KappaException.class,
            SimulationException.class,
            QueryException.class,
            SchemaException.class,
            Refusal.class);

    private Fuzzer() {}

    public static void ofTexts(int rounds, List<String> samples, Consumer<String> parser) {
        run(rounds, samples, Mutator::damaged, parser);
    }

    /**
     * For lines in which each value stands in «guillemets». One value is damaged at a time. The parser is given the
     * pieces of the line, of which every second is a value.
     */
    public static void ofValues(int rounds, List<String> lines, Consumer<List<String>> parser) {
        run(rounds, lines.stream().map(Fuzzer::piecesOf).toList(), Mutator::withAValueDamaged, parser);
    }

    public static List<String> piecesOf(String line) {
        return List.of(line.split("[«»]", -1));
    }

    public static void ofBytes(int rounds, List<byte[]> samples, Consumer<byte[]> parser) {
        run(rounds, samples, Mutator::damaged, parser);
    }

    private static <T> void run(int rounds, List<T> samples, BiFunction<Mutator, T, T> damage, Consumer<T> parser) {
        assertThat(samples).isNotEmpty();
        samples.forEach(parser);
        Map<String, String> crashes = new TreeMap<>();
        Mutator mutator = new Mutator(1);
        for (int round = 0; round < rounds * EFFORT; round++) {
            T sound = samples.get(round % samples.size());
            T damaged = damage.apply(mutator, sound);
            try {
                readOrRefuse(damaged, parser);
            } catch (RuntimeException | AssertionError | StackOverflowError crash) {
                crashes.putIfAbsent(
                        placeOf(crash),
                        shortened(crash.toString()) + "\n after " + change(textOf(sound), textOf(damaged)) + "\n");
            }
        }
        assertThat(crashes).as("the first crash at each place").isEmpty();
    }

    private static <T> void readOrRefuse(T input, Consumer<T> parser) {
        try {
            parser.accept(input);
        } catch (RuntimeException failure) {
            if (REFUSALS.stream().noneMatch(kind -> kind.isInstance(failure))) {
                throw failure;
            }
            Uses.assertClear(failure.getMessage());
            if (failure instanceof UnreadableFileException) {
                assertThat(failure.getMessage()).contains(Samples.NAME).doesNotContain("\n");
            } else if (failure instanceof KappaException placed) {
                assertThat(placed.line()).isPositive();
            }
        }
    }

    private static String placeOf(Throwable crash) {
        return Stream.of(crash.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("bio.lode."))
                .limit(3)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .toList()
                .toString();
    }

    private static String textOf(Object sample) {
        return sample instanceof byte[] bytes ? new String(bytes, ISO_8859_1) : sample.toString();
    }

    /** The damaged text from a little before its first difference. */
    private static String change(String sound, String damaged) {
        int same = 0;
        while (same < Math.min(sound.length(), damaged.length()) && sound.charAt(same) == damaged.charAt(same)) {
            same++;
        }
        return "character " + same + " in: " + shortened(damaged.substring(Math.max(0, same - 40)));
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_SHOWN));
    }
}
