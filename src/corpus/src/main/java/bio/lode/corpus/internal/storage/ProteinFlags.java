package bio.lode.corpus.internal.storage;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Entity.PartNode;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Entity.ResidueNode;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.corpus.nugget.StateWords;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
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
                || !protoform.get(Vocabulary.SEQUENCE).isEmpty();
    }

    /** The same for a state that has changed. */
    public static boolean mayConcern(Attributes protoform, Attributes state) {
        return mayConcern(protoform)
                || state.values(Vocabulary.AMINO_ACID).size() > 1
                || !StateWords.isKnown(requireNonNull(Vocabulary.text(state, Vocabulary.NAME)));
    }

    static List<String> of(Graph graph, ProtoformNode protoform, List<PartNode> parts, List<StateNode> states) {
        Attributes attributes = graph.attributes(protoform.id());
        String protein = protoform.label();
        Set<String> flags = new LinkedHashSet<>();
        List<String> symbols = attributes.texts(Vocabulary.SYMBOL);
        if (symbols.size() > 1 && attributes.get(Vocabulary.REFERENCE_SYMBOL).isEmpty()) {
            flags.add("%s is given the symbols %s; it is called %s"
                    .formatted(protoform.accession(), String.join(" and ", symbols), protein));
        }
        for (PartNode part : parts) {
            if (Vocabulary.holds(graph.attributes(part.id()), Vocabulary.AMBIGUOUS, true)) {
                flags.add("the %s %s may be any of several and is kept apart; give its start and end, or its order"
                        .formatted(part.kind(), part.fullLabel()));
            }
        }
        for (StateNode state : states) {
            if (!StateWords.isKnown(state.name())) {
                flags.add("%s has a state '%s', which is not a usual one; check the spelling"
                        .formatted(protein, state.name()));
            }
            if (state.carrier() instanceof ResidueNode residue
                    && residue.position() != null
                    && !state.aminoAcids().isEmpty()
                    && !isOnMutant(state, graph.attributes(residue.id()))) {
                numbering(state, residue.position(), Vocabulary.text(attributes, Vocabulary.SEQUENCE))
                        .ifPresent(flags::add);
            }
        }
        twoActivities(states).ifPresent(flags::add);
        return List.copyOf(flags);
    }

    /** Whether a source says that the amino acid which carries the state is not the wild type's. */
    private static boolean isOnMutant(StateNode state, Attributes residue) {
        List<String> wildTypes = residue.texts(Vocabulary.WILD_TYPE);
        return !wildTypes.isEmpty() && wildTypes.stream().noneMatch(state.aminoAcids()::contains);
    }

    /** What switches on the one does nothing for the rules that need the other. */
    private static Optional<String> twoActivities(List<StateNode> states) {
        List<StateNode> activities = states.stream()
                .filter(state -> state.name().equals(StateWords.ACTIVITY))
                .toList();
        return activities.size() == 2 && activities.get(0).carrier() instanceof ProtoformNode whole
                ? Optional.of("%s has an activity as a whole, and another on its %s; merge them if they are one"
                        .formatted(whole.label(), activities.get(1).place()))
                : Optional.empty();
    }

    private static Optional<String> numbering(StateNode state, int position, @Nullable String sequence) {
        String residue = state.place() + " of " + state.protoform().label();
        if (sequence == null) {
            return state.aminoAcids().length() == 1
                    ? Optional.empty()
                    : Optional.of(residue + " is given more than one amino acid; check the numbering");
        }
        if (position > sequence.length()) {
            return Optional.of("%s lies past the end of the sequence (%d); check the numbering"
                    .formatted(residue, sequence.length()));
        }
        char known = sequence.charAt(position - 1);
        return state.aminoAcids().indexOf(known) >= 0
                ? Optional.empty()
                : Optional.of("%s is %s in the sequence; check the numbering".formatted(residue, known));
    }
}
