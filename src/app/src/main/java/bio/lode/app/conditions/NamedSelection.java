package bio.lode.app.conditions;

import bio.lode.corpus.condition.Involvement;
import bio.lode.corpus.condition.Selection;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Selection} by names, which outlast a version of the corpus.
 *
 * @param place a protein, or a part of one as in {@code GRB2:SH2}
 * @param action the id of a nugget, to keep to those that share its action
 */
public record NamedSelection(
        Involvement activity, String place, @Nullable String action) {
    /** One for each of the four places that is given; a request must give just one. */
    public static List<NamedSelection> given(
            @Nullable String binder,
            @Nullable String unbinder,
            @Nullable String enzyme,
            @Nullable String substrate,
            @Nullable String action) {
        return Stream.of(Involvement.values())
                .flatMap(activity -> Stream.ofNullable(
                                switch (activity) {
                                    case BINDING -> binder;
                                    case UNBINDING -> unbinder;
                                    case MODIFICATION -> enzyme;
                                    case BEING_MODIFIED -> substrate;
                                })
                        .map(place -> new NamedSelection(activity, place, action)))
                .toList();
    }

    /** All that a protein does or undergoes in these nuggets, each with its words. */
    public static Map<NamedSelection, String> of(Entity.ProtoformNode protein, List<Nugget> nuggets) {
        return named(nuggets.stream()
                .flatMap(nugget -> selectionsIn(nugget).stream())
                .filter(selection -> selection.place().protoform().equals(protein))
                .sorted(Comparator.comparing(Selection::activity).thenComparing(Selection::place, Entity.BY_CONTENT)));
    }

    /** Those that a nugget belongs to, on either side: first its own action. */
    public static Map<NamedSelection, String> around(Nugget nugget) {
        List<Selection> selections = selectionsIn(nugget);
        return named(Stream.concat(
                selections.stream()
                        .filter(selection -> selection.place() instanceof Entity.ProtoformNode)
                        .map(selection -> new Selection(selection.activity(), selection.place(), nugget)),
                selections.stream()));
    }

    private static List<Selection> selectionsIn(Nugget nugget) {
        List<Selection> selections = new ArrayList<>();
        List<Molecule.End> ends;
        if (nugget.reaction() instanceof Reaction.OfState change) {
            selections.add(
                    Selection.of(Involvement.BEING_MODIFIED, change.substrate().protoform()));
            ends = Stream.ofNullable(change.enzyme()).toList();
        } else {
            Reaction.OfBond bond = (Reaction.OfBond) nugget.reaction();
            ends = List.of(bond.left(), bond.right());
        }
        for (Molecule.End end : ends) {
            selections.add(Selection.of(Involvement.of(nugget.reaction()), end.place()));
            selections.add(
                    Selection.of(Involvement.of(nugget.reaction()), end.place().protoform()));
        }
        return selections;
    }

    private static Map<NamedSelection, String> named(Stream<Selection> selections) {
        Map<NamedSelection, String> all = new LinkedHashMap<>();
        selections.forEachOrdered(selection -> {
            Nugget example = selection.sameActionAs();
            String place = selection.place().protoform().accession()
                    + (selection.place() instanceof Entity.PartNode part ? ":" + part.kind() + " " + part.label() : "");
            all.putIfAbsent(
                    new NamedSelection(
                            selection.activity(),
                            place,
                            example == null ? null : example.id().name()),
                    "every " + selection.words());
        });
        return all;
    }
}
