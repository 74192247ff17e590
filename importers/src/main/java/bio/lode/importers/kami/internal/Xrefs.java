package bio.lode.importers.kami.internal;

import bio.lode.importers.json.internal.JsonOutput;
import bio.lode.importers.json.internal.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cross-references: {@code database:id} in Lode, an object from database to ids in KAMI. */
final class Xrefs {
    private static final Pattern SPLITTABLE = Pattern.compile("([!-9;-~]++):([!-~]++)");

    private Xrefs() {}

    /** Also reads a list of {@code "database:id"} or of {@code [database, id]}. */
    static List<String> read(@Nullable JsonValue json) {
        if (json == null) {
            return List.of();
        }
        List<String> xrefs = new ArrayList<>();
        for (JsonValue item : json.items()) {
            if (item.isObject()) {
                item.entries().forEach(database -> addIds(xrefs, database.key(), database));
            } else if (item.items().size() == 2) {
                addIds(xrefs, item.items().get(0).word(), item.items().get(1));
            } else if (json.isList() || item.word().contains(":")) {
                xrefs.add(item.word());
            } else {
                throw item.expected("an object such as {\"HGNC\": \"3236\"}");
            }
        }
        return xrefs;
    }

    private static void addIds(List<String> xrefs, String database, JsonValue ids) {
        for (JsonValue id : ids.items()) {
            if (!id.isAbsent()) {
                xrefs.add(database + ":" + id.wordOrNumber());
            }
        }
    }

    /** Falls back on a list where KAMI's form would change one of them. */
    static JsonNode write(List<String> xrefs) {
        ObjectNode byDatabase = JsonOutput.object();
        for (String xref : xrefs) {
            Matcher parts = SPLITTABLE.matcher(xref);
            if (!parts.matches()) {
                ArrayNode list = byDatabase.arrayNode();
                xrefs.forEach(list::add);
                return list;
            }
            byDatabase.withArrayProperty(parts.group(1)).add(parts.group(2));
        }
        return byDatabase;
    }
}
