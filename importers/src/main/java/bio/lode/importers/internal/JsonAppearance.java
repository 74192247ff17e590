package bio.lode.importers.internal;

import bio.lode.engine.text.internal.NearWords;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells kinds of JSON apart by the keys of their first records. */
final class JsonAppearance {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** The first that fits decides, so one interaction among other records makes a file of interactions. */
    private static final List<Sign> SIGNS = List.of(
            new Sign(Appearance.INTERACTIONS, Set.of("left", "right", "enzyme", "substrate")),
            new Sign(Appearance.KAMI_CORPUS, Set.of("actiongraph", "nuggets", "graphs", "typing", "creationtime")),
            new Sign(Appearance.INDRA, Set.of("statements", "members", "enz", "sub", "subj", "obj", "matcheshash")),
            new Sign(Appearance.INDRA, Set.of("belief", "agent", "gef", "gap")),
            // In an answer of INDRA's database these may fill the whole head, before the statements.
            new Sign(Appearance.INDRA, Set.of("beliefscores", "evidencecounts", "evidencetotals", "sourcecounts")),
            new Sign(Appearance.OTHER_JSON, Set.of("$schema")),
            new Sign(Appearance.MODEL, Set.of("initialconditions", "observables", "defaultcount", "rates")),
            new Sign(Appearance.DEFINITIONS, Set.of("products")),
            new Sign(Appearance.MODEL, Set.of("definitions")));

    private record Sign(Appearance appearance, Set<String> keys) {}

    private final Set<String> keys = new HashSet<>();
    private boolean typed;
    private boolean broken;
    private int records;

    private JsonAppearance() {}

    static Appearance of(String head) {
        JsonAppearance seen = new JsonAppearance();
        seen.scan(head);
        return seen.verdict();
    }

    private void scan(String head) {
        try (JsonParser parser = JSON.createParser(head)) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_ARRAY) {
                token = parser.nextToken();
            }
            for (; token != null && token != JsonToken.END_ARRAY; token = parser.nextToken()) {
                scanRecord(parser);
                records++;
            }
        } catch (IOException brokenOrBeyondTheHead) {
            broken = true;
        }
    }

    private void scanRecord(JsonParser parser) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            parser.skipChildren();
            return;
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = NearWords.fold(parser.currentName());
            keys.add(key);
            if (parser.nextToken() == JsonToken.VALUE_STRING && key.equals("type")) {
                String type = NearWords.fold(parser.getText());
                typed |= type.endsWith("binding") || type.endsWith("modification");
            }
            parser.skipChildren();
        }
    }

    private Appearance verdict() {
        for (Sign sign : SIGNS) {
            if (!Collections.disjoint(sign.keys(), keys)) {
                return sign.appearance();
            }
        }
        if (typed) {
            return Appearance.INTERACTIONS;
        }
        return records == 0 || (broken && keys.contains("type")) ? Appearance.UNDECIDED_JSON : Appearance.OTHER_JSON;
    }
}
