package bio.lode.corpus.internal.sentences;

import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Molecule.End;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Says a reaction in a biologist's words. */
public final class Sentences {
    /** An order that depends on content alone. */
    public static final Comparator<Nugget> ORDER =
            Comparator.comparing(Nugget::sentence).thenComparing(nugget -> exactly(nugget.reaction()));

    private static final Sentences FULL = new Sentences(Entity::label, true);
    private static final Sentences BRIEF = new Sentences(Entity::label, false);
    private static final Sentences EXACT =
            new Sentences(entity -> entity.protoform().accession() + "/" + entity.sortKey(), true);

    private final Function<Entity, String> naming;
    private final boolean withConditions;

    private Sentences(Function<Entity, String> naming, boolean withConditions) {
        this.naming = naming;
        this.withConditions = withConditions;
    }

    /** With every condition: "SH2 of GRB2 (with S90) binds pY1092 of EGFR (Y1092 phosphorylated)". */
    public static String of(Reaction reaction) {
        return FULL.say(reaction);
    }

    public static String of(End end) {
        return FULL.say(end, Set.of());
    }

    /** Without the conditions. */
    public static String briefly(Reaction reaction) {
        return BRIEF.say(reaction);
    }

    /** Not for reading: tells apart what has equal labels, for sorting. */
    public static String exactly(Reaction reaction) {
        return EXACT.say(reaction);
    }

    public static String exactly(End end) {
        return EXACT.say(end, Set.of());
    }

    /** The verb with its object: "phosphorylates EGFR at Y1092". */
    public static String setting(StateNode state, boolean value) {
        String verb = StateWords.of(state.name()).verb(value) + " ";
        return state.carrier() instanceof Entity.PartNode part
                ? verb + part.fullLabel()
                : verb + state.protoform().label() + at(state.place());
    }

    private String say(Reaction reaction) {
        if (reaction instanceof Reaction.OfBond bond) {
            return say(bond.left(), Set.of()) + (bond.forms() ? " binds " : " unbinds ") + say(bond.right(), Set.of());
        }
        Reaction.OfState change = (Reaction.OfState) reaction;
        StateNode target = change.target();
        StateWords words = StateWords.of(target.name());
        End enzyme = change.enzyme();
        Set<NodeId> ofSubstrate =
                new HashSet<>(List.of(target.id(), target.carrier().id()));
        Set<NodeId> ofEnzyme = new HashSet<>();
        String holding = "";
        if (change.holding() != null) {
            ofEnzyme.add(change.holding().onEnzyme().id());
            ofSubstrate.add(change.holding().onSubstrate().id());
            holding = holding(change.holding());
        }
        // "activates the kinase of RAF1", but "phosphorylates RAF1 at S338".
        boolean onPart = target.carrier() instanceof Entity.PartNode && (enzyme == null || change.hasTwoMolecules());
        String place = onPart ? "" : at(place(target));
        String substrate =
                say(new End(change.substrate(), onPart ? target.carrier() : target.protoform()), ofSubstrate);
        if (enzyme == null) {
            String verb = StateWords.isKnown(target.name()) ? " becomes " : " gets ";
            return substrate + verb + words.adjective(change.value()) + place;
        }
        String verb = " " + words.verb(change.value()) + " ";
        return change.hasTwoMolecules()
                ? say(enzyme, ofEnzyme) + verb + substrate + place + holding
                : say(enzyme, ofSubstrate) + verb + "itself" + place;
    }

    private String holding(Reaction.Holding bond) {
        if (!withConditions
                || (bond.onEnzyme() instanceof ProtoformNode && bond.onSubstrate() instanceof ProtoformNode)) {
            return " when bound";
        }
        return " when " + name(bond.onEnzyme()) + " is bound to " + name(bond.onSubstrate());
    }

    private static String at(String place) {
        return place.isEmpty() ? "" : " at " + place;
    }

    private String place(StateNode state) {
        return this == EXACT ? naming.apply(state) : state.place();
    }

    private String name(Entity place) {
        String protein = naming.apply(place.protoform());
        return place instanceof ProtoformNode ? protein : naming.apply(place) + " of " + protein;
    }

    /** Leaves out the entities that the rest of the sentence names. */
    private String say(End end, Set<NodeId> said) {
        Set<NodeId> named = new HashSet<>(said);
        named.add(end.place().id());
        List<String> conditions = withConditions ? conditions(end, named) : List.of();
        return name(end.place()) + (conditions.isEmpty() ? "" : " (" + String.join(", ", conditions) + ")");
    }

    private List<String> conditions(End end, Set<NodeId> named) {
        Molecule molecule = end.molecule();
        List<String> phrases = new ArrayList<>();
        for (Molecule.StateTest test : molecule.states()) {
            named.add(test.state().carrier().id());
            if (!named.contains(test.state().id())) {
                phrases.add(where(test.state(), end)
                        + StateWords.of(test.state().name()).adjective(test.on()));
            }
        }
        for (Molecule.BondTest test : molecule.bonds()) {
            named.add(test.place().id());
            String place = where(test.place(), naming.apply(test.place()), end);
            phrases.add(place + (test.bound() ? "bound to " : "not bound to ") + say(test.partner(), Set.of()));
        }
        List<String> first = new ArrayList<>();
        if (molecule.variant() != null) {
            first.add("variant " + molecule.variant());
        }
        molecule.parts().stream()
                .filter(test -> !named.contains(test.part().id()))
                .forEach(test -> first.add("with " + naming.apply(test.part())));
        molecule.residues().stream()
                .filter(test ->
                        !test.present() || !named.contains(test.residue().id()) || isNarrower(test, molecule))
                .forEach(test -> first.add((test.present() ? "with " : "without ") + test.label()));
        first.addAll(phrases);
        return first;
    }

    /** A part is named even in its own brackets if the protein or another part has a state of the same name there. */
    private String where(StateNode state, End end) {
        boolean needsName = state.carrier() instanceof Entity.PartNode
                && end.molecule().states().stream()
                        .map(Molecule.StateTest::state)
                        .anyMatch(other -> other.name().equals(state.name())
                                && !other.id().equals(state.id())
                                && !(other.carrier() instanceof Entity.ResidueNode));
        return needsName ? place(state) + " " : where(state.carrier(), place(state), end);
    }

    /** A condition on the very thing that the brackets follow needs no name. */
    private static String where(Entity place, String name, End end) {
        if (place.id().equals(end.place().id())) {
            return "";
        }
        return (place instanceof ProtoformNode ? place.label() : name) + " ";
    }

    /** Whether a state's place, which names all the amino acids that carry it anywhere, says less than this test. */
    private static boolean isNarrower(Molecule.ResidueTest test, Molecule molecule) {
        return molecule.states().stream()
                .map(Molecule.StateTest::state)
                .anyMatch(state -> state.carrier().id().equals(test.residue().id())
                        && !state.aminoAcids().equals(test.aminoAcids()));
    }
}
