package bio.lode.engine.query;

import bio.lode.engine.attribute.Value;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.SyntaxFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.Token;

/** A value that was looked up in an index, and that no node has. */
record Miss(Token at, List<Label> labels, String property, Value value) {
    private static final int MOST_NOTES = 10;
    private static final int MOST_SUGGESTIBLE = 50_000;

    /** To suggest a nearer value, and only then, this reads those that there are. */
    static List<String> notesOn(QueryRun run) {
        List<String> notes = new ArrayList<>();
        Map<String, Map<String, Set<String>>> known = new HashMap<>();
        for (Miss miss : run.misses.subList(0, Math.min(MOST_NOTES, run.misses.size()))) {
            String who =
                    SyntaxFault.either(miss.labels.stream().map(Label::name).toList());
            String hint = miss.hint(known.computeIfAbsent(who, any -> miss.indexedTexts()));
            notes.add(QueryException.placed(
                    miss.at,
                    "no %s has the %s %s%s".formatted(who, miss.property, Syntax.shown(miss.value.toString()), hint)));
        }
        if (run.misses.size() > MOST_NOTES) {
            notes.add("no node has " + (run.misses.size() - MOST_NOTES) + " more of the values that the query names");
        }
        return notes;
    }

    /** The same word in another property is likelier than a slip of the hand. */
    private String hint(Map<String, Set<String>> known) {
        String text = value.toString();
        Set<String> own = known.getOrDefault(property, Set.of());
        if (own.stream().noneMatch(text::equalsIgnoreCase)) {
            for (Map.Entry<String, Set<String>> other : known.entrySet()) {
                for (String same : other.getValue()) {
                    if (same.equalsIgnoreCase(text)) {
                        return "; did you mean {" + other.getKey() + ": " + Query.quote(same) + "}?";
                    }
                }
            }
        }
        return NearWords.nearMiss(text, own)
                .map(near -> "; did you mean " + Syntax.shown(near) + "?")
                .orElse("");
    }

    /** By property. */
    private Map<String, Set<String>> indexedTexts() {
        Map<String, Set<String>> texts = new LinkedHashMap<>();
        for (Label label : labels) {
            for (Property indexed : label.properties()) {
                if (indexed.index() != null && label.size().getAsInt() <= MOST_SUGGESTIBLE) {
                    Set<String> values = texts.computeIfAbsent(indexed.name(), first -> new TreeSet<>());
                    label.nodes()
                            .get()
                            .forEach(node -> indexed.values().apply(node).forEach(one -> values.add(one.toString())));
                }
            }
        }
        return texts;
    }
}
