package bio.lode.importers.json.internal;

import bio.lode.importers.input.Place;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Gathers what was left out of one document's records, and tells of each topic once. */
public final class Warnings {
    private record Warning(JsonValue part, String problem) {}

    private final Set<String> told = new HashSet<>();
    private final Map<String, Warning> pending = new LinkedHashMap<>();

    public void add(String topic, JsonValue part, String problem) {
        if (!told.contains(topic)) {
            pending.putIfAbsent(topic, new Warning(part, problem));
        }
    }

    public boolean hasTold(String topic) {
        return told.contains(topic);
    }

    /** The record was read: passes its warnings on. */
    public void tell(Place record, BiConsumer<Place, String> listener) {
        pending.forEach((topic, warning) -> {
            told.add(topic);
            listener.accept(
                    new Place(record.file(), record.record(), warning.part().line()),
                    warning.part().about(warning.problem() + ", here and wherever else the file has it"));
        });
        pending.clear();
    }

    /** The record was skipped: keeps its topics for a record to which they matter. */
    public void forget() {
        pending.clear();
    }
}
