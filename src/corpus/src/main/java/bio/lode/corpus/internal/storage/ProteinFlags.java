package bio.lode.corpus.internal.storage;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity.PartNode;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Entity.ResidueNode;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.corpus.nugget.Flag;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a curator should look at in one protein. Flags are worked out when asked for, so they go when their cause does. */
public final class ProteinFlags {
    private ProteinFlags() {}

    /** A quick test on a protoform's attributes, which spares an import the reading of most proteins. */
    public static boolean mayConcern(Attributes protoform) {
        return protoform.values(Vocabulary.SYMBOL).size() > 1
                || !protoform.get(Vocabulary.SEQUENCE).isEmpty()
                || !protoform.get(Vocabulary.WITHDRAWN).isEmpty();
    }

    /**
     * The same for a residue or state that has changed, so that a change to a hub does not read all of it.
     *
     * @param activeAsAWhole whether the protoform itself has an activity
     */
    public static boolean mayConcern(
            ActionGraph actionGraph, Attributes protoform, NodeId node, boolean activeAsAWhole) {
        Attributes attributes = actionGraph.graph().attributes(node);
        String sequence = Vocabulary.text(protoform, Vocabulary.SEQUENCE);
        Integer position = Vocabulary.number(attributes, Vocabulary.POSITION);
        String name = Vocabulary.text(attributes, Vocabulary.NAME);
        if (name != null) {
            return !StateWords.isKnown(name)
                    || (activeAsAWhole && name.equals(StateWords.ACTIVITY) && isNew(attributes));
        }
        String letters = Vocabulary.letters(attributes, Vocabulary.AMINO_ACID);
        return position != null
                && (letters.length() > 1 || (sequence != null && !sequence.startsWith(letters, position - 1)));
    }

    /** A node gets its identity at the end of the aggregation that brings it. */
    private static boolean isNew(Attributes node) {
        return node.get(Vocabulary.IDENTITY).isEmpty();
    }

    static List<Flag.OfProtein> of(
            ActionGraph actionGraph,
            ProtoformNode protoform,
            List<PartNode> parts,
            List<ResidueNode> residues,
            List<StateNode> states) {
        Graph graph = actionGraph.graph();
        Attributes attributes = graph.attributes(protoform.id());
        String sequence = Vocabulary.text(attributes, Vocabulary.SEQUENCE);
        Set<Flag.OfProtein> flags = ofNames(protoform, attributes);
        for (PartNode part : parts) {
            if (Vocabulary.holds(graph.attributes(part.id()), Vocabulary.AMBIGUOUS, true)) {
                flags.add(new Flag.AmbiguousPart(part));
            }
        }
        for (StateNode state : states) {
            if (!StateWords.isKnown(state.name())) {
                flags.add(new Flag.UnusualState(state));
            }
            if (state.carrier() instanceof ResidueNode residue
                    && residue.position() != null
                    && !state.aminoAcids().isEmpty()
                    && !isOnMutant(state, graph.attributes(residue.id()))) {
                numbering(state, choicesOf(state, actionGraph.hierarchy()), residue.position(), sequence)
                        .ifPresent(finding -> flags.add(new Flag.Misnumbered(residue, finding)));
            }
        }
        for (ResidueNode residue : residues) {
            Attributes own = graph.attributes(residue.id());
            misfit(residue, own, sequence)
                    .filter(any -> !own.get(Vocabulary.WILD_TYPE).isEmpty()
                            || states.stream()
                                    .noneMatch(state -> state.carrier().equals(residue)))
                    .ifPresent(finding -> flags.add(new Flag.Misnumbered(residue, finding)));
        }
        twoActivities(states).ifPresent(flags::add);
        return List.copyOf(flags);
    }

    private static Set<Flag.OfProtein> ofNames(ProtoformNode protoform, Attributes attributes) {
        Set<Flag.OfProtein> flags = new LinkedHashSet<>();
        List<String> symbols = attributes.texts(Vocabulary.SYMBOL);
        if (symbols.size() > 1 && attributes.get(Vocabulary.REFERENCE_SYMBOL).isEmpty()) {
            flags.add(new Flag.SeveralSymbols(protoform, symbols));
        }
        for (String successors : attributes.texts(Vocabulary.WITHDRAWN)) {
            flags.add(new Flag.WithdrawnEntry(protoform, successors));
        }
        return flags;
    }

    /** A residue that differs from the sequence may be a mutant's, but not past the end or with another wild type. */
    private static Optional<String> misfit(ResidueNode residue, Attributes attributes, @Nullable String sequence) {
        Integer position = residue.position();
        if (position == null || sequence == null) {
            return Optional.empty();
        }
        if (position > sequence.length()) {
            return Optional.of(pastTheEnd(residue.fullLabel(), sequence));
        }
        char known = sequence.charAt(position - 1);
        return attributes.texts(Vocabulary.WILD_TYPE).stream()
                .filter(letter -> letter.charAt(0) != known)
                .findFirst()
                .map(letter -> "the wild type of %s is said to have %s at %d, but the sequence has %s"
                        .formatted(residue.protoform().label(), letter, position, known));
    }

    private static String pastTheEnd(String residue, String sequence) {
        return "%s lies past the end of the sequence (%d)".formatted(residue, sequence.length());
    }

    /** Whether a source says that the amino acid which carries the state is not the wild type's. */
    private static boolean isOnMutant(StateNode state, Attributes residue) {
        List<String> wildTypes = residue.texts(Vocabulary.WILD_TYPE);
        return !wildTypes.isEmpty() && wildTypes.stream().noneMatch(state.aminoAcids()::contains);
    }

    /** What switches on the one does nothing for the rules that need the other. */
    private static Optional<Flag.OfProtein> twoActivities(List<StateNode> states) {
        List<StateNode> activities = states.stream()
                .filter(state -> state.name().equals(StateWords.ACTIVITY))
                .toList();
        return activities.size() == 2 && activities.get(0).carrier() instanceof ProtoformNode
                ? Optional.of(new Flag.TwoActivities(activities.get(0), activities.get(1)))
                : Optional.empty();
    }

    /** The amino acids that each nugget allows to carry a state: "S or T" is one choice, and agrees with "S". */
    private static List<String> choicesOf(StateNode state, HierarchyView hierarchy) {
        if (state.aminoAcids().length() == 1) {
            return List.of(state.aminoAcids());
        }
        return hierarchy
                .users(Vocabulary.ACTION_GRAPH, state.id())
                .flatMap(nugget -> hierarchy.instances(nugget, Vocabulary.ACTION_GRAPH, state.id()).stream()
                        .map(node ->
                                Vocabulary.letters(hierarchy.graph(nugget).attributes(node), Vocabulary.AMINO_ACID)))
                .filter(letters -> !letters.isEmpty())
                .distinct()
                .toList();
    }

    private static boolean allAllow(List<String> choices, int letter) {
        return choices.stream().allMatch(letters -> letters.indexOf(letter) >= 0);
    }

    private static Optional<String> numbering(
            StateNode state, List<String> choices, int position, @Nullable String sequence) {
        String residue = state.place() + " of " + state.protoform().label();
        if (sequence == null) {
            return state.aminoAcids().chars().anyMatch(letter -> allAllow(choices, letter))
                    ? Optional.empty()
                    : Optional.of(residue + " is given more than one amino acid");
        }
        if (position > sequence.length()) {
            return Optional.of(pastTheEnd(residue, sequence));
        }
        char known = sequence.charAt(position - 1);
        return allAllow(choices, known)
                ? Optional.empty()
                : Optional.of("%s is %s in the sequence".formatted(residue, known));
    }
}
