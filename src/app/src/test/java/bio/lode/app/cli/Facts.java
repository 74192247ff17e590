package bio.lode.app.cli;

import java.util.Map;

/** Small interactions in KAMI's JSON. */
final class Facts {
    private static final Map<String, String> ACCESSIONS = Map.of(
            "EGFR", "P00533", "GRB2", "P62993", "SHC1", "P29353", "SOS1", "Q07889", "SRC", "P12931", "ABL1", "P00519",
            "GAB1", "Q13480");

    static final String EGFR_ON_Y317 = phosphorylates("EGFR", "SHC1", 317);
    static final String SRC_ON_Y427 = phosphorylates("SRC", "SHC1", 427);
    static final String ABL1_ON_Y317 = phosphorylates("ABL1", "SHC1", 317);
    static final String GRB2_BINDS_SOS1 = with(binds(region("GRB2", "SH3n"), protein("SOS1")), "\"rate\": 0.1");
    static final String GRB2_BINDS_GAB1 = binds(region("GRB2", "nSH3", 1, 58), protein("GAB1"));
    static final String GRB2_PRODUCTS = """
            {"protoform": "GRB2", "products": {"long": {"wild_type": true},
              "short": {"removed_components": {"regions": [{"name": "nSH3"}]}}}}
            """;

    private Facts() {}

    static String protein(String symbol) {
        return "{\"type\": \"Protoform\", \"data\": %s}".formatted(protoform(symbol));
    }

    static String region(String symbol, String name) {
        return regionActor(symbol, "\"name\": \"%s\"".formatted(name));
    }

    static String region(String symbol, String name, int start, int end) {
        return regionActor(symbol, "\"name\": \"%s\", \"start\": %s, \"end\": %s".formatted(name, start, end));
    }

    static String binds(String left, String right) {
        return "{\"type\": \"Binding\", \"left\": %s, \"right\": %s}".formatted(left, right);
    }

    static String phosphorylates(String enzyme, String substrate, int tyrosine) {
        return """
                {"type": "Modification", "enzyme": %s, "substrate": %s, "target": {"type": "Residue", \
                "data": {"aa": "Y", "loc": %s, "state": {"name": "phosphorylation"}}}}""".formatted(protein(enzyme), protein(substrate), tyrosine);
    }

    /** The record with further keys. */
    static String with(String record, String keys) {
        return "{" + keys + ", " + record.substring(1);
    }

    static String from(String source, String record) {
        return with(record, "\"evidence\": [{\"source\": \"%s\"}]".formatted(source));
    }

    /** A list in which record n is on line n + 1. */
    static String file(String... records) {
        return "[\n" + String.join(",\n", records) + "\n]";
    }

    private static String regionActor(String symbol, String keys) {
        return "{\"type\": \"RegionActor\", \"data\": {\"protoform\": %s, \"region\": {%s}}}"
                .formatted(protoform(symbol), keys);
    }

    private static String protoform(String symbol) {
        return "{\"uniprotid\": \"%s\", \"hgnc_symbol\": \"%s\"}".formatted(ACCESSIONS.get(symbol), symbol);
    }
}
