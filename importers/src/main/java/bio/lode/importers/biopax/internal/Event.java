package bio.lode.importers.biopax.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.importers.text.internal.Quoting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One record, in terms that both levels share. It runs from left to right.
 *
 * @param left for an association, its participants
 */
record Event(
        Kind kind,
        @Nullable String name,
        List<Species.Part> left,
        List<Species.Part> right,
        boolean reversible,
        List<Influence> influences,
        List<String> types,
        List<String> publications) {

    enum Kind {
        CONVERSION,
        /** A move and nothing else. */
        TRANSPORT,
        /** A molecular interaction, which has participants and no sides. */
        ASSOCIATION
    }

    enum Role {
        CATALYST,
        ACTIVATOR,
        INHIBITOR
    }

    /**
     * A control of the record.
     *
     * @param controller null if it is a pathway, a cofactor or the like, of which only the name matters
     * @param activeUnits the parts of the controller that the file names as the enzyme
     * @param backward whether it drives the reaction from right to left; null if the file does not say
     * @param presumed whether it is taken for a catalyst only because the file has no catalyses
     */
    record Influence(
            Role role,
            String name,
            @Nullable Species controller,
            List<Species> activeUnits,
            @Nullable Boolean backward,
            boolean presumed,
            List<String> publications) {

        static Influence named(Role role, String name) {
            return new Influence(role, Quoting.shortened(name, 80), null, List.of(), null, false, List.of());
        }

        /** A catalysis without a controller, as NetPath writes for a change whose enzyme is not known. */
        static Influence unnamedEnzyme(@Nullable Boolean backward, List<String> publications) {
            return new Influence(
                    Role.CATALYST, "an enzyme that is not named", null, List.of(), backward, false, publications);
        }

        boolean isUnnamedEnzyme() {
            return role == Role.CATALYST && controller == null;
        }

        boolean hasProteins() {
            return controller != null && controller.hasProteins();
        }

        Species proteins() {
            return requireNonNull(controller);
        }

        boolean opposes() {
            return Boolean.TRUE.equals(backward);
        }

        Influence by(Species same) {
            return new Influence(role, name, same, activeUnits, backward, presumed, publications);
        }

        private Influence map(UnaryOperator<Form> change) {
            List<Species> units =
                    activeUnits.stream().map(unit -> unit.map(change)).toList();
            return controller == null
                    ? this
                    : new Influence(role, name, controller.map(change), units, backward, presumed, publications);
        }

        private Influence driving(boolean newBackward) {
            return role == Role.CATALYST
                    ? new Influence(role, name, controller, activeUnits, newBackward, presumed, publications)
                    : this;
        }
    }

    static Event association(
            @Nullable String name,
            List<Species.Part> participants,
            List<Influence> influences,
            List<String> types,
            List<String> publications) {
        return new Event(Kind.ASSOCIATION, name, participants, List.of(), false, influences, types, publications);
    }

    /**
     * Turns the record as it is written into the direction in which it runs. A catalyst without a direction follows that.
     *
     * @param backward whether the file says that it runs from right to left; null if it does not say
     */
    Event directed(@Nullable Boolean backward) {
        boolean turn =
                backward == null ? enzymes().isEmpty() && influences.stream().anyMatch(Influence::opposes) : backward;
        Event settled = with(left, right, one -> one.backward() == null ? one.driving(turn) : one);
        return turn ? settled.reversed() : settled;
    }

    Event reversed() {
        return with(right, left, one -> one.driving(!one.opposes()));
    }

    /** With each protein's form replaced. */
    Event map(UnaryOperator<Form> change) {
        Map<Form, Form> changed = new HashMap<>();
        UnaryOperator<Form> once = form -> changed.computeIfAbsent(form, change);
        return with(
                left.stream().map(part -> part.map(once)).toList(),
                right.stream().map(part -> part.map(once)).toList(),
                one -> one.map(once));
    }

    /** Its participants and controllers. */
    Stream<Species> species() {
        return Stream.concat(participants(), influences.stream().flatMap(one -> Stream.ofNullable(one.controller())));
    }

    Stream<Species> participants() {
        return Stream.concat(left.stream(), right.stream()).map(Species.Part::species);
    }

    private Event with(List<Species.Part> newLeft, List<Species.Part> newRight, UnaryOperator<Influence> change) {
        return new Event(
                kind,
                name,
                newLeft,
                newRight,
                reversible,
                influences.stream().map(change).toList(),
                types,
                publications);
    }

    /** The catalysts that are proteins and drive it in this direction. Each is enough by itself. */
    List<Influence> enzymes() {
        return influences.stream()
                .filter(one -> one.role() == Role.CATALYST && one.hasProteins() && !one.opposes())
                .toList();
    }

    /** In words, what drives it apart from the controls that a nugget states. */
    List<String> conditions(List<Influence> stated) {
        return influences.stream()
                .filter(one -> one.role() != Role.INHIBITOR && !one.opposes() && !stated.contains(one))
                .map(one -> "it is " + (one.role() == Role.CATALYST ? "catalysed" : "promoted") + " by " + one.name())
                .toList();
    }

    /** Such as "EGF + EGFR -> EGF:EGFR". */
    String equation() {
        return side(left) + (kind == Kind.ASSOCIATION ? "" : " -> " + side(right));
    }

    private static String side(List<Species.Part> parts) {
        return parts.stream().map(part -> part.species().name()).collect(joining(" + "));
    }

    static Stream<Occurrence> occurrences(List<Species.Part> side) {
        return side.stream().flatMap(part -> part.species().occurrences().stream());
    }
}
