package bio.lode.corpus.internal.aggregation;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.anatomy.PartResolver;
import bio.lode.corpus.internal.draft.Identification.Identified;
import bio.lode.corpus.internal.draft.Identities;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One protein's regions and sites during an aggregation, as they are stored and as they come to be.
 *
 * <p>A hub has thousands of sites that are known by their residues alone, and what happens to one of those seldom bears
 * on another. So they are read only at the positions that the work touches. The other parts, the landmarks, are always
 * read; a change that involves one of them reads everything.
 */
final class PartIndex {
    private final ActionGraph actionGraph;
    private final NodeId protoform;

    private final Map<NodeId, Part> stored = new LinkedHashMap<>();
    private Map<NodeId, Part> current = new LinkedHashMap<>();
    private final Map<Mention, NodeId> nodes = Tables.map();
    private final Map<Integer, Set<NodeId>> sitesAround = new HashMap<>();
    private final Set<Mention> learned = Tables.set();
    private final Set<Mention> forgotten = Tables.set();

    /** The sites that were the only ones around a residue, and so were inferred for it, but are no longer. */
    private final Set<NodeId> displaced = new HashSet<>();

    /** Those whose sites have been read; null once all have. */
    private @Nullable Set<Integer> positions;

    private boolean startsOver;

    PartIndex(ActionGraph actionGraph, NodeId protoform) {
        this.actionGraph = actionGraph;
        this.protoform = protoform;
        if (actionGraph.graph().contains(protoform)) {
            positions = new TreeSet<>();
            actionGraph.landmarksOf(protoform).forEach(this::read);
        }
    }

    private void read(NodeId node) {
        Part part = stored.containsKey(node) ? null : actionGraph.part(node);
        if (part != null) {
            stored.put(node, part);
            current.put(node, part);
            index(node, part);
        }
    }

    void readAt(int position) {
        if (positions != null && positions.add(position)) {
            NodeId residue = actionGraph.withIdentity(Identities.residue(protoform, position, ""));
            if (residue != null) {
                actionGraph.graph().successors(residue).forEach(this::read);
            }
        }
    }

    private void readAround(Mention mention) {
        if (mention.kind() == Kind.SITE) {
            mention.holds().forEach(held -> readAt(held.position()));
        }
    }

    PartIndex readAll() {
        if (positions != null) {
            positions = null;
            actionGraph.graph().predecessors(protoform).forEach(this::read);
        }
        return this;
    }

    private void index(NodeId node, Part part) {
        for (Mention mention : part.mentions()) {
            nodes.put(mention, node);
            List<Mention.Held> holds = mention.holds();
            if (part.kind() == Kind.SITE
                    && !holds.isEmpty()
                    && holds.get(0).position() == holds.get(holds.size() - 1).position()) {
                sitesAround
                        .computeIfAbsent(holds.get(0).position(), any -> new HashSet<>(2))
                        .add(node);
            }
        }
    }

    void learn(Mention mention) {
        readAround(mention);
        learned.add(mention);
    }

    void forget(Mention mention) {
        readAround(mention);
        forgotten.add(mention);
    }

    /** The parts are then worked out anew even if the same is learned again, since the families may have changed. */
    void forgetAll() {
        startsOver = true;
        forgotten.addAll(readAll().nodes.keySet());
    }

    /** Works out the parts anew if the mentions have changed. A part keeps the node of its most trusted old mention. */
    boolean resolve() {
        List<Mention> changed = Stream.concat(
                        learned.stream().filter(mention -> !nodes.containsKey(mention)),
                        forgotten.stream().filter(mention -> !learned.contains(mention)))
                .toList();
        if (changed.isEmpty() && !startsOver) {
            return false;
        }
        if (positions != null && involvesLandmark(changed)) {
            readAll();
        }
        Set<Mention> mentions = Tables.setOf(nodes.keySet());
        mentions.removeAll(forgotten);
        mentions.addAll(learned);
        current = filed(
                positions == null ? PartResolver.resolve(mentions, actionGraph.semantics()) : resolveSites(mentions));
        Map<Integer, Set<NodeId>> before = Map.copyOf(sitesAround);
        nodes.clear();
        sitesAround.clear();
        current.forEach(this::index);
        before.forEach((position, around) -> {
            if (around.size() == 1 && !around.equals(sitesAround.get(position))) {
                displaced.addAll(around);
            }
        });
        return true;
    }

    /** A site that is known by name or rank alone may be any other, so every change of a site involves it. */
    private boolean involvesLandmark(List<Mention> changed) {
        if (changed.stream().anyMatch(Mention::isLandmark)) {
            return true;
        }
        NavigableSet<Integer> touched = new TreeSet<>();
        changed.forEach(mention -> touched.addAll(mention.positions()));
        return current.values().stream()
                .filter(part -> part.kind() == Kind.SITE && part.isLandmark())
                .flatMap(part -> part.mentions().stream())
                .anyMatch(mention -> mayMeet(mention, touched));
    }

    private static boolean mayMeet(Mention site, NavigableSet<Integer> touched) {
        Span span = site.descriptor().span();
        return (span == null
                        ? site.holds().isEmpty()
                        : !touched.subSet(span.start(), true, span.end(), true).isEmpty())
                || site.holds().stream().anyMatch(held -> touched.contains(held.position()));
    }

    /** The landmarks stay as they are, and each of the other sites is the mentions of one set of residues. */
    private List<Part> resolveSites(Set<Mention> mentions) {
        List<Part> parts = new ArrayList<>(current.values());
        parts.removeIf(part -> !part.isLandmark());
        parts.forEach(part -> part.mentions().forEach(mentions::remove));
        parts.addAll(PartResolver.resolve(mentions, actionGraph.semantics()));
        return parts;
    }

    private Map<NodeId, Part> filed(List<Part> parts) {
        // Pinning changes a mention, but not its gist.
        Map<String, NodeId> byGist = new HashMap<>();
        forgotten.stream().sorted(Mention.BY_AUTHORITY).forEach(old -> byGist.putIfAbsent(old.gist(), nodes.get(old)));
        Map<NodeId, Part> filed = new LinkedHashMap<>();
        for (Part part : parts) {
            NodeId node = part.mentions().stream()
                    .map(mention -> nodes.containsKey(mention) || byGist.isEmpty()
                            ? nodes.get(mention)
                            : byGist.get(mention.gist()))
                    .filter(old -> old != null && !filed.containsKey(old))
                    .findFirst()
                    .orElseGet(NodeId::fresh);
            filed.put(node, part);
        }
        return filed;
    }

    /** Those that have been read, as the action graph has them. */
    Map<NodeId, Part> stored() {
        return stored;
    }

    /** Those that have been read, as they are to be. */
    Map<NodeId, Part> current() {
        return current;
    }

    /** The positions at which all sites have been read; null if they have been read everywhere. */
    @Nullable
    Set<Integer> positions() {
        return positions;
    }

    boolean knows(Mention mention) {
        readAround(mention);
        return nodes.containsKey(mention);
    }

    Identified identify(Mention mention) {
        readAround(mention);
        NodeId node = nodes.get(mention);
        if (node == null) {
            throw new IllegalStateException("no part answers to the " + mention.kind() + " " + mention.descriptor());
        }
        return new Identified(node, current.get(node));
    }

    /** Whether the nuggets that use a stored part would be drawn the same today. */
    boolean isUnchanged(NodeId node) {
        Part before = requireNonNull(stored.get(node));
        Part after = current.get(node);
        return after != null
                && !displaced.contains(node)
                && after.actsLike(before)
                && before.mentions().stream().allMatch(mention -> node.equals(nodes.getOrDefault(mention, node)))
                && (before.kind() == Kind.REGION || before.mentions().stream().allMatch(after.mentions()::contains));
    }

    static List<Identified> where(Map<NodeId, Part> parts, Predicate<Part> test) {
        List<Identified> found = new ArrayList<>(1);
        parts.forEach((node, part) -> {
            if (test.test(part)) {
                found.add(new Identified(node, part));
            }
        });
        return found;
    }

    /** Among the positions that have been read. */
    List<Integer> positionsWithSites() {
        return sitesAround.keySet().stream()
                .filter(position -> requireNonNull(sitesAround.get(position)).size() == 1)
                .toList();
    }

    /** Null also where several sites lie around just this residue. */
    @Nullable
    Identified siteAround(int position) {
        readAt(position);
        Set<NodeId> around = sitesAround.getOrDefault(position, Set.of());
        NodeId node = around.size() == 1 ? around.iterator().next() : null;
        return node == null ? null : new Identified(node, current.get(node));
    }
}
