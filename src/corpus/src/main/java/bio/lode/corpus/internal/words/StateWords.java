package bio.lode.corpus.internal.words;

import bio.lode.corpus.internal.resource.MetaModelFiles;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;

/** How to speak of a state. The known ones are listed in {@code meta-model/states.json}; any other gets plain words. */
public record StateWords(String abbreviation, String sets, String clears, String on, String off) {
    /** The state that an enzyme needs. */
    public static final String ACTIVITY = "activity";

    private static final Map<String, StateWords> KNOWN =
            MetaModelFiles.read("states", new TypeReference<Map<String, StateWords>>() {});

    public static List<String> knownStates() {
        return List.copyOf(KNOWN.keySet());
    }

    public static boolean isKnown(String state) {
        return KNOWN.containsKey(state);
    }

    public static StateWords of(String state) {
        StateWords known = KNOWN.get(state);
        return known != null
                ? known
                : new StateWords(
                        state, "sets " + state + " on", "clears " + state + " on", state + " on", state + " off");
    }

    public String verb(boolean value) {
        return value ? sets : clears;
    }

    public String adjective(boolean value) {
        return value ? on : off;
    }
}
