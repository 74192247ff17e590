package bio.lode.corpus.internal.aggregation;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.anatomy.PartResolver;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Identification.Identified;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One protein during an aggregation. When the bookkeeping is done, the action graph has what it had, less what the
 * sheet has forgotten, and with all that the sheet has learned.
 */
final class Sheet {
    private static final Attributes ALL_NAMES = Stream.of(
                    Vocabulary.SYMBOL,
                    Vocabulary.SYNONYMS,
                    Vocabulary.XREFS,
                    Vocabulary.REFERENCE_SYMBOL,
                    Vocabulary.REFERENCE_SYNONYMS,
                    Vocabulary.SEQUENCE,
                    Vocabulary.GROUNDED)
            .map(name -> Attributes.of(name, ValueSet.universal()))
            .reduce(Attributes.NONE, Attributes::union);

    final NodeId protoform;

    /** Those in the action graph; none for a new protein. */
    final Map<NodeId, Part> storedParts;

    /** Symbols, synonyms and the like. */
    Attributes learned = Attributes.NONE;

    Attributes forgotten = Attributes.NONE;

    /** By position, the wild-type amino acids that sources give. */
    final Map<Integer, Set<String>> wildTypes = new TreeMap<>();

    final List<Said.WildType> forgottenWildTypes = new ArrayList<>(0);

    /** What nuggets have just brought into the action graph, and still lacks its identity there. */
    final List<NewNode> newNodes = new ArrayList<>();

    /** The states that new nuggets test or set. */
    final Set<NodeId> testedStates = new HashSet<>();

    /** Whether it has learned something that can give cause for a flag. */
    boolean mayNeedReview;

    /** Whether it has forgotten everything, because its rulings or reference facts have changed. */
    boolean startsOver;

    private final Set<Mention> learnedMentions = new HashSet<>();
    private final Set<Mention> forgottenMentions = new HashSet<>();
    private Map<NodeId, Part> parts;
    private final Map<Mention, NodeId> nodes = new HashMap<>();
    private final Map<Integer, NodeId> sitesAround = new HashMap<>();
    private boolean reshaped;

    /** A component is a residue or an inferred site, which has yet to be put in the parts that it lies in. */
    record NewNode(NodeId node, String identity, boolean isComponent) {}

    Sheet(NodeId protoform, Map<NodeId, Part> storedParts) {
        this.protoform = protoform;
        this.storedParts = storedParts;
        this.parts = storedParts;
        index();
    }

    private void index() {
        nodes.clear();
        sitesAround.clear();
        Set<Integer> contested = new HashSet<>();
        parts.forEach((node, part) -> part.mentions().forEach(mention -> {
            nodes.put(mention, node);
            List<Mention.Held> holds = mention.holds();
            if (part.kind() == Kind.SITE
                    && !holds.isEmpty()
                    && holds.get(0).position() == holds.get(holds.size() - 1).position()) {
                NodeId other = sitesAround.put(holds.get(0).position(), node);
                if (other != null && !other.equals(node)) {
                    contested.add(holds.get(0).position());
                }
            }
        }));
        sitesAround.keySet().removeAll(contested);
    }

    void learn(Attributes names) {
        learned = learned.union(names);
    }

    void learn(Mention mention) {
        learnedMentions.add(mention);
    }

    void forget(Mention mention) {
        forgottenMentions.add(mention);
    }

    void startOver() {
        startsOver = true;
        reshaped = true;
        forgotten = ALL_NAMES;
        forgottenMentions.addAll(nodes.keySet());
    }

    /** Works out the parts anew if the mentions have changed. A part keeps the node of its most trusted old mention. */
    boolean resolve(Semantics semantics) {
        if (nodes.keySet().containsAll(learnedMentions) && learnedMentions.containsAll(forgottenMentions)) {
            return false;
        }
        Set<Mention> mentions = new HashSet<>(nodes.keySet());
        mentions.removeAll(forgottenMentions);
        mentions.addAll(learnedMentions);
        // Pinning changes a mention, but not its gist.
        Map<String, NodeId> byGist = new HashMap<>();
        forgottenMentions.stream()
                .sorted(Mention.BY_AUTHORITY)
                .forEach(old -> byGist.putIfAbsent(old.gist(), nodes.get(old)));
        Map<NodeId, Part> resolved = new LinkedHashMap<>();
        for (Part part : PartResolver.resolve(mentions, semantics)) {
            NodeId node = part.mentions().stream()
                    .map(mention -> nodes.containsKey(mention) || byGist.isEmpty()
                            ? nodes.get(mention)
                            : byGist.get(mention.gist()))
                    .filter(old -> old != null && !resolved.containsKey(old))
                    .findFirst()
                    .orElseGet(NodeId::fresh);
            resolved.put(node, part);
        }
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
        return reshaped || newNodes.stream().anyMatch(NewNode::isComponent);
    }

    Map<NodeId, Part> parts() {
        return parts;
    }

    boolean knows(Mention mention) {
        return nodes.containsKey(mention);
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
                && before.mentions().stream().allMatch(mention -> stored.equals(nodes.getOrDefault(mention, stored)))
                && (before.kind() == Kind.REGION || before.mentions().stream().allMatch(after.mentions()::contains));
    }

    static List<Identified> partsWhere(Map<NodeId, Part> parts, Predicate<Part> test) {
        List<Identified> found = new ArrayList<>(1);
        parts.forEach((node, part) -> {
            if (test.test(part)) {
                found.add(new Identified(node, part));
            }
        });
        return found;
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
