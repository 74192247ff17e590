package bio.lode.corpus;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static bio.lode.corpus.internal.background.Vocabulary.SEMANTIC_ACTION_GRAPH;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.background.Background;
import bio.lode.corpus.internal.background.PartName;
import bio.lode.corpus.internal.background.SemanticMechanism;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.internal.editing.LooseEnds;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a corpus knows about conserved domains: the mechanisms that it started with, and those that have been added.
 * After a change, the corpus is as if it had always had just these.
 */
public final class Mechanisms {
    private static final Semantics BUILT_IN =
            new Semantics(builtIn().stream().map(SemanticMechanism::builtIn).toList());

    private final Corpus corpus;

    /**
     * A mechanism that is in force.
     *
     * @param added whether a user has added it
     * @param domains how many regions of the corpus have it
     * @param nuggets how many nuggets are instances of it, or have a condition that is
     */
    public record Known(DomainMechanism mechanism, boolean added, int domains, int nuggets) {}

    Mechanisms(Corpus corpus) {
        this.corpus = corpus;
    }

    /** Those that a new corpus starts with. */
    public static List<DomainMechanism> builtIn() {
        return Background.mechanisms();
    }

    /**
     * Whether, by the built-in mechanisms, the protein has a working domain that gives the state this value, as a kinase
     * domain phosphorylates.
     */
    public static boolean canSet(ProteinRecord protein, String state, boolean value) {
        return protein.domains().stream().anyMatch(domain -> {
            List<String> inert = BUILT_IN.inertFor(protein, domain.descriptor());
            return Stream.concat(
                            BUILT_IN.mechanismsOf(domain.descriptor()).stream(),
                            BUILT_IN.named(BUILT_IN.listedFor(protein, domain.descriptor())).stream())
                    .anyMatch(one -> one.definition().sets(state, value) && !inert.contains(one.name()));
        });
    }

    /** By name. */
    public List<Known> all() {
        return inForce().stream().map(this::known).toList();
    }

    /**
     * Adds a mechanism, in place of any of its name.
     *
     * @return warnings
     * @throws KnowledgeException if another mechanism already says what the same domains bind, or how they do the same
     */
    public List<String> add(DomainMechanism mechanism) {
        List<String> warnings = new ArrayList<>();
        for (SemanticMechanism other : inForce()) {
            if (!other.name().equals(mechanism.name())) {
                requireApart(mechanism, other.definition());
            } else if (!other.definition().equals(mechanism)) {
                warnings.add("it replaces the %s mechanism %s"
                        .formatted(other.isAdded() ? "earlier" : "built-in", other.name()));
            }
        }
        mechanism.states().stream()
                .filter(state -> !StateWords.isKnown(state))
                .forEach(state -> warnings.add("Lode does not know the state '" + state + "'; check its spelling"));
        warnings.addAll(set(mechanism.name(), Shelf.Entry.of("", mechanism)));
        if (known(SemanticMechanism.added(mechanism)).domains() == 0) {
            warnings.add("no region of the corpus is a " + mechanism.domain().label() + " domain yet");
        }
        return warnings;
    }

    /**
     * Removes an added mechanism. A built-in one that it replaced is in force again.
     *
     * @return warnings
     * @throws KnowledgeException if none of this name has been added
     */
    public List<String> remove(String name) {
        if (name.isEmpty() || Shelf.MECHANISMS.key(name).in(corpus.hierarchy) == null) {
            List<String> added = inForce().stream()
                    .filter(SemanticMechanism::isAdded)
                    .map(SemanticMechanism::name)
                    .toList();
            throw new KnowledgeException(
                    inForce().stream().anyMatch(one -> one.name().equals(name))
                            ? name + " is built in and cannot be removed; add one of that name to replace it"
                            : "no mechanism " + name + " has been added"
                                    + (added.isEmpty() ? "" : ", only " + String.join(", ", added)));
        }
        return set(name, null);
    }

    private List<String> set(String name, Shelf.@Nullable Entry entry) {
        Hierarchy hierarchy = corpus.hierarchy;
        Shelf.Key key = Shelf.MECHANISMS.key(name);
        if (Objects.equals(key.in(hierarchy), entry)) {
            return List.of();
        }
        Revision revision = new Revision().set(key, key.in(hierarchy), entry);
        return corpus.atomically(() -> List.copyOf(LooseEnds.leftBy(
                        hierarchy, corpus.actionGraph, () -> new Reviser(corpus.actionGraph).apply(hierarchy, revision))
                .values()));
    }

    private static void requireApart(DomainMechanism mechanism, DomainMechanism other) {
        DomainMechanism.Modifies modifies = mechanism.modifies();
        if (modifies == null ? other.binds() == null : !other.sets(modifies.state(), modifies.value())) {
            return;
        }
        Set<String> stems = other.domain().names().stream()
                .map(name -> PartName.of(name).stem())
                .collect(Collectors.toSet());
        Stream.concat(
                        mechanism.domain().ids().stream().filter(other.domain().ids()::contains),
                        mechanism.domain().names().stream()
                                .filter(name -> stems.contains(PartName.of(name).stem())))
                .findFirst()
                .ifPresent(shared -> {
                    throw new KnowledgeException(
                            "%s already says how the domains known by '%s' do this; leave that out, or name the new mechanism %s to replace it"
                                    .formatted(other.name(), shared, other.name()));
                });
    }

    private List<SemanticMechanism> inForce() {
        return corpus.actionGraph.semantics().mechanisms();
    }

    private Known known(SemanticMechanism mechanism) {
        HierarchyView hierarchy = corpus.hierarchy;
        return new Known(
                mechanism.definition(),
                mechanism.isAdded(),
                hierarchy
                        .related(SEMANTIC_ACTION_GRAPH, mechanism.family(), ACTION_GRAPH)
                        .size(),
                corpus.actionGraph.instancesOf(mechanism).size());
    }
}
