package bio.lode.app.limits;

import static bio.lode.app.limits.Excess.IMPORT;
import static bio.lode.app.limits.Excess.numbered;
import static bio.lode.app.limits.Excess.text;

import java.util.List;
import java.util.stream.Stream;

/** Small files with one record that is too much. */
final class ExcessiveRecords {
    private static final String FEATURE =
            "<bp:feature><bp:ModificationFeature><bp:modificationType rdf:resource='#term'/><bp:featureLocation><bp:SequenceSite>"
                    + "<bp:sequencePosition>§</bp:sequencePosition></bp:SequenceSite></bp:featureLocation></bp:ModificationFeature></bp:feature>";

    private ExcessiveRecords() {}

    static List<Excess> all() {
        return Stream.concat(ofTablesAndJson().stream(), ofBiopax().stream()).toList();
    }

    private static List<Excess> ofTablesAndJson() {
        return List.of(
                text(
                        "ActorReader.MOST_MOLECULES",
                        IMPORT,
                        "more than %d molecules",
                        past -> binding(boundTo(
                                numbered(past - 2, "{'type': 'Protoform', 'data': {'uniprotid': 'X§'}}", ",")))),
                text(
                        "ActorReader.DEEPEST_PARTNER",
                        IMPORT,
                        "more than %d deep",
                        past -> binding(Stream.iterate("'P01133'", ExcessiveRecords::boundTo)
                                .skip(past)
                                .findFirst()
                                .orElseThrow())),
                text(
                        "Span.LAST_POSITION",
                        IMPORT,
                        "%d",
                        past -> ExcessiveFiles.TABLE + "P12931,phosphorylates,P00533,Y" + past),
                text(
                        "Sentence.LONGEST_CELL",
                        IMPORT,
                        "%d characters",
                        past -> ExcessiveFiles.TABLE + "P12931,phosphorylates,P00533," + "Y1 ".repeat(past)),
                text(
                        "Cells.MOST_VALUES",
                        IMPORT,
                        "more than %d values",
                        past -> Samples.in("tables").get(2).replace("Tyr9;Ser12", numbered(past, "Tyr§", ";"))),
                text(
                        "NuggetGraph.MOST_NODES",
                        IMPORT,
                        "more than %d nodes",
                        past -> Samples.in("kami-corpus")
                                .get(0)
                                .replaceFirst("\"id\": \"n0\"", numbered(past, "\"id\": \"x§\"}, {", "") + "$0")),
                text(
                        "Agents.MOST_CONDITIONS",
                        IMPORT,
                        "more than %d mods",
                        past -> Samples.in("indra")
                                .get(0)
                                .replace(
                                        "\"mods\": [",
                                        "\"mods\": [" + "{\"mod_type\": \"acetylation\"},".repeat(past))),
                text(
                        "Interpretation.MOST_STATEMENTS",
                        IMPORT,
                        "more than %d statements",
                        past -> Samples.in("mitab")
                                .get(0)
                                .replace("serine:5-5", "serine:" + numbered(past, "§-§", ","))),
                text(
                        "Interpretation.MOST_RANGES",
                        IMPORT,
                        "more than %d ranges",
                        past -> Samples.in("mitab").get(0).replace("optyr:9-9", numbered(past, "optyr:§-§", "|"))));
    }

    private static List<Excess> ofBiopax() {
        String component = "<bp:component rdf:resource='#%s'/>";
        String member = "<bp:memberPhysicalEntity rdf:resource='#p§'/>";
        return List.of(
                text(
                        "Species.DEEPEST",
                        IMPORT,
                        "more than %d deep",
                        past -> reaction(protein("c0", "P12931")
                                + numbered(100 * past, complex("c§", component.formatted("c^")), "")
                                + complex("x", component.formatted("c" + 100 * past)))),
                text(
                        "a complex within itself",
                        IMPORT,
                        "itself",
                        any -> reaction(
                                complex("x", component.formatted("y")) + complex("y", component.formatted("x")))),
                text("Species.LARGEST", IMPORT, "more than %d parts", any -> reaction(doubling(25, component))),
                text("Features.MOST", IMPORT, "more than %d", past -> reaction(modified(past))),
                text(
                        "Difference.MOST_PAIRS",
                        IMPORT,
                        "too large",
                        any -> reaction(manyStates(101))
                                .replace(
                                        "#before'/><bp:right rdf:resource='#after",
                                        "#lefts'/><bp:right rdf:resource='#rights")),
                text(
                        "ImportSettings.USUAL_FAMILY_LIMIT",
                        IMPORT,
                        "oversized family",
                        past -> reaction(numbered(past, protein("p§", "P1§"), "")
                                        .replaceAll(">P1(\\d)<", ">P1000$1<")
                                        .replaceAll(">P1(\\d\\d)<", ">P100$1<")
                                + "<bp:Protein rdf:ID='x'>" + numbered(past, member, "") + "</bp:Protein>")),
                text("ReviewList.MOST_STATEMENTS", IMPORT + "&familyLimit=%d", "%d", any -> ExcessiveFiles.TABLE));
    }

    private static String binding(String actor) {
        return ("[{'type': 'Binding', 'left': " + actor
                        + ", 'right': {'type': 'Protoform', 'data': {'uniprotid': 'P62993'}}}]")
                .replace('\'', '"');
    }

    private static String boundTo(String partners) {
        return "{'type': 'Protoform', 'data': {'uniprotid': 'P00533', 'bound_to': [" + partners + "]}}";
    }

    /** Each level holds both complexes of the level below. */
    private static String doubling(int levels, String component) {
        String both = component.formatted("a^") + component.formatted("b^");
        return protein("a0", "P12931")
                + protein("b0", "P62993")
                + numbered(levels, complex("a§", both) + complex("b§", both), "")
                + complex("x", component.formatted("a" + levels));
    }

    /** Two families of EGFR, each member of which is phosphorylated at a site of its own. */
    private static String manyStates(int count) {
        String member = "<bp:memberPhysicalEntity><bp:Protein><bp:entityReference rdf:resource='#before-ref'/>"
                + FEATURE + "</bp:Protein></bp:memberPhysicalEntity>";
        return protein("x", "P12931")
                + "<bp:Protein rdf:ID='lefts'>" + numbered(count, member, "") + "</bp:Protein>"
                + "<bp:Protein rdf:ID='rights'>" + numbered(count, member.replace("§", "9§0"), "") + "</bp:Protein>";
    }

    private static String modified(int sites) {
        return protein("x", "P12931").replace("</bp:Protein>", numbered(sites, FEATURE, "") + "</bp:Protein>");
    }

    /** In which whatever is called x phosphorylates EGFR. */
    private static String reaction(String entities) {
        return ExcessiveFiles.BIOPAX + entities + protein("before", "P00533") + """
                <bp:SequenceModificationVocabulary rdf:ID='term'><bp:term>O-phospho-L-serine</bp:term></bp:SequenceModificationVocabulary>
                <bp:ModificationFeature rdf:ID='phospho'><bp:modificationType rdf:resource='#term'/></bp:ModificationFeature>
                <bp:Protein rdf:ID='after'><bp:entityReference rdf:resource='#before-ref'/><bp:feature rdf:resource='#phospho'/></bp:Protein>
                <bp:BiochemicalReaction rdf:ID='r'><bp:left rdf:resource='#before'/><bp:right rdf:resource='#after'/></bp:BiochemicalReaction>
                <bp:Catalysis rdf:ID='by'><bp:controller rdf:resource='#x'/><bp:controlled rdf:resource='#r'/></bp:Catalysis>
                </rdf:RDF>""";
    }

    private static String protein(String id, String accession) {
        return """
                <bp:Protein rdf:ID='%1$s'><bp:entityReference><bp:ProteinReference rdf:ID='%1$s-ref'><bp:xref><bp:UnificationXref>
                <bp:db>UniProt</bp:db><bp:id>%2$s</bp:id></bp:UnificationXref></bp:xref></bp:ProteinReference></bp:entityReference></bp:Protein>
                """.formatted(id, accession);
    }

    private static String complex(String id, String components) {
        return "<bp:Complex rdf:ID='" + id + "'>" + components + "</bp:Complex>\n";
    }
}
