package bio.lode.importers.neo4j.internal;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import bio.lode.importers.input.Document;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.neo4j.internal.ImportArguments.Group;
import bio.lode.importers.propertygraph.internal.GraphCollector;
import bio.lode.importers.text.internal.MeteredReader;
import bio.lode.importers.text.internal.Quoting;
import bio.lode.importers.text.internal.TableText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** The CSV files of one graph. All are surveyed before any is read, since a header may be in a file of its own. */
public final class CsvFiles {
    private static final Pattern WORD_HEADER = Pattern.compile("[-_. ]?headers?[-_. ]?");

    private final GraphCollector graph;
    private final List<Group> groups;
    private final Map<String, Surveyed> files = new LinkedHashMap<>();
    private final Map<String, List<Use>> uses = new HashMap<>();
    private ImportArguments delimiting;

    private record Surveyed(
            String name, String stem, @Nullable CsvHeader header, boolean onlyAHeader) {}

    private record Use(CsvHeader header, List<String> labels) {}

    public CsvFiles(ImportArguments arguments, GraphCollector graph) {
        this.graph = graph;
        this.groups = new ArrayList<>(arguments.groups());
        this.delimiting = arguments;
    }

    /** Takes note of a file of arguments. Those that were given directly go first. */
    public void surveyArguments(Document document) {
        ImportArguments more = ImportArguments.in(document);
        String folder = document.name()
                .substring(0, document.name().length() - document.baseName().length());
        for (Group group : more.groups()) {
            groups.add(new Group(
                    group.ofNodes(),
                    group.labels(),
                    group.files().stream()
                            .map(file -> folder + file.replaceFirst("^.*[/\\\\]", ""))
                            .toList()));
        }
        delimiting = delimiting.arrayDelimiter() == null ? more : delimiting;
    }

    public void survey(Document document) {
        CsvHeader header = CsvHeader.in(document).orElse(null);
        boolean onlyAHeader = header != null
                && document.head().lines().skip(header.place().line()).allMatch(String::isBlank);
        String stem = document.baseName().toLowerCase(Locale.ROOT).replaceFirst("(\\.\\w{3})?(\\.gz)?$", "");
        files.put(
                document.name(),
                new Surveyed(document.name(), WORD_HEADER.matcher(stem).replaceAll(""), header, onlyAHeader));
    }

    /** Gives each file its header: by the arguments, else its own, else one with a like name, else the one before it. */
    public void pair() {
        groups.forEach(this::pair);
        CsvHeader before = null;
        for (Surveyed file : files.values()) {
            if (!uses.containsKey(file.name())) {
                CsvHeader header = file.header() != null
                        ? file.header()
                        : headerNamedLike(file).orElse(before);
                if (header == null) {
                    throw noHeader(file);
                }
                use(file, new Use(header, List.of()));
            }
            before = file.header() == null ? before : file.onlyAHeader() ? file.header() : null;
        }
    }

    private void pair(Group group) {
        Surveyed first = named(group.files().get(0));
        CsvHeader header = first.header();
        if (header == null) {
            throw noHeader(first);
        }
        if (header.isOfNodes() != group.ofNodes()) {
            throw new UnreadableFileException(
                    header.place(),
                    "this is a header for "
                            + (group.ofNodes() ? "relationships, not nodes" : "nodes, not relationships"));
        }
        group.files().forEach(file -> use(named(file), new Use(header, group.labels())));
    }

    private void use(Surveyed file, Use use) {
        uses.computeIfAbsent(file.name(), any -> new ArrayList<>()).add(use);
    }

    private Surveyed named(String name) {
        Surveyed file = files.get(name);
        if (file == null) {
            throw new UnreadableFileException(
                    Place.of(Quoting.printable(name)),
                    "the arguments name this file, but it is not among the graph's CSV files");
        }
        return file;
    }

    private Optional<CsvHeader> headerNamedLike(Surveyed file) {
        return files.values().stream()
                .filter(other -> other.onlyAHeader()
                        && !other.stem().isEmpty()
                        && file.stem().startsWith(other.stem()))
                .max(comparingInt(other -> other.stem().length()))
                .map(Surveyed::header);
    }

    private static UnreadableFileException noHeader(Surveyed file) {
        return new UnreadableFileException(
                Place.of(file.name()),
                "this is neither GraphML nor CSV with a header of Neo4j's, which has :ID, or :START_ID and :END_ID. If its header is in another file, give that first");
    }

    /** Reads a file that was surveyed, and passes over any other. */
    public void read(Document document) {
        Surveyed file = files.get(document.name());
        if (file == null) {
            return;
        }
        List<Use> ofFile = requireNonNull(uses.get(file.name()));
        List<CsvRows> readers = ofFile.stream()
                .map(use -> new CsvRows(use.header(), use.labels(), delimiting.delimiterOfArrays(), graph))
                .toList();
        CsvHeader header = ofFile.get(0).header();
        long above = file.header() == null ? 0 : file.header().place().line();
        long line = above + 1;
        MeteredReader text = new MeteredReader(
                document.text(),
                "row",
                TableText.LONGEST_ROW,
                problem -> new UnreadableFileException(
                        Place.of(file.name()), problem + "; check that its quotes pair up"));
        try (CSVParser rows = formatOf(header).parse(below(above, file.name(), text))) {
            for (CSVRecord row : rows) {
                text.restart();
                Place place = new Place(file.name(), 0, line);
                if (isData(row, header)) {
                    readers.forEach(reader -> reader.read(row, place));
                }
                line = above + rows.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new UnreadableFileException(
                    new Place(file.name(), 0, line),
                    "the quotes do not pair up; write a quote within a quoted cell twice",
                    e);
        }
    }

    /** An empty cell is no value, and an empty pair of quotes an empty text. */
    private static CSVFormat formatOf(CsvHeader header) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(header.separator())
                .setIgnoreSurroundingSpaces(true)
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get();
    }

    private Reader below(long lines, String name, Reader whole) throws IOException {
        BufferedReader text = new BufferedReader(whole);
        for (long line = 1; line <= lines; line++) {
            String skipped = Objects.toString(text.readLine(), "");
            if (line < lines && !skipped.isBlank()) {
                graph.warn(new Place(name, 0, line), "title", "what stands above the header is left out");
            }
        }
        return text;
    }

    /** Not an empty row or a fence, nor the header once more, as in files that were joined. */
    private static boolean isData(CSVRecord row, CsvHeader header) {
        return row.stream().anyMatch(cell -> cell != null && !cell.isEmpty() && !TableText.isFence(cell))
                && IntStream.range(0, header.cells().size())
                        .anyMatch(
                                i -> !CsvRows.text(row, i).equals(header.cells().get(i)));
    }
}
