package bio.lode.importers.kami.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import bio.lode.importers.json.internal.Fields;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.json.internal.Keys;
import bio.lode.importers.json.internal.Warnings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides, for one document, whether a record can do without a part that is not understood. */
public final class KeyPolicy {
    /** Where these are out of place, even misspelt, the record would lose a condition or a partner. */
    private static final List<String> CONDITIONS =
            List.of("regions", "residues", "bound_to", "unbound_from", "variant_name", "substrate", "protoform");

    /** The same, for words so common that only their exact spelling counts. */
    private static final Set<String> MEANINGFUL = Stream.of(
                    "left right enzyme target value test region site sites state states aa loc",
                    "substrate_region substrate_site enzyme_bnd_region enzyme_bnd_site",
                    "substrate_bnd_region substrate_bnd_site enzyme_bnd_subactor substrate_bnd_subactor",
                    "bound unbound bound_with not_bound not_bound_to partners variant conditions bound_conditions",
                    "mods modifications mutations activity active negated")
            .flatMap(words -> Stream.of(words.split(" ", -1)))
            .map(NearWords::fold)
            .collect(Collectors.toUnmodifiableSet());

    private final Dialect dialect;
    private final Warnings warnings;

    public KeyPolicy(Dialect dialect, Warnings warnings) {
        this.dialect = dialect;
        this.warnings = warnings;
    }

    Dialect dialect() {
        return dialect;
    }

    public Fields read(JsonValue object, Keys keys) {
        return keys.read(object, member -> unknown(member, keys));
    }

    private void unknown(JsonValue member, Keys keys) {
        String key = member.key();
        if (dialect == Dialect.MODEL) {
            String meant = keys.vitalKeyLike(key).orElse(key);
            throw member.fault(Reason.UNKNOWN_KEY, "unknown key; " + NearWords.advice(meant, keys.names()));
        }
        if (member.holdsNothing()) {
            return;
        }
        Optional<String> meant = keys.vitalKeyLike(key);
        if (meant.isPresent()) {
            throw member.fault(Reason.UNKNOWN_KEY, "unknown key; did you mean '" + meant.get() + "'?");
        }
        String folded = NearWords.fold(key);
        if (MEANINGFUL.contains(folded) || NearWords.nearMiss(key, CONDITIONS).isPresent()) {
            throw member.fault(
                    Reason.UNKNOWN_KEY,
                    "this key cannot stand here, and the record would say something else without it;"
                            + " move it, or check the type. The keys here are " + String.join(", ", keys.names()));
        }
        if (!warnings.hasTold(folded)) {
            String hint = NearWords.suggestion(key, keys.names())
                    .map(near -> " (did you mean '" + near + "'?)")
                    .orElse("");
            warnings.add(folded, member, "this unknown key" + hint + " is left out");
        }
    }

    /** One end of a span does not say where the span is. */
    void loneBound(JsonValue bound, String missing) {
        if (dialect == Dialect.MODEL) {
            throw bound.fault(Reason.MISSING_KEY, "'" + missing + "' is missing; give both ends, or neither");
        }
        warnings.add("without " + missing, bound, "a bound without its '" + missing + "' is left out");
    }
}
