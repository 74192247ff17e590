package bio.lode.corpus.internal.aggregation;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.anatomy.PartResolver;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.internal.draft.Identification.Identified;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One protein during an aggregation: what the action graph has, and what it is to have when the bookkeeping is done. */
final class Sheet {
    final NodeId protoform;

    /** Those in the action graph; none for a new protein. */
    final Map<NodeId, Part> storedParts;

    /** Symbols, synonyms and the like, to be added to the protoform. */
    Attributes learned = Attributes.NONE;

    /** By position, the wild-type amino acids that sources give. */
    final Map<Integer, Set<String>> wildTypes = new TreeMap<>();

    /** Residues and inferred sites that nuggets have just brought into the action graph. */
    final List<NodeId> newComponents = new ArrayList<>();

    /** The states that new nuggets test or set. */
    final Set<NodeId> testedStates = new HashSet<>();

    /** Whether it has learned something that can give cause for a flag. */
    boolean mayNeedReview;

    private final Set<Mention> newMentions = new HashSet<>();
    private Map<NodeId, Part> parts;
    private final Map<Mention, NodeId> nodes = new HashMap<>();
    private final Map<Integer, NodeId> sitesAround = new HashMap<>();
    private boolean reshaped;

    Sheet(NodeId protoform, Map<NodeId, Part> storedParts) {
        this.protoform = protoform;
        this.storedParts = storedParts;
        this.parts = storedParts;
        index();
    }

    private void index() {
        nodes.clear();
        sitesAround.clear();
        parts.forEach((node, part) -> part.mentions().forEach(mention -> {
            nodes.put(mention, node);
            if (part.kind() == Kind.SITE && mention.positions().size() == 1) {
                sitesAround.put(mention.positions().first(), node);
            }
        }));
    }

    void learn(Mention mention) {
        if (!nodes.containsKey(mention)) {
            newMentions.add(mention);
        }
    }

    /** Works out the parts anew if there are new mentions. A part keeps the node of its most trusted old mention. */
    boolean resolve(Semantics semantics) {
        if (newMentions.isEmpty()) {
            return false;
        }
        newMentions.addAll(nodes.keySet());
        Map<NodeId, Part> resolved = new LinkedHashMap<>();
        for (Part part : PartResolver.resolve(newMentions, semantics)) {
            NodeId node = part.mentions().stream()
                    .map(nodes::get)
                    .filter(old -> old != null && !resolved.containsKey(old))
                    .findFirst()
                    .orElseGet(NodeId::fresh);
            resolved.put(node, part);
        }
        newMentions.clear();
        parts = resolved;
        mayNeedReview |= resolved.values().stream().anyMatch(Part::ambiguous);
        reshaped = true;
        index();
        return true;
    }

    /** Calls for the bookkeeping of containment even if nothing new arrives. */
    void disturb() {
        reshaped = true;
    }

    boolean needsContainment() {
        return reshaped || !newComponents.isEmpty();
    }

    Map<NodeId, Part> parts() {
        return parts;
    }

    Identified identify(Mention mention) {
        NodeId node = nodes.get(mention);
        if (node == null) {
            throw new IllegalStateException("no part answers to the " + mention.kind() + " " + mention.descriptor());
        }
        return new Identified(node, parts.get(node));
    }

    /** Whether the nuggets that use a stored part would be drawn the same today. */
    boolean isUnchanged(NodeId stored) {
        Part before = requireNonNull(storedParts.get(stored));
        Part after = parts.get(stored);
        return after != null
                && after.actsLike(before)
                && before.mentions().stream().allMatch(mention -> stored.equals(nodes.get(mention)));
    }

    static List<Identified> regionsOf(Map<NodeId, Part> parts, NodeId family) {
        List<Identified> regions = new ArrayList<>(1);
        parts.forEach((node, part) -> {
            if (part.families().contains(family)) {
                regions.add(new Identified(node, part));
            }
        });
        return regions;
    }

    Set<Integer> positionsWithSites() {
        return sitesAround.keySet();
    }

    @Nullable
    Identified siteAround(int position) {
        NodeId node = sitesAround.get(position);
        return node == null ? null : new Identified(node, parts.get(node));
    }
}
