package bio.lode.corpus.internal.draft;

import bio.lode.corpus.condition.Involvement;
import bio.lode.corpus.internal.draft.MoleculeDraft.Bond;
import bio.lode.corpus.internal.draft.MoleculeDraft.End;
import bio.lode.corpus.internal.ruling.Ruling.Place;
import bio.lode.corpus.internal.ruling.Ruling.Scope;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds in a completed draft the molecules and places that a ruling on a mechanism speaks of. */
final class Scopes {
    private Scopes() {}

    static List<End> endsIn(Draft draft, String accession, Scope scope) {
        if (scope.action() != null && !scope.action().equals(actionOf(draft))) {
            return List.of();
        }
        return ends(draft, scope.activity())
                .filter(end -> end.molecule().root.name.equals(accession) && covers(draft, scope.place(), end))
                .toList();
    }

    private static Stream<End> ends(Draft draft, Involvement activity) {
        Bond bond = draft.bond;
        if (draft.target != null) {
            MoleculeDraft substrate = draft.roots.get(draft.roots.size() - 1);
            return activity == Involvement.BEING_MODIFIED
                    ? Stream.of(new End(substrate, substrate.root))
                    : Stream.ofNullable(activity == Involvement.MODIFICATION ? draft.enzyme : null);
        }
        return bond != null && activity == (draft.isBinding() ? Involvement.BINDING : Involvement.UNBINDING)
                ? Stream.of(bond.near(), bond.far())
                : Stream.empty();
    }

    /** The name by which rulings know the draft's action, if it has one. */
    private static @Nullable String actionOf(Draft draft) {
        DraftNode action =
                draft.target != null ? draft.modification(draft.target) : draft.bond == null ? null : draft.bond.node();
        DraftNode.ActionName name = action == null ? null : action.ruledAs();
        return name == null ? null : name.name();
    }

    /** The whole protein stands for any place on it. */
    static boolean covers(Draft draft, Place place, End end) {
        String pin = place.pin();
        return pin == null
                || (end.place().part != null
                        && draft.reading
                                .pin(end.molecule().root.name, pin)
                                .equals(end.place().part.pin()));
    }
}
