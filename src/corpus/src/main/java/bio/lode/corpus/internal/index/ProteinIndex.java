package bio.lode.corpus.internal.index;

import static java.util.Comparator.comparing;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The proteins by name. They are few beside the nuggets, so a search goes through them all. */
final class ProteinIndex {
    private static final Comparator<Entry> BY_NAME = comparing(
                    (Entry entry) -> entry.protein.protoform(), Entity.BY_CONTENT)
            .thenComparing(entry -> entry.protein.protoform().id());

    private final Map<NodeId, Entry> entries = new HashMap<>();
    private final List<Entry> sorted = new ArrayList<>();
    private final Map<String, Set<NodeId>> byAlias = new HashMap<>();

    private static final class Entry {
        final IndexedProtein protein;
        final List<String> aliases;
        final String text;

        /** Worked out when first asked for, since that reads the whole protein. */
        @Nullable
        List<Flag.OfProtein> flags;

        Entry(IndexedProtein protein) {
            this.protein = protein;
            this.aliases = Stream.concat(
                            Stream.of(
                                    protein.protoform().label(),
                                    protein.protoform().accession()),
                            protein.synonyms().stream())
                    .map(alias -> alias.toLowerCase(Locale.ROOT))
                    .distinct()
                    .toList();
            this.text = String.join("\n", aliases) + "\n"
                    + Objects.toString(protein.name(), "").toLowerCase(Locale.ROOT);
        }
    }

    /** Reads a protein anew, or drops it if it is gone. */
    void update(ActionGraph actionGraph, NodeId node) {
        Entry old = entries.remove(node);
        if (old != null) {
            sorted.remove(Collections.binarySearch(sorted, old, BY_NAME));
            old.aliases.forEach(alias -> byAlias.computeIfPresent(
                    alias, (same, nodes) -> nodes.remove(node) && nodes.isEmpty() ? null : nodes));
        }
        if (actionGraph.graph().contains(node)) {
            Entry entry = new Entry(read(actionGraph, node));
            entries.put(node, entry);
            sorted.add(-1 - Collections.binarySearch(sorted, entry, BY_NAME), entry);
            entry.aliases.forEach(alias ->
                    byAlias.computeIfAbsent(alias, any -> new HashSet<>(2)).add(node));
        }
    }

    private static IndexedProtein read(ActionGraph actionGraph, NodeId node) {
        Entity.ProtoformNode protoform = (Entity.ProtoformNode) new Entities(actionGraph).of(node);
        Attributes attributes = actionGraph.graph().attributes(node);
        ProteinRecord reference = actionGraph.reference(protoform.accession());
        int parts = 0;
        int residues = 0;
        for (NodeId component : actionGraph.graph().predecessors(node)) {
            Kind kind = actionGraph.kindOf(component);
            parts += kind.isPart() ? 1 : 0;
            residues += kind == Kind.RESIDUE ? 1 : 0;
        }
        return new IndexedProtein(
                protoform,
                Entities.synonymsIn(attributes),
                reference == null ? null : reference.name(),
                reference == null ? null : reference.taxon(),
                Vocabulary.holds(attributes, Vocabulary.GROUNDED, true),
                parts,
                residues,
                actionGraph.hierarchy().userCount(Vocabulary.ACTION_GRAPH, node));
    }

    @Nullable
    IndexedProtein get(NodeId node) {
        Entry entry = entries.get(node);
        return entry == null ? null : entry.protein;
    }

    /** Those that have the word as their accession, symbol or a synonym. */
    Collection<NodeId> called(String word) {
        return byAlias.getOrDefault(word, Set.of());
    }

    /** By name, but first those that have the words as their symbol, and next those that have them as an alias. */
    List<IndexedProtein> find(List<String> words) {
        String whole = String.join(" ", words);
        List<IndexedProtein> called = new ArrayList<>();
        List<IndexedProtein> others = new ArrayList<>();
        for (Entry entry : sorted) {
            if (holdsAll(entry.text, words)) {
                (!words.isEmpty() && entry.aliases.contains(whole) ? called : others).add(entry.protein);
            }
        }
        called.sort(comparing(protein -> !protein.protoform().label().equalsIgnoreCase(whole)));
        others.addAll(0, called);
        return Collections.unmodifiableList(others);
    }

    private static boolean holdsAll(String text, List<String> words) {
        for (String word : words) {
            if (!text.contains(word)) {
                return false;
            }
        }
        return true;
    }

    List<Flag.OfProtein> flagsOf(ActionGraph actionGraph, NodeId node) {
        Entry entry = entries.get(node);
        if (entry == null) {
            return List.of();
        }
        if (entry.flags == null) {
            entry.flags = new Entities(actionGraph).anatomy(node).flags();
        }
        return entry.flags;
    }
}
