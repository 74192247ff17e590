package bio.lode.app.limits;

import static bio.lode.app.limits.Excess.IMPORT;
import static bio.lode.app.limits.Excess.endless;
import static bio.lode.app.limits.Excess.numbered;
import static bio.lode.app.limits.Excess.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Files that are refused whole: bombs, endless texts and deep nesting. */
final class ExcessiveFiles {
    static final String BIOPAX = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'"
            + " xmlns:bp='http://www.biopax.org/release/biopax-level3.owl#'>";
    static final String TABLE = "Protein,Action,Partner,Site\n";

    private static final String PSI_MI =
            "<entrySet xmlns='net:sf:psidev:mi' level='2'><entry><interactionList><interaction>";
    private static final String GRAPHML = "<graphml><key id='k'/><graph><node id='n'><data key='k'>";
    private static final String JSON = "[{\"type\": \"Binding\", \"left\": ";
    private static final String LOAD = "POST reference/loads?file=f";
    private static final String INFER = "POST schemas/inferences";
    private static final String SHARED_TEXTS = "xl/sharedStrings.xml";

    private static final String LAUGHS =
            "<!DOCTYPE x [<!ENTITY e0 'ha'>" + numbered(30, "<!ENTITY e§ '&e^;&e^;'>", "") + "]>";

    private static final String EXTERNAL = "<!DOCTYPE x [<!ENTITY e30 SYSTEM '"
            + Samples.ROOT.resolve("docs/limits.md").toUri() + "'>]>";

    private ExcessiveFiles() {}

    static List<Excess> all() {
        return Stream.of(packed(), json(), xml(), tables(), reference())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Excess> packed() {
        return List.of(
                new Excess("Expansion.DEEPEST_NESTING", IMPORT, "more than %d levels", ExcessiveFiles::nested),
                new Excess(
                        "Expansion.MOST_FILES",
                        IMPORT,
                        "more than %d files",
                        past -> Samples.zip(
                                IntStream.range(0, past).boxed().collect(toMap(String::valueOf, any -> out -> {})))),
                new Excess(
                        "Expansion.GREATEST_RATIO",
                        IMPORT,
                        "256 MiB and more than %d times",
                        past -> Samples.zip(
                                Map.of("a.gz", out -> out.write(Excess.gzipped(JSON, " ", 10_000_000_000L))))),
                new Excess(
                        "Expansion.FREE_BYTES", IMPORT, "more than 256 MiB", past -> Excess.gzipped(JSON, " ", past)),
                new Excess(
                        "Blobs.MOST_BYTES", "PUT corpora/copy/archive", "impossible length", past -> archive(1, past)),
                new Excess(
                        "a long field", "PUT corpora/copy/archive", "ends too early", any -> archive(1, 499_000_000)),
                new Excess(
                        "a long field, packed",
                        "PUT corpora/copy/archive",
                        "does not fit",
                        any -> Samples.written(out -> {
                            out.write(Samples.gzip(archive(1, 499_000_000)));
                            out.write(Excess.gzipped("", "x", 499_000_000));
                        })),
                new Excess(
                        "many commits", "PUT corpora/copy/archive", "damaged", any -> archive(Integer.MAX_VALUE, 0)));
    }

    private static List<Excess> json() {
        return List.of(
                text(
                        "JsonRecords.DEEPEST_NESTING",
                        IMPORT,
                        "more than %d levels",
                        past -> JSON + "[".repeat(1000 * past)),
                endless("JsonRecords.MOST_CHARACTERS", IMPORT, "more than %d", JSON + '"', "x"),
                text("JsonRecords.MOST_VALUES", IMPORT, "%d values", past -> JSON + "[" + "1,".repeat(past)),
                text(
                        "JsonRecords.LONGEST_KEY_OR_NUMBER",
                        IMPORT,
                        "more than %d characters",
                        past -> JSON + "1".repeat(past) + "}]"),
                endless("an endless number", IMPORT, "key or number", JSON, "1"),
                endless("an endless key", IMPORT, "key or number", JSON + "{\"", "x"));
    }

    private static List<Excess> xml() {
        String name = "<bp:Protein rdf:ID='p'><bp:displayName>";
        return List.of(
                text(
                        "SafeXml.DEEPEST_NESTING",
                        IMPORT,
                        "more than %d deep",
                        past -> PSI_MI + "<a>".repeat(1000 * past)),
                text("deep GraphML", INFER, "nested more than", any -> GRAPHML + "<a>".repeat(100_000)),
                text(
                        "RdfReader.DEEPEST_ELEMENT",
                        IMPORT,
                        "more than %d deep",
                        past -> BIOPAX + "<a>".repeat(100 * past)),
                endless(
                        "XmlStream.MOST_CHARACTERS_IN_A_RECORD",
                        IMPORT,
                        "%d characters",
                        PSI_MI,
                        "<names>" + "x".repeat(9000) + "</names>"),
                endless("SafeXml.LONGEST_TEXT", IMPORT, "%d characters", PSI_MI + "<names><shortLabel>", "x"),
                endless("endless BioPAX", IMPORT, "characters", BIOPAX + name, "x"),
                endless("endless GraphML", INFER, "characters", GRAPHML, "x"),
                endless("an endless comment", IMPORT, "characters", BIOPAX + "<!--", "x"),
                endless("an endless tag", IMPORT, "characters", PSI_MI + "<", "x"),
                endless("an endless attribute", IMPORT, "XML", BIOPAX + "<a b='", "x"),
                text(
                        "XmlStream.MOST_ELEMENTS_IN_A_RECORD",
                        IMPORT,
                        "%d elements",
                        past -> PSI_MI + "<a/>".repeat(past)),
                text("entities in BioPAX", IMPORT, "entit", any -> LAUGHS + BIOPAX + name + "&e30;"),
                text("entities in PSI-MI", IMPORT, "entit", any -> LAUGHS + PSI_MI + "&e30;"),
                text("an external entity in BioPAX", IMPORT, "entit", any -> EXTERNAL + BIOPAX + name + "&e30;"),
                text("an external entity in GraphML", INFER, "entit", any -> EXTERNAL + GRAPHML + "&e30;"),
                new Excess("entities in a workbook", IMPORT, "workbook", any -> sharing(LAUGHS, "&e30;")));
    }

    private static List<Excess> tables() {
        return List.of(
                endless("TableText.LONGEST_ROW", IMPORT, "%d characters", TABLE, "x"),
                endless("endless CSV", INFER, "characters", ":ID,name\n1,", ","),
                text(
                        "RowSplitter.MOST_LINES_IN_A_CELL",
                        IMPORT,
                        "malformed record",
                        past -> TABLE + "\"" + "\n".repeat(past) + "P62993\",binds,P00533"),
                text(
                        "Table.MOST_LINES_ABOVE",
                        IMPORT,
                        "import reads",
                        past -> "a title\n".repeat(past) + TABLE + "P62993,binds,P00533"),
                new Excess(
                        "WorkbookSurvey.LONGEST_TEXT",
                        IMPORT,
                        "beyond what a spreadsheet holds",
                        past -> sharing("", "x".repeat(past))),
                new Excess(
                        "a long comment in a workbook",
                        IMPORT,
                        "beyond what",
                        any -> sharing("<!--" + "x".repeat(9_000_000) + "-->", "")));
    }

    private static List<Excess> reference() {
        String entry = "ID   KIN_HUMAN   Reviewed;   300 AA.\nAC   P99991;\n";
        return List.of(
                endless("BulkText.LONGEST_LINE", LOAD, "%d characters", entry, "x"),
                endless("FlatFile.MOST_CHARACTERS", LOAD, "%d characters", entry, "CC   " + "x".repeat(74) + "\n"),
                endless(
                        "JsonResults.MOST_CHARACTERS",
                        LOAD,
                        "%d characters",
                        "{\"primaryAccession\": \"P99991\", \"x\": [",
                        "\"" + "x".repeat(997) + "\","),
                endless(
                        "JsonResults.MOST_TOKENS",
                        LOAD,
                        "%d keys",
                        "{\"primaryAccession\": \"P99991\", \"x\": [",
                        "{},"),
                text(
                        "MatchFiles.MOST_HITS",
                        LOAD,
                        "%d matches",
                        past -> numbered(past, "P99991\tIPR000719\tKinase\tPF00069\t1\t§\n", "")));
    }

    private static byte[] nested(int levels) {
        byte[] inner = levels == 1 ? TABLE.getBytes(UTF_8) : nested(levels - 1);
        return levels % 2 == 0 ? Samples.gzip(inner) : Samples.zip(Map.of("inner", out -> out.write(inner)));
    }

    private static byte[] archive(int commits, int lengthOfFirstField) {
        return ByteBuffer.allocate(100)
                .put("\u0089LODEARC\r\n\u001a\n".getBytes(ISO_8859_1))
                .putInt(1)
                .putInt(commits)
                .putInt(lengthOfFirstField)
                .array();
    }

    /** A sound workbook, but for this prolog of its shared texts and one more of those. */
    private static byte[] sharing(String prolog, String text) {
        String texts =
                Samples.workbookParts().get(SHARED_TEXTS).replace("</sst>", "<si><t>" + text + "</t></si></sst>");
        return Samples.workbook(SHARED_TEXTS, Samples.of(prolog + texts));
    }
}
