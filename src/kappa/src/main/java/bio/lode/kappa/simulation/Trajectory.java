package bio.lode.kappa.simulation;

import bio.lode.engine.text.internal.Spreadsheets;
import bio.lode.kappa.internal.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The values of a model's observables at a series of times. */
public final class Trajectory {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private final List<String> names;
    private final double[] times;
    private final double[][] sums;
    private final int runs;

    /** The sums are by point, then by observable, and are never changed afterwards. */
    Trajectory(List<String> names, double[] times, double[][] sums, int runs) {
        this.names = names;
        this.times = times;
        this.sums = sums;
        this.runs = runs;
    }

    /** From the points that a {@link RunListener} has been given so far: a row of values for each time. */
    public static Trajectory of(List<String> names, List<Double> times, List<List<Double>> rows) {
        if (rows.size() != times.size() || rows.stream().anyMatch(row -> row.size() != names.size())) {
            throw new IllegalArgumentException("each time needs a row with a value for each name");
        }
        return new Trajectory(
                List.copyOf(names),
                unboxed(times),
                rows.stream().map(Trajectory::unboxed).toArray(double[][]::new),
                1);
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Of the observables. */
    public List<String> names() {
        return names;
    }

    /** The number of times, the start included. */
    public int size() {
        return times.length;
    }

    public double time(int point) {
        return times[point];
    }

    public double value(int point, int observable) {
        return sums[point][observable] / runs;
    }

    /** The value at the end. The name must be one of {@link #names()}. */
    public double last(String observable) {
        return value(size() - 1, indexOf(observable));
    }

    /** These columns and then another's, under new names. Both must have the same times. */
    public Trajectory beside(Trajectory other, UnaryOperator<String> rename) {
        if (!Arrays.equals(times, other.times)) {
            throw new IllegalArgumentException("the two were read at different times");
        }
        double[][] rows = new double[size()][];
        Arrays.setAll(
                rows, point -> DoubleStream.concat(row(point), other.row(point)).toArray());
        return new Trajectory(
                Stream.concat(names.stream(), other.names.stream().map(rename)).toList(), times, rows, 1);
    }

    private DoubleStream row(int point) {
        return Arrays.stream(sums[point]).map(sum -> sum / runs);
    }

    private int indexOf(String observable) {
        int index = names.indexOf(observable);
        if (index < 0) {
            throw new IllegalArgumentException("there is no observable '" + observable + "'");
        }
        return index;
    }

    /** A header of {@code time} and the names, then a row for each time. */
    public void writeCsv(Writer out) throws IOException {
        out.write("time");
        for (String name : names) {
            out.write("," + cell(name));
        }
        out.write('\n');
        for (int point = 0; point < size(); point++) {
            out.write(Numbers.full(times[point]));
            for (int observable = 0; observable < names.size(); observable++) {
                out.write("," + Numbers.full(value(point, observable)));
            }
            out.write('\n');
        }
    }

    /** A name that a spreadsheet would compute gets an apostrophe, and none can command a terminal. */
    private static String cell(String name) {
        String text = Spreadsheets.inert(CONTROLS.matcher(name).replaceAll(" "));
        return text.chars().anyMatch(sign -> ",;\"".indexOf(sign) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
