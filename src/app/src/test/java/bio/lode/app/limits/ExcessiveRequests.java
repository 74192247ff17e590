package bio.lode.app.limits;

import static bio.lode.app.limits.Excess.endless;
import static bio.lode.app.limits.Excess.numbered;
import static bio.lode.app.limits.Excess.text;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Models, simulations, queries and schemas that ask too much. */
final class ExcessiveRequests {
    /** The interaction holds four proteins, and needs A5 of each. */
    static final String CORPUS = "{'type': 'Binding', 'left': %s, 'right': %s}"
            .formatted(molecule(1, molecule(3, "")), molecule(2, molecule(4, "")))
            .replace('\'', '"');

    /** All but one of each protein's products have it. */
    static final String PRODUCTS = numbered(4, "P0000§ A5G " + numbered(11, "A1§G", " "), "\n");

    private static final String DEFINE = "POST ~/definitions?dryRun=true";
    private static final String CHECK = "POST kappa/checks";
    private static final String SIMULATE = "POST kappa/simulations?time=1";
    private static final String VALIDATE = "POST schemas/validations";
    private static final String AGENT = "%agent: A(x{u p})\n%obs: 'A' |A()|\n";

    private ExcessiveRequests() {}

    static List<Excess> all() {
        return Stream.of(models(), kappa(), queries(), schemas(), bodies())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Excess> models() {
        return List.of(
                text(
                        "ProductRequest.LONGEST_LINE",
                        DEFINE,
                        "more than %d characters",
                        past -> "P00001" + " A1G".repeat(past)),
                endless("ProductListReader.MOST_CHARACTERS", DEFINE, "more than %d characters", "", "P00001 A1G\n"),
                text(
                        "ProductListReader.MOST_PRODUCTS",
                        DEFINE,
                        "more than %d products",
                        past -> ("P00001 " + numbered(100, "A§G", " ") + "\n").repeat(past / 100 + 1)),
                text("Model.MOST_MOLECULES", "PUT ~/models/m", "to %d", past -> "{\"default_count\": " + past + "}"),
                text("Script.MOST_RULES_A_NUGGET", "GET ~/script", "more than %d Kappa patterns", any -> ""));
    }

    private static List<Excess> kappa() {
        return List.of(
                endless("KappaReader.MOST_CHARACTERS", CHECK, "%d characters", AGENT, "x"),
                endless("Parsing.MOST_TOKENS", CHECK, "more than %d names", AGENT + "%var: k 1", "+1"),
                text("Parsing.MOST_NESTING", CHECK, "more than %d deep", past -> "%var: k " + "(".repeat(1000 * past)),
                text(
                        "ExpressionReading.MOST_DEPTH",
                        CHECK,
                        "more than %d operators",
                        past -> "%var: k [T]" + " * [T]".repeat(100 * past)),
                text(
                        "PatternReading.MOST_AGENTS",
                        CHECK,
                        "more than %d agents",
                        past -> AGENT + "%obs: o |" + numbered(past, "A()", ",") + "|"),
                text(
                        "InfluenceMap.MOST_PAIRS",
                        CHECK + "?view=influence-map",
                        "pairs",
                        any -> AGENT + "%init: 1 A()\n" + numbered(1001, "'r§' A(x{u/p}) @ 1\n", "")),
                text("a huge %init", SIMULATE, "MB that it may use", any -> AGENT + "%init: 1e15 A()"),
                text("endless growth", SIMULATE, "MB that it may use", any -> AGENT + "%init: 1 A()\nA(), A()+ @ 1000"),
                text(
                        "Run.MOST_INSTANT_EVENTS",
                        SIMULATE,
                        "infinite",
                        any -> AGENT + "%init: 1 A()\nA(x{u}) <-> A(x{p}) @ INF, INF"),
                text("LimitedRun.MOST_RUNS", SIMULATE + "&runs=%d", "%d", any -> AGENT),
                text("LimitedRun.MOST_POINTS", SIMULATE + "&points=%d", "%d", any -> AGENT),
                text(
                        "LimitedRun.MOST_VALUES",
                        SIMULATE + "&points=10000",
                        "%d values",
                        past -> AGENT + numbered(past / 10_000, "%obs: o§ |A()|\n", "")));
    }

    private static List<Excess> queries() {
        return List.of(
                query(
                        "Querying.ON_A_SERVER.rows",
                        "%d",
                        any -> "MATCH " + numbered(6, "(n§)", ",") + " RETURN " + numbered(6, "n§", ",")),
                query("Query.LONGEST", "%d characters", past -> "MATCH (a) RETURN " + "a".repeat(past)),
                query("Syntax.DEEPEST", "nested %d deep", past -> "MATCH (a) WHERE " + "(".repeat(1000 * past)),
                query("Pattern.MOST_VARIABLES", "%d", past -> "MATCH " + numbered(past, "(n§)", ",") + " RETURN n1"),
                query(
                        "PatternBinder.MOST_LINKS",
                        "%d",
                        past -> "MATCH " + numbered(past, "(a)--(b)", ",") + " RETURN a"),
                query("ReturnBinder.MOST_COLUMNS", "%d", past -> "MATCH (a) RETURN " + numbered(past, "a AS c§", ",")));
    }

    private static List<Excess> schemas() {
        return List.of(
                schema("SchemaReader.MOST_CHARACTERS", VALIDATE, "%d characters", " "::repeat),
                schema("SchemaText.MOST_NESTING", VALIDATE, "more than %d deep", past -> "(".repeat(1000 * past)),
                schema(
                        "SchemaText.MOST_PROPERTIES",
                        VALIDATE,
                        "%d properties",
                        past -> "A {" + numbered(past, "p§: STRING", ",") + "}"),
                schema(
                        "Inheritance.MOST_INHERITED",
                        VALIDATE,
                        "more than %d labels",
                        any -> "T0 {}," + numbered(3000, "T§ :: T^ {}", ",")),
                schema(
                        "SchemaGraph.MOST_ELEMENTS",
                        "POST schemas/evolutions?operation=DROP%%20(T1)",
                        "more than %d",
                        any -> "T {}, R {}, (T)-[R]->(T)," + numbered(1000, "T§ :: T {}, (T§)", ",")));
    }

    private static List<Excess> bodies() {
        return List.of(
                text("JsonBodies.MOST_BYTES", DEFINE, "4 MB", " "::repeat),
                text("Paging.LARGEST_PAGE", "GET ~/nuggets?limit=%d", "%d", any -> ""));
    }

    private static Excess query(String limit, String says, IntFunction<String> query) {
        return text(limit, "POST ~/query", says, past -> "{\"query\": \"" + query.apply(past) + "\"}");
    }

    private static Excess schema(String limit, String request, String says, IntFunction<String> declarations) {
        return new Excess(
                limit,
                request,
                says,
                past -> Samples.zip(Map.of(
                        "g.graphml", Samples.of("<graphml><graph/></graphml>"),
                        "g.schema", Samples.of("CREATE GRAPH TYPE g (" + declarations.apply(past) + ")"))));
    }

    private static String molecule(int number, String partner) {
        return "{'type': 'Protoform', 'data': {'uniprotid': 'P0000%d', 'residues': [{'aa': 'A', 'loc': 5}], 'bound_to': [%s]}}"
                .formatted(number, partner);
    }
}
