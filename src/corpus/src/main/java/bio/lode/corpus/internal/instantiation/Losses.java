package bio.lode.corpus.internal.instantiation;

import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the components that one product lacks: those that it removes, with all that they contain. */
public final class Losses {
    private final ActionGraph actionGraph;
    private final Anatomy anatomy;
    private final Product product;
    private final Consumer<String> warnings;
    private final Set<NodeId> lost = new HashSet<>();
    private final List<Span> stretches = new ArrayList<>();

    private Losses(ActionGraph actionGraph, Anatomy anatomy, Product product, Consumer<String> warnings) {
        this.actionGraph = actionGraph;
        this.anatomy = anatomy;
        this.product = product;
        this.warnings = warnings;
    }

    /** Throws a {@link KnowledgeException} if it cannot be told which of several parts is removed. */
    public static Set<NodeId> of(ActionGraph actionGraph, Anatomy anatomy, Product product, Consumer<String> warnings) {
        Losses losses = new Losses(actionGraph, anatomy, product, warnings);
        Conditions removed = product.removed();
        removed.regions()
                .forEach(region -> losses.removePart(Mention.of(
                        Kind.REGION, region.descriptor(), region.conditions().residues(), null)));
        removed.sites()
                .forEach(site -> losses.removePart(Mention.of(
                        Kind.SITE, site.descriptor(), site.conditions().residues(), null)));
        removed.residues().forEach(losses::removeResidue);
        removed.states().forEach(losses::removeState);
        losses.warnOfDoubts();
        return Set.copyOf(losses.lost);
    }

    private void removePart(Mention mention) {
        List<NodeId> found = new ArrayList<>();
        try {
            found.addAll(
                    actionGraph.locate(actionGraph.partsOf(anatomy.protoform().id()), mention));
        } catch (KnowledgeException ambiguous) {
            throw new KnowledgeException(subject() + " cannot be made: " + ambiguous.getMessage());
        }
        // The action graph has no edge from a region to one around it, so what a part contains goes by position too.
        Set<NodeId> named = Set.copyOf(found);
        Stream.concat(
                        Stream.ofNullable(mention.descriptor().span()),
                        anatomy.parts().stream()
                                .filter(part -> named.contains(part.id()))
                                .flatMap(part -> Stream.ofNullable(part.span())))
                .forEach(stretch -> {
                    stretches.add(stretch);
                    found.addAll(within(stretch));
                });
        Set<Integer> positions = mention.positions();
        anatomy.residues().stream()
                .filter(residue -> residue.position() != null && positions.contains(residue.position()))
                .forEach(residue -> found.add(residue.id()));
        remove(found, "the " + mention.kind() + " " + mention.descriptor());
    }

    private List<NodeId> within(Span stretch) {
        Stream<Entity.PartNode> parts = anatomy.parts().stream().filter(part -> {
            Span extent = extentOf(part);
            return extent != null && stretch.contains(extent);
        });
        Stream<Entity.ResidueNode> residues = anatomy.residues().stream()
                .filter(residue -> residue.position() != null && stretch.contains(residue.position()));
        return Stream.<Entity>concat(parts, residues).map(Entity::id).toList();
    }

    /** A site without a span lies where its residues do. A region may reach far beyond them. */
    private @Nullable Span extentOf(Entity.PartNode part) {
        if (part.span() != null || part.kind() == Kind.REGION) {
            return part.span();
        }
        Graph graph = actionGraph.graph();
        List<Integer> positions = actionGraph.on(part.id(), Kind.RESIDUE).stream()
                .flatMap(
                        residue -> Stream.ofNullable(Vocabulary.number(graph.attributes(residue), Vocabulary.POSITION)))
                .sorted()
                .toList();
        return positions.isEmpty() ? null : new Span(positions.get(0), positions.get(positions.size() - 1));
    }

    private void removeResidue(Residue removed) {
        remove(
                anatomy.residues().stream()
                        .filter(residue -> Objects.equals(residue.position(), removed.position()))
                        .filter(residue -> removed.position() != null
                                || residue.aminoAcids().equals(removed.aminoAcids()))
                        .map(Entity::id)
                        .toList(),
                "the residue " + Residue.name(removed.aminoAcids(), removed.position()));
    }

    private void removeState(State removed) {
        remove(
                anatomy.states().stream()
                        .filter(state -> state.carrier().equals(anatomy.protoform())
                                && state.name().equals(removed.name()))
                        .map(Entity::id)
                        .toList(),
                "the state " + removed.name());
    }

    private void remove(List<NodeId> found, String what) {
        if (found.isEmpty()) {
            warnings.accept("%s removes %s, which no interaction mentions".formatted(subject(), what));
        }
        found.forEach(this::lose);
    }

    /** An unlocated residue stands for any of its kind in the protein, so it does not go with one part that has such. */
    private void lose(NodeId node) {
        if (lost.add(node)) {
            for (NodeId content : actionGraph.graph().predecessors(node)) {
                Kind kind = actionGraph.kindOf(content);
                boolean unlocated = kind == Kind.RESIDUE
                        && actionGraph
                                .graph()
                                .attributes(content)
                                .get(Vocabulary.POSITION)
                                .isEmpty();
                if (!kind.isAction() && !unlocated) {
                    lose(content);
                }
            }
        }
    }

    private void warnOfDoubts() {
        if (lost.isEmpty() && stretches.isEmpty()) {
            return;
        }
        for (Entity.PartNode part : anatomy.parts()) {
            if (lost.contains(part.id())) {
                continue;
            }
            Span span = extentOf(part);
            if (span != null && stretches.stream().anyMatch(stretch -> stretch.overlap(span) > 0)) {
                warnings.accept("%s lacks a piece of %s (%s), which is kept; remove it too if it no longer works"
                        .formatted(subject(), part.label(), span));
            } else if (span == null && (!stretches.isEmpty() || isAmbiguous(part))) {
                warnings.accept("%s keeps %s, which has no position and so may lie in what it lacks"
                        .formatted(subject(), part.label()));
            }
        }
        for (Residue set : product.residues()) {
            if (anatomy.residues().stream()
                    .anyMatch(residue ->
                            lost.contains(residue.id()) && Objects.equals(residue.position(), set.position()))) {
                warnings.accept("%s sets %s in a component that it lacks"
                        .formatted(subject(), Residue.name(set.aminoAcids(), set.position())));
            }
        }
    }

    private boolean isAmbiguous(Entity.PartNode part) {
        return !lost.isEmpty()
                && Vocabulary.holds(actionGraph.graph().attributes(part.id()), Vocabulary.AMBIGUOUS, true);
    }

    private String subject() {
        return anatomy.protoform().label() + " " + product.name();
    }
}
