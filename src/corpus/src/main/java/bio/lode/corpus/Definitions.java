package bio.lode.corpus;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.editing.LooseEnds;
import bio.lode.corpus.internal.instantiation.Losses;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.text.internal.Typed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A corpus's protein definitions, kept one product to an entry. */
final class Definitions {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;

    Definitions(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
    }

    List<String> add(Definition definition) {
        String accession = accessionOf(definition.protein());
        NodeId protoform = actionGraph.protoform(accession);
        List<String> warnings = new ArrayList<>();
        if (protoform == null) {
            warnings.add("no interaction mentions " + accession + " yet");
        }
        for (Product product : definition.products()) {
            if (protoform != null) {
                Losses.of(actionGraph, new Entities(actionGraph).anatomy(protoform), product, warnings::add);
            }
            Shelf.Key key = keyOf(accession, product.name());
            Shelf.Entry replaced = key.in(hierarchy);
            Shelf.Entry entry = Shelf.Entry.of(accession, Definition.of(accession, product));
            if (replaced != null && !replaced.equals(entry)) {
                warnings.add(
                        "the product %s of %s replaces an earlier one".formatted(product.name(), definition.protein()));
            }
            key.set(hierarchy, entry);
        }
        return warnings;
    }

    List<Entity> lostBy(String protein, Product product) {
        NodeId protoform = actionGraph.protoform(accessionOf(protein));
        if (protoform == null) {
            return List.of();
        }
        Anatomy anatomy = new Entities(actionGraph).anatomy(protoform);
        Set<NodeId> lost = Losses.of(actionGraph, anatomy, product, warning -> {});
        return Stream.of(anatomy.parts(), anatomy.residues(), anatomy.states())
                .<Entity>flatMap(List::stream)
                .filter(entity -> lost.contains(entity.id()))
                .toList();
    }

    void remove(String protein, List<String> products) {
        String accession = accessionOf(protein);
        Set<Shelf.Key> known = Shelf.DEFINITIONS.about(hierarchy, accession).keySet();
        if (known.isEmpty()) {
            throw new KnowledgeException(protein + " has no definition");
        }
        for (String product : products) {
            if (!known.contains(keyOf(accession, product))) {
                String names = Shelf.DEFINITIONS.about(hierarchy, accession).values().stream()
                        .map(one -> one.products().get(0).name())
                        .collect(Collectors.joining(", "));
                throw new KnowledgeException(protein + " has no product " + product + ", only " + names);
            }
        }
        Collection<Shelf.Key> removed = products.isEmpty()
                ? known
                : products.stream().map(name -> keyOf(accession, name)).toList();
        Map<Shelf.Key, String> loose =
                LooseEnds.leftBy(hierarchy, actionGraph, () -> removed.forEach(key -> key.set(hierarchy, null)));
        if (!loose.isEmpty()) {
            throw new KnowledgeException("without it, " + String.join("; ", loose.values()));
        }
    }

    List<Definition> all() {
        return joined(Shelf.DEFINITIONS.all(hierarchy).values().stream());
    }

    /** Those of some proteins, by accession. */
    List<Definition> of(Collection<String> accessions) {
        return joined(accessions.stream()
                .flatMap(accession -> Shelf.DEFINITIONS.about(hierarchy, accession).values().stream()));
    }

    private static List<Definition> joined(Stream<Definition> entries) {
        Map<String, List<Product>> products = new TreeMap<>();
        entries.forEach(one -> products.computeIfAbsent(one.protein(), any -> new ArrayList<>())
                .addAll(one.products()));
        return products.entrySet().stream()
                .map(entry -> new Definition(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Shelf.Key keyOf(String accession, String product) {
        return Shelf.DEFINITIONS.key(accession + "\n" + product);
    }

    private String accessionOf(String protein) {
        NodeId node = actionGraph.named(protein);
        String id = Accessions.normalised(Typed.trim(protein));
        if (node == null && !Accessions.isAccession(id)) {
            throw new KnowledgeException("the corpus has no protein " + protein + "; name it by its UniProt accession");
        }
        return node == null
                ? new Reviser(actionGraph).reading().accession(Accessions.base(id))
                : actionGraph.accessionOf(node);
    }
}
