package bio.lode.corpus.internal.instantiation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.ComponentNesting;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.Rewrite;
import bio.lode.engine.meta.DerivedRule;
import bio.lode.engine.meta.MetaRule;
import bio.lode.engine.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A protein's products as a restrictive rule (thesis figure 4.8). The left-hand side is the protoform with its
 * components, which a meta-rule's marker brings; the interface has one copy of them for each product, without what the product lacks and with only the
 * amino acids that it has. Backward propagation does the same to every nugget, and a test that is left without its node
 * or its value is a test that the product fails.
 */
final class DefinitionRule {
    private final Hierarchy hierarchy;
    private final Anatomy anatomy;
    private final List<Product> products;
    private final List<Protein.Variant> variants = new ArrayList<>();
    private final AminoAcids aminoAcids;
    private final ComponentNesting components;
    private final Map<NodeId, Entity.ResidueNode> residues = new HashMap<>();

    /** For each product, the interface's node for each node of the protein. */
    private final List<Map<NodeId, NodeId>> clones = new ArrayList<>();

    private @Nullable Rewrite applied;

    DefinitionRule(
            Hierarchy hierarchy,
            ActionGraph actionGraph,
            Anatomy anatomy,
            List<Product> defined,
            List<Product> selected,
            Consumer<String> warnings) {
        this.hierarchy = hierarchy;
        this.anatomy = anatomy;
        this.products = selected.stream()
                .sorted(comparing(product -> !product.countsAsWildType()))
                .toList();
        this.aminoAcids = new AminoAcids(actionGraph.graph(), anatomy, defined);
        this.components = new ComponentNesting(actionGraph, anatomy);
        anatomy.residues().forEach(residue -> residues.put(residue.id(), residue));
        for (Product product : products) {
            aminoAcids.doubtsAbout(product).forEach(warnings);
            Set<NodeId> lost = Losses.of(actionGraph, anatomy, product, warnings);
            variants.add(new Protein.Variant(product.name(), product.description(), product.countsAsWildType(), lost));
        }
    }

    Protein protein(Set<NodeId> unusedStates) {
        Anatomy used = new Anatomy(
                anatomy.protoform(),
                anatomy.synonyms(),
                anatomy.sequence(),
                anatomy.grounded(),
                anatomy.parts(),
                anatomy.residues(),
                anatomy.states().stream()
                        .filter(state -> !unusedStates.contains(state.id()))
                        .toList(),
                anatomy.flags());
        return new Protein(used, List.copyOf(variants));
    }

    void apply() {
        DerivedRule cloning = components.derive(cloning());
        Graph whole = cloning.rule().preserved();
        GraphBuilder preserved = Graph.builder();
        Set<NodeId> kept = new HashSet<>();
        for (int i = 0; i < products.size(); i++) {
            Product product = products.get(i);
            Set<NodeId> lost = variants.get(i).lost();
            Map<NodeId, NodeId> names = new LinkedHashMap<>();
            names.put(anatomy.protoform().id(), cloning.kept().get(i).holder());
            names.putAll(cloning.kept().get(i).nodes());
            clones.add(names);
            names.forEach((node, clone) -> {
                if (!lost.contains(node)) {
                    preserved.node(clone, attributesFor(product, node, whole.attributes(clone)));
                    kept.add(clone);
                }
            });
        }
        whole.forEachEdge((from, to, attributes) -> {
            if (kept.contains(from) && kept.contains(to)) {
                preserved.edge(from, to, attributes);
            }
        });
        Homomorphism arrow = cloning.rule().restrictive();
        Rule rule = Rule.restricting(Homomorphism.of(preserved.build(), arrow.target(), arrow::apply));
        applied = hierarchy.rewrite(ACTION_GRAPH, rule, cloning.match());
    }

    /** One clone of the protoform for each product, each with a marker for all that the protoform contains. */
    private MetaRule cloning() {
        NodeId protoform = anatomy.protoform().id();
        Attributes attributes = hierarchy.graph(ACTION_GRAPH).attributes(protoform);
        Graph left = Graph.builder().node(protoform, attributes).build();
        List<NodeId> holders = IntStream.range(0, products.size())
                .mapToObj(i -> NodeId.of("product " + i))
                .toList();
        GraphBuilder preserved = Graph.builder();
        holders.forEach(holder -> preserved.node(holder, attributes));
        MetaRule meta = MetaRule.of(Rule.restricting(Homomorphism.of(preserved.build(), left, any -> protoform)))
                .marking(protoform);
        for (NodeId holder : holders) {
            meta = meta.keepingIn(holder);
        }
        return meta;
    }

    private Attributes attributesFor(Product product, NodeId node, Attributes attributes) {
        Entity.ResidueNode residue = residues.get(node);
        if (residue == null) {
            return keeping(attributes, Vocabulary.VARIANT, ValueSet.of(product.name()));
        }
        AminoAcids.Has has = aminoAcids.of(product, residue);
        Attributes kept = keeping(attributes, Vocabulary.AMINO_ACID, Vocabulary.letterSet(has.letters()));
        return has.certain() ? kept : keeping(kept, Vocabulary.TEST, ValueSet.of(true));
    }

    private static Attributes keeping(Attributes attributes, String name, ValueSet kept) {
        return attributes.difference(Attributes.of(name, attributes.get(name).difference(kept)));
    }

    /** For each product by name, why it cannot be this molecule of a nugget; empty for those that can. */
    Map<String, Optional<String>> judge(GraphId nugget, Molecule molecule) {
        Map<String, Optional<String>> verdicts = new LinkedHashMap<>();
        for (int product = 0; product < products.size(); product++) {
            verdicts.put(products.get(product).name(), Optional.ofNullable(objection(nugget, molecule, product)));
        }
        return verdicts;
    }

    private @Nullable String objection(GraphId nugget, Molecule molecule, int product) {
        Attributes whole = requireNonNull(copy(nugget, molecule.node(), molecule.protoform(), product));
        if (molecule.variant() != null && whole.get(Vocabulary.VARIANT).isEmpty()) {
            return "only the variant " + molecule.variant() + " takes part";
        }
        for (Molecule.PartTest test : molecule.parts()) {
            if (copy(nugget, test.node(), test.part(), product) == null) {
                return "it lacks " + test.part().label();
            }
        }
        for (Molecule.ResidueTest test : molecule.residues()) {
            Attributes left = copy(nugget, test.node(), test.residue(), product);
            if (left == null) {
                return "it lacks "
                        + (test.present()
                                ? test.label()
                                : "the residue at " + test.residue().position());
            }
            boolean hasOne = !left.get(Vocabulary.AMINO_ACID).isEmpty();
            if (test.present() ? !hasOne : hasOne && Vocabulary.holds(left, Vocabulary.TEST, false)) {
                return failure(test, aminoAcids.of(products.get(product), test.residue()));
            }
        }
        for (Molecule.StateTest test : molecule.states()) {
            if (copy(nugget, test.node(), test.state(), product) == null) {
                return "it lacks the " + test.state().label();
            }
        }
        return null;
    }

    private static String failure(Molecule.ResidueTest test, AminoAcids.Has has) {
        if (!has.certain()) {
            return "it does not set " + test.label() + " as another product does, and the wild type there is unknown";
        }
        Integer position = test.residue().position();
        if (test.present()) {
            return "it has " + Residue.name(has.letters().substring(0, 1), position) + ", not " + test.label();
        }
        String hit = has.letters()
                .chars()
                .mapToObj(Character::toString)
                .filter(test.aminoAcids()::contains)
                .findFirst()
                .orElseThrow();
        return "it has " + Residue.name(hit, position) + ", which prevents this";
    }

    /** The attributes of a product's copy of a nugget's node, or null if propagation left it none. */
    private @Nullable Attributes copy(GraphId nugget, NodeId node, Entity type, int product) {
        Map<NodeId, NodeId> copies = requireNonNull(applied).copiesOf(nugget, node);
        if (copies == null) {
            // A node that just one product has is neither cloned nor deleted. It stays, as that product's alone.
            return variants.get(product).lost().contains(type.id())
                    ? null
                    : hierarchy.graph(nugget).attributes(node);
        }
        NodeId copy = copies.get(clones.get(product).get(type.id()));
        return copy == null ? null : hierarchy.graph(nugget).attributes(copy);
    }
}
