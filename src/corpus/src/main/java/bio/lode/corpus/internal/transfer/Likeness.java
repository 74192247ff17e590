package bio.lode.corpus.internal.transfer;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Molecule.End;
import bio.lode.corpus.nugget.Reaction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the nugget that a corpus has made of a copy: it must do what the original does, and ask for all that the
 * original asks for. It may fall short because the target's domain is a pseudokinase, or a ruling reads it otherwise.
 */
final class Likeness {
    private final Original original;
    private final Map<String, Counterpart> counterparts;
    private final ActionGraph destination;
    private final boolean otherCorpus;

    /** The original's parts that have been found in the copy. */
    final List<Match> matches = new ArrayList<>();

    record Match(Entity.PartNode part, Entity.PartNode copy) {}

    Likeness(Original original, Map<String, Counterpart> counterparts, ActionGraph destination, boolean otherCorpus) {
        this.original = original;
        this.counterparts = counterparts;
        this.destination = destination;
        this.otherCorpus = otherCorpus;
    }

    /** What the copy lacks, in the original's words; empty if nothing. */
    Optional<String> lackOf(Reaction copy) {
        if (original.nugget().reaction() instanceof Reaction.OfBond bond) {
            Reaction.OfBond other = (Reaction.OfBond) copy;
            boolean inOrder = corresponds(
                    bond.left().molecule().protoform(), other.left().molecule().protoform());
            End first = inOrder ? other.left() : other.right();
            End second = inOrder ? other.right() : other.left();
            Optional<String> lack = attempt(() -> lackOf(bond.left(), first).or(() -> lackOf(bond.right(), second)));
            // The two ends of a homodimer may have changed places.
            return lack.filter(any -> attempt(() -> lackOf(bond.left(), second).or(() -> lackOf(bond.right(), first)))
                    .isPresent());
        }
        Reaction.OfState change = (Reaction.OfState) original.nugget().reaction();
        Reaction.OfState other = (Reaction.OfState) copy;
        End enzyme = change.enzyme();
        Reaction.Holding holding = change.holding();
        return unless(change.target(), other.target())
                .or(() -> lackOf(change.substrate(), other.substrate()))
                .or(() -> enzyme == null ? Optional.empty() : lackOf(enzyme, requireNonNull(other.enzyme())))
                .or(() -> holding == null ? Optional.empty() : lackOf(holding, requireNonNull(other.holding())));
    }

    /** A comparison that fails leaves no matches behind. */
    private Optional<String> attempt(Supplier<Optional<String>> comparison) {
        int before = matches.size();
        Optional<String> lack = comparison.get();
        if (lack.isPresent()) {
            matches.subList(before, matches.size()).clear();
        }
        return lack;
    }

    private boolean match(Entity.PartNode part, Entity.PartNode copy) {
        return corresponds(part, copy) && matches.add(new Match(part, copy));
    }

    private Optional<String> lackOf(Reaction.Holding holding, Reaction.Holding copy) {
        return unless(holding.onEnzyme(), copy.onEnzyme()).or(() -> unless(holding.onSubstrate(), copy.onSubstrate()));
    }

    /** Where the original names no place, the target's domains may give the copy one. */
    private Optional<String> lackOf(End end, End copy) {
        return unless(
                        end.place(),
                        end.place() instanceof Entity.ProtoformNode
                                ? copy.place().protoform()
                                : copy.place())
                .or(() -> lackOf(end.molecule(), copy.molecule()));
    }

    private Optional<String> unless(Entity entity, Entity copy) {
        return corresponds(entity, copy) ? Optional.empty() : Optional.of(entity.fullLabel());
    }

    private Optional<String> lackOf(Molecule molecule, Molecule copy) {
        return unless(molecule.protoform(), copy.protoform())
                .or(() -> unmatched(molecule.parts(), copy.parts(), (a, b) -> match(a.part(), b.part()))
                        .map(test -> test.part().fullLabel()))
                .or(() -> unmatched(
                                molecule.residues(),
                                copy.residues(),
                                (a, b) -> a.present() == b.present()
                                        && a.aminoAcids().equals(b.aminoAcids())
                                        && corresponds(a.residue(), b.residue()))
                        .map(test -> test.residue().fullLabel()))
                .or(() -> molecule.states().stream()
                        .filter(a -> copy.states().stream()
                                .noneMatch(b -> a.on() == b.on() && corresponds(a.state(), b.state())))
                        .findFirst()
                        .map(test -> test.state().fullLabel()))
                .or(() -> unmatched(
                                molecule.bonds(),
                                copy.bonds(),
                                (a, b) -> a.bound() == b.bound()
                                        && corresponds(a.place(), b.place())
                                        && attempt(() -> lackOf(a.partner(), b.partner()))
                                                .isEmpty())
                        .map(test -> "the condition on " + Sentences.of(test.partner())));
    }

    /** The first test that has no copy of its own, so that two parts which have become one are noticed. */
    private static <T> Optional<T> unmatched(List<T> tests, List<T> copies, BiPredicate<T, T> alike) {
        List<T> free = new ArrayList<>(copies);
        for (T test : tests) {
            Optional<T> copy =
                    free.stream().filter(other -> alike.test(test, other)).findFirst();
            if (copy.isEmpty()) {
                return Optional.of(test);
            }
            free.remove(copy.get());
        }
        return Optional.empty();
    }

    private boolean corresponds(Entity entity, Entity copy) {
        Counterpart counterpart = counterparts.get(entity.protoform().accession());
        String accession = counterpart == null ? entity.protoform().accession() : counterpart.target.accession();
        if (entity.getClass() != copy.getClass()
                || !accession.equals(copy.protoform().accession())) {
            return false;
        }
        if (entity instanceof Entity.ResidueNode residue) {
            Integer position = counterpart == null ? residue.position() : counterpart.position(residue.position());
            return Objects.equals(position, ((Entity.ResidueNode) copy).position());
        }
        if (entity instanceof Entity.StateNode state) {
            Entity.StateNode other = (Entity.StateNode) copy;
            // A curator may have made the target's activity that of its domain.
            boolean merged =
                    state.name().equals(StateWords.ACTIVITY) && state.carrier() instanceof Entity.ProtoformNode;
            return state.name().equals(other.name()) && (merged || corresponds(state.carrier(), other.carrier()));
        }
        return !(entity instanceof Entity.PartNode part) || corresponds(part, (Entity.PartNode) copy, counterpart);
    }

    private boolean corresponds(Entity.PartNode node, Entity.PartNode copy, @Nullable Counterpart counterpart) {
        Part part = original.parts().get(node.id());
        Part other = destination.part(copy.id());
        if (part == null || node.kind() != copy.kind()) {
            return node.kind() == copy.kind();
        }
        if (other == null) {
            // A named site that the original only inferred comes back as an inferred one, around the same residue.
            return !original.stated().containsKey(node.id());
        }
        if (counterpart == null && !otherCorpus) {
            return !Collections.disjoint(part.mentions(), other.mentions());
        }
        Span span = counterpart == null ? part.span() : counterpart.span(part.span());
        boolean inPlace = span == null
                ? isLocatedByResidues(part) || sharesAName(part, other)
                : other.span() != null && other.span().overlap(span) > 0;
        boolean holdsTheSame = part.kind() == Kind.REGION
                || part.holds().keySet().stream()
                        .map(position -> counterpart == null ? position : counterpart.position(position))
                        .allMatch(position -> position != null && other.covers(position));
        return inPlace
                && holdsTheSame
                && other.families().containsAll(part.families())
                && (part.ambiguous() || !other.ambiguous());
    }

    private static boolean isLocatedByResidues(Part part) {
        return part.kind() == Kind.SITE && !part.holds().isEmpty();
    }

    private static boolean sharesAName(Part part, Part other) {
        return part.name().isEmpty()
                || Stream.<Function<Descriptor, List<String>>>of(
                                Descriptor::names, Descriptor::labels, Descriptor::interproIds)
                        .anyMatch(texts -> !Collections.disjoint(part.all(texts), other.all(texts)));
    }
}
