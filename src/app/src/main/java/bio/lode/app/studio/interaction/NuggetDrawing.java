package bio.lode.app.studio.interaction;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.app.entry.Overruling;
import bio.lode.app.studio.parts.GraphView.Edge;
import bio.lode.app.studio.parts.GraphView.Node;
import bio.lode.app.studio.parts.GraphView.Point;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Reaction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A nugget as a graph. Its molecules stand side by side, each a tree with the protein at the top. */
record NuggetDrawing(List<Node> nodes, List<Edge> edges) {
    private static final double LETTER = 8.5;
    private static final double MARGIN = 36;
    private static final double ROW = 48;
    private static final double GAP = 96;
    private static final int MOST_APART = 2;

    static NuggetDrawing of(Reaction reaction) {
        return new Pen().draw(reaction);
    }

    /** A node with those that hang on it. */
    private record Twig(String id, String label, Kind kind, List<Twig> children) {
        double width() {
            return Math.max(MARGIN + LETTER * label.length(), childrenWidth());
        }

        boolean holds(Set<String> ids) {
            return ids.contains(id) || children.stream().anyMatch(child -> child.holds(ids));
        }

        /** Moves the branches that lead to these nodes to one side. */
        void turn(Set<String> ids, boolean toTheRight) {
            children.sort(comparing(child -> child.holds(ids) == toTheRight));
            children.forEach(child -> child.turn(ids, toTheRight));
        }

        /** Many residues in one state become one node, or the drawing would be too wide to read. These nodes stay apart. */
        void gather(Set<String> ids) {
            children.forEach(child -> child.gather(ids));
            Map<String, List<Twig>> byState = children.stream()
                    .filter(child -> child.kind == Kind.RESIDUE && child.children.size() == 1 && !child.holds(ids))
                    .collect(Collectors.groupingBy(
                            child -> child.children.get(0).label, LinkedHashMap::new, Collectors.toList()));
            byState.values().stream().filter(alike -> alike.size() > MOST_APART).forEach(alike -> {
                children.removeAll(alike);
                children.add(new Twig(
                        alike.get(0).id,
                        alike.stream().map(Twig::label).collect(joining(", ")),
                        Kind.RESIDUE,
                        alike.get(0).children));
            });
        }

        double childrenWidth() {
            return children.stream().mapToDouble(Twig::width).sum();
        }
    }

    private static final class Pen {
        private final List<Node> nodes = new ArrayList<>();
        private final List<Edge> edges = new ArrayList<>();
        private final Map<String, Twig> twigs = new HashMap<>();
        private final Map<String, Point> places = new HashMap<>();
        /** The middle of the gap to the right of each molecule. */
        private final NavigableSet<Double> gaps = new TreeSet<>();

        private double bottom;

        NuggetDrawing draw(Reaction reaction) {
            Molecule first = reaction.molecules().get(0);
            List<Molecule> molecules = new ArrayList<>(withPartners(first).toList());
            Collections.reverse(molecules);
            reaction.molecules().stream().skip(1).flatMap(Pen::withPartners).forEach(molecules::add);
            double left = 0;
            for (Molecule molecule : molecules) {
                Twig tree = treeOf(molecule, reaction);
                tree.gather(actingIn(reaction));
                tree.turn(actingIn(reaction), molecule.node().equals(first.node()));
                place(tree, left, 0);
                left += tree.width() + GAP;
                gaps.add(left - GAP / 2);
            }
            if (reaction instanceof Reaction.OfBond bond) {
                join(idOf(bond.left()), bond.forms() ? "binds" : "unbinds", Kind.BND, idOf(bond.right()));
            } else {
                drawChange((Reaction.OfState) reaction);
            }
            molecules.forEach(molecule -> molecule.bonds()
                    .forEach(test -> join(
                            idOf(molecule, test.place()),
                            test.bound() ? "bound" : "not bound",
                            Kind.BND,
                            idOf(test.partner()))));
            return new NuggetDrawing(nodes, edges);
        }

        private static Stream<Molecule> withPartners(Molecule molecule) {
            return Stream.concat(
                    Stream.of(molecule),
                    molecule.bonds().stream()
                            .flatMap(bond -> withPartners(bond.partner().molecule())));
        }

        private static Set<String> actingIn(Reaction reaction) {
            Stream<Molecule.End> ends = reaction instanceof Reaction.OfState change
                    ? Stream.concat(
                            Stream.ofNullable(change.enzyme()),
                            Stream.of(new Molecule.End(change.substrate(), change.target())))
                    : Stream.of(((Reaction.OfBond) reaction).left(), ((Reaction.OfBond) reaction).right());
            return ends.map(end -> keyOf(end.molecule(), end.place())).collect(Collectors.toSet());
        }

        private void drawChange(Reaction.OfState change) {
            Molecule.End enzyme = change.enzyme();
            String target = idOf(change.substrate(), change.target());
            join(enzyme == null ? null : idOf(enzyme), change.value() ? "  sets  " : " clears ", Kind.MOD, target);
            Reaction.Holding holding = change.holding();
            if (holding != null && enzyme != null) {
                join(
                        idOf(enzyme.molecule(), holding.onEnzyme()),
                        "bound",
                        Kind.BND,
                        idOf(change.substrate(), holding.onSubstrate()));
            }
        }

        /** An action stands in the gap between its ends, or below them if they are not on neighbours. */
        private void join(@Nullable String from, String label, Kind kind, String to) {
            String id = "action " + nodes.size();
            Point end = requireNonNull(places.get(to));
            Point start = from == null ? end : requireNonNull(places.get(from));
            SortedSet<Double> between = gaps.subSet(Math.min(start.x(), end.x()), Math.max(start.x(), end.x()));
            Point at = between.size() == 1
                    ? new Point(between.first(), ROW * Math.round((start.y() + end.y()) / 2 / ROW))
                    : new Point((start.x() + end.x()) / 2, bottom + ROW);
            while (places.containsValue(at)) {
                at = new Point(at.x(), at.y() + ROW);
            }
            places.put(id, at);
            nodes.add(new Node(id, label, kind, null, at));
            if (from != null) {
                edge(from, id, kind);
            }
            edge(id, to, kind);
        }

        private Twig treeOf(Molecule molecule, Reaction reaction) {
            Twig root =
                    twig(molecule, molecule.protoform(), molecule.protoform().label() + suffix(molecule.variant()));
            List<Entity.PartNode> parts =
                    molecule.parts().stream().map(Molecule.PartTest::part).toList();
            parts.forEach(part -> twig(molecule, part, part.label()));
            for (Entity.PartNode part : parts) {
                hang(
                        molecule,
                        part,
                        parts.stream().filter(around -> part.within().contains(around.id())),
                        root);
            }
            molecule.residues().stream()
                    .collect(Collectors.groupingBy(
                            Molecule.ResidueTest::residue, LinkedHashMap::new, Collectors.toList()))
                    .forEach((residue, tests) -> {
                        twig(
                                molecule,
                                residue,
                                tests.stream()
                                        .map(test -> (test.present() ? "" : "not ") + test.label())
                                        .collect(joining(", ")));
                        Stream<Entity.PartNode> holders = parts.stream()
                                .filter(part -> holds(part, residue))
                                .sorted(comparing(part -> part.kind() != Kind.SITE));
                        hang(molecule, residue, holders, root);
                    });
            for (Molecule.StateTest test : molecule.states()) {
                Entity.StateNode state = test.state();
                boolean changes = reaction instanceof Reaction.OfState change
                        && change.substrate().equals(molecule)
                        && change.target().equals(state);
                twig(
                        molecule,
                        state,
                        changes ? state.name() : StateWords.of(state.name()).adjective(test.on()));
                hang(molecule, state, Stream.of(state.carrier()), root);
            }
            return root;
        }

        private static String suffix(@Nullable String variant) {
            return variant == null ? "" : " " + variant;
        }

        /** A site without a span has its residue in its label. */
        private static boolean holds(Entity.PartNode part, Entity.ResidueNode residue) {
            Integer position = residue.position();
            return position != null
                    && (part.span() != null
                            ? part.span().contains(position)
                            : part.kind() == Kind.SITE && part.label().endsWith(residue.label()));
        }

        private Twig twig(Molecule molecule, Entity entity, String label) {
            Twig twig = new Twig(keyOf(molecule, entity), label, Overruling.kindOf(entity), new ArrayList<>());
            twigs.put(twig.id(), twig);
            return twig;
        }

        private void hang(Molecule molecule, Entity entity, Stream<? extends Entity> holders, Twig root) {
            holders.flatMap(holder -> Stream.ofNullable(twigs.get(keyOf(molecule, holder))))
                    .findFirst()
                    .orElse(root)
                    .children()
                    .add(requireNonNull(twigs.get(keyOf(molecule, entity))));
        }

        private void place(Twig twig, double left, double y) {
            Point at = new Point(left + twig.width() / 2, y);
            places.put(twig.id(), at);
            nodes.add(new Node(twig.id(), twig.label(), twig.kind(), null, at));
            bottom = Math.max(bottom, y);
            double next = left + (twig.width() - twig.childrenWidth()) / 2;
            for (Twig child : twig.children()) {
                place(child, next, y + ROW);
                edge(child.id(), twig.id(), child.kind());
                next += child.width();
            }
        }

        private void edge(String source, String target, Kind kind) {
            edges.add(new Edge("edge " + edges.size(), source, target, kind));
        }

        private String idOf(Molecule.End end) {
            return idOf(end.molecule(), end.place());
        }

        private String idOf(Molecule molecule, Entity entity) {
            return keyOf(molecule, twigs.containsKey(keyOf(molecule, entity)) ? entity : molecule.protoform());
        }

        /** Made of content, so that an equal nugget is an equal drawing. */
        private static String keyOf(Molecule molecule, Entity entity) {
            return molecule.node() + " " + entity.sortKey() + " " + entity.label();
        }
    }
}
