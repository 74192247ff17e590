package bio.lode.app.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A way in which editors, spreadsheets and people save a file without changing what it says. */
enum Variant {
    BYTE_ORDER_MARK(text -> "\uFEFF" + text),
    UTF_16_WITH_A_MARK(text -> "\uFEFF" + text),
    UTF_16_WITHOUT_A_MARK(text -> text),
    NAMED_CODE_PAGE(text -> text),
    GZIPPED(text -> text),
    ZIPPED_ON_A_MAC(text -> text),
    WINDOWS_LINE_ENDS(text -> text.replace("\n", "\r\n")),
    OLD_MAC_LINE_ENDS(text -> text.replace('\n', '\r')),
    NO_LAST_LINE_END(String::stripTrailing),
    EMPTY_LINES(text -> "\n" + text.replace("\n", "\n\n") + "  \n"),
    SPACES_AT_LINE_ENDS(text -> text.replace("\n", "  \n")),
    LOWER_CASE_ACCESSIONS(text ->
            Pattern.compile("P(?=06213|35568|27986|18031)").matcher(text).replaceAll("p")),
    NO_BREAK_SPACES_IN_KAPPA_AND_QUERIES(
            sample -> List.of(Sample.KAPPA, Sample.QUERY, Sample.SCHEMA, Sample.MUTATION_LIST)
                    .contains(sample),
            text -> text.replace(' ', '\u00A0')),

    TABS(Sample::isTable, text -> rows(text, "\t", cells -> cells)),
    COMMAS_AND_QUOTES(Sample::isTable, text -> rows(text, ",", each(Variant::quoted))),
    SEMICOLONS_AND_DECIMAL_COMMAS(
            Sample::isTable, text -> rows(text, ";", each(cell -> cell.replaceFirst("^(\\d+)\\.(\\d)", "$1,$2")))),
    SEPARATOR_HINT(Sample::isTable, text -> "sep=;\n" + rows(text, ";", cells -> cells)),
    PADDED_CELLS(Sample::isTable, text -> rows(text, "\t", each(cell -> " " + cell + " "))),
    // A graph's texts and ids are taken as they are.
    NO_BREAK_SPACES_AROUND_CELLS(
            sample -> sample.isTable() && sample != Sample.NEO4J,
            text -> rows(text, "\t", each(cell -> "\u00A0" + cell + "\u00A0"))),
    EMPTY_COLUMNS(Sample::isTable, text -> rows(text, "\t", cells -> cells).replace("\n", "\t\t\n")),
    ROWS_OF_SEPARATORS(Sample::isTable, text -> rows(text, "\t", cells -> cells).replace("\n", "\n\t\t\t\n")),
    TITLE(Sample::isTable, text -> "Supplementary table 1\n\n" + text),
    COPIED_FROM_MARKDOWN(Sample::isTable, text -> "```csv\n" + text + "```\n"),
    WHOLE_NUMBERS_FROM_A_DATA_FRAME(
            Sample::isTable, text -> rows(text, "\t", each(cell -> cell.matches("\\d{3,}") ? cell + ".0" : cell))),
    GROUPED_THOUSANDS(
            Sample::isTable, text -> rows(text, "\t", each(cell -> cell.replaceFirst("^(\\d)(\\d{3})$", "$1,$2")))),
    HEADER_TWICE(Sample::hasHeader, text -> text + text.lines().findFirst().orElseThrow() + "\n"),
    HEADER_IN_TURKISH_CAPITALS(
            sample -> sample.hasHeader() && sample != Sample.NEO4J,
            text -> header(text, line -> line.toUpperCase(Locale.forLanguageTag("tr")))),
    HEADER_IN_LOWER_CASE(Sample::hasHeader, text -> header(text, line -> line.toLowerCase(Locale.ROOT))),
    OTHER_COLUMN_ORDER(
            // MITAB has one order, and Neo4j's properties keep their order.
            sample -> sample.hasHeader() && !List.of(Sample.MITAB, Sample.NEO4J).contains(sample),
            text -> rows(text, "\t", cells -> {
                List<String> moved = new ArrayList<>(cells);
                Collections.rotate(moved, 1);
                return moved;
            }));

    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    @SuppressWarnings("ImmutableEnumChecker") // Functions without state.
    private final Predicate<Sample> fitting;

    @SuppressWarnings("ImmutableEnumChecker")
    private final UnaryOperator<String> change;

    Variant(UnaryOperator<String> change) {
        this(sample -> true, change);
    }

    Variant(Predicate<Sample> fitting, UnaryOperator<String> change) {
        this.fitting = fitting;
        this.change = change;
    }

    boolean fits(Sample sample) {
        return fitting.test(sample);
    }

    Source of(Sample sample) throws IOException {
        String text = change.apply(sample.text());
        byte[] bytes = switch (this) {
            case UTF_16_WITH_A_MARK -> text.getBytes(UTF_16LE);
            case UTF_16_WITHOUT_A_MARK -> text.getBytes(UTF_16BE);
            case NAMED_CODE_PAGE -> text.getBytes(CODE_PAGE);
            case GZIPPED -> gzipped(text.getBytes(UTF_8));
            case ZIPPED_ON_A_MAC -> zipped(sample.file, text.getBytes(UTF_8));
            default -> text.getBytes(UTF_8);
        };
        return Source.of(
                sample.file, () -> new ByteArrayInputStream(bytes), this == NAMED_CODE_PAGE ? CODE_PAGE : null);
    }

    static byte[] gzipped(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    static byte[] zipped(String name, byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            out.putNextEntry(new ZipEntry("__MACOSX/._" + name));
            out.write(0);
            out.putNextEntry(new ZipEntry(name));
            out.write(plain);
        }
        return packed.toByteArray();
    }

    /** The samples have no separator within a cell. */
    private static String rows(String text, String separator, UnaryOperator<List<String>> change) {
        String given = text.contains("\t") ? "\t" : ",";
        return text.lines()
                .map(line -> String.join(separator, change.apply(List.of(line.split(given, -1)))))
                .collect(joining("\n", "", "\n"));
    }

    private static UnaryOperator<List<String>> each(UnaryOperator<String> change) {
        return cells -> cells.stream().map(change).toList();
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static String header(String text, UnaryOperator<String> change) {
        return Stream.concat(text.lines().limit(1).map(change), text.lines().skip(1))
                .collect(joining("\n", "", "\n"));
    }
}
