package bio.lode.importers.kami;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.importers.json.internal.JsonOutput;
import bio.lode.importers.kami.internal.EvidenceJson;
import bio.lode.importers.regraph.internal.GraphWriter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Redraws a corpus's graphs in KAMI's meta-model, which has fewer attributes and keeps positions on edges. */
final class KamiGraphs {
    private static final GraphId META_MODEL = GraphId.of("meta_model");
    private static final GraphId ACTION_GRAPH = GraphId.of("action_graph");
    private static final List<String> POSITIONS = List.of("start", "end", "order");
    private static final Map<Kind, List<String>> ATTRIBUTES = Map.of(
            Kind.PROTOFORM, List.of("uniprotid", "variant_name", "canonical_sequence"),
            Kind.REGION, List.of("name", "interproid", "label"),
            Kind.SITE, List.of("name", "interproid", "label"),
            Kind.RESIDUE, List.of("aa", "canonical_aa", "test"),
            Kind.STATE, List.of("name", "test"),
            Kind.MOD, List.of("value"),
            Kind.BND, List.of("type", "test"));

    private final HierarchyView hierarchy;
    private final Graph actionGraph;
    private final String corpusId;

    /** For the nodes of the action graph, ids that can be read, in an order that follows from the content. */
    private final Map<NodeId, NodeId> ids = new LinkedHashMap<>();

    private final Set<NodeId> taken = new HashSet<>();

    /** What the action graph must have beyond its own attributes: names, and the rates of its nuggets. */
    private final Map<NodeId, Attributes> further = new HashMap<>();

    KamiGraphs(Corpus corpus, String corpusId) {
        this.hierarchy = corpus.hierarchy();
        this.actionGraph = hierarchy.graph(ACTION_GRAPH);
        this.corpusId = corpusId;
        for (Anatomy protein : corpus.proteins()) {
            Entity.ProtoformNode protoform = protein.protoform();
            name(protoform.id(), protoform.accession());
            further.put(protoform.id(), namesOf(protein));
            Stream.of(protein.parts(), protein.residues(), protein.states())
                    .<Entity>flatMap(List::stream)
                    .forEach(entity -> name(entity.id(), protoform.accession() + "_" + entity.label()));
        }
    }

    private Attributes namesOf(Anatomy protein) {
        List<Value> xrefs = actionGraph.attributes(protein.protoform().id()).texts("xrefs").stream()
                .<Value>map(xref -> new Value.Tuple(
                        Stream.of(xref.split(":", 2)).<Value>map(Value::of).toList()))
                .toList();
        return Attributes.of(
                        "hgnc_symbol",
                        ValueSet.ofTexts(
                                Stream.ofNullable(protein.protoform().symbol()).toList()))
                .with("synonyms", ValueSet.ofTexts(protein.synonyms()))
                .with("xrefs", ValueSet.of(xrefs));
    }

    private void name(NodeId node, String wanted) {
        NodeId id = NodeId.of(wanted.replace(' ', '_'));
        while (!taken.add(id)) {
            id = NodeId.of(id.name() + "_" + taken.size());
        }
        ids.put(node, id);
    }

    ObjectNode nugget(Nugget nugget, String id) {
        Graph graph = hierarchy.graph(nugget.id());
        boolean binds = nugget.reaction() instanceof Reaction.OfBond;
        GraphId template = GraphId.of(binds ? "binding_template" : "modification_template");
        GraphBuilder drawn = Graph.builder();
        ObjectNode typing = JsonOutput.object();
        ObjectNode roles = JsonOutput.object();
        List<String> inferredSites = new ArrayList<>();
        for (NodeId node : graph.nodes().stream().sorted().toList()) {
            NodeId type = typeOf(nugget, node);
            Collection<NodeId> played = hierarchy.related(nugget.id(), node, template);
            Attributes attributes =
                    kept(kindOf(type).isPart() ? actionGraph.attributes(type) : graph.attributes(node), type);
            if (kindOf(type).isAction()) {
                attributes = action(type, attributes, played.isEmpty() ? null : nugget.rate());
            }
            drawn.node(node, attributes);
            typing.put(node.name(), idOf(type).name());
            JsonOutput.putIfAny(
                    roles, node.name(), played.stream().sorted().toList(), role -> roles.textNode(role.name()));
            if (isInferredAnywhere(type)) {
                inferredSites.add(node.name());
            }
        }
        graph.forEachEdge(
                (from, to, none) -> drawn.edge(from, to, positions(typeOf(nugget, from), typeOf(nugget, to))));
        String description = nugget.descriptions().isEmpty()
                ? nugget.sentence()
                : nugget.descriptions().get(0);
        ObjectNode json = JsonOutput.object().put("id", id).put("desc", description);
        json.set("graph", GraphWriter.graph(drawn.build(), id));
        json.set("typing", typing);
        json.set("attrs", GraphWriter.attributes(aboutNugget(binds, description), () -> id));
        json.putArray("template_rel")
                .add(binds ? "bnd_template" : "mod_template")
                .add(roles);
        JsonOutput.putIfAny(json, "evidence", nugget.evidence(), EvidenceJson::write);
        JsonOutput.putIfAny(json, "inferred_sites", inferredSites, json::textNode);
        return json;
    }

    private Attributes aboutNugget(boolean binds, String description) {
        return Attributes.of("type", "nugget")
                .with("interaction_type", ValueSet.of(binds ? "bnd" : "mod"))
                .with("corpus_id", ValueSet.of(corpusId))
                .with("desc", ValueSet.of(description));
    }

    private Attributes action(NodeId type, Attributes attributes, @Nullable Rate rate) {
        if (!ids.containsKey(type)) {
            name(type, kindOf(type).node().name() + "_" + ids.size());
        }
        Attributes rated = rate == null ? Attributes.NONE : Attributes.of("rate", rate.toString());
        further.merge(type, rated, Attributes::union);
        return attributes.union(rated);
    }

    /** A site that a mechanism implies and that has no position must not be taken for a known one of its name. */
    private boolean isInferredAnywhere(NodeId type) {
        Attributes attributes = actionGraph.attributes(type);
        return kindOf(type) == Kind.SITE
                && attributes.get("mention").isEmpty()
                && attributes.get("loc").isEmpty();
    }

    /** To be called after all nuggets are drawn. */
    void putActionGraph(ObjectNode corpus) {
        GraphBuilder drawn = Graph.builder();
        ObjectNode kinds = JsonOutput.object();
        ids.forEach((node, id) -> {
            drawn.node(id, kept(actionGraph.attributes(node), node).union(further.getOrDefault(node, Attributes.NONE)));
            kinds.put(id.name(), kindOf(node).node().name());
        });
        ids.forEach((node, id) -> actionGraph.successors(node).stream()
                .sorted(Comparator.comparing(this::idOf))
                .forEach(next -> drawn.edge(id, idOf(next), positions(node, next))));
        corpus.set("action_graph", GraphWriter.graph(drawn.build(), "the action graph"));
        corpus.set("action_graph_typing", kinds);
    }

    private Attributes kept(Attributes attributes, NodeId type) {
        return only(attributes, requireNonNull(ATTRIBUTES.get(kindOf(type))));
    }

    private Attributes positions(NodeId from, NodeId to) {
        if (kindOf(to).isAction() || kindOf(from).isAction()) {
            return Attributes.NONE;
        }
        return only(actionGraph.attributes(from), kindOf(from) == Kind.RESIDUE ? List.of("loc") : POSITIONS);
    }

    private static Attributes only(Attributes attributes, List<String> names) {
        return names.stream()
                .map(name -> Attributes.of(name, attributes.get(name)))
                .reduce(Attributes.NONE, Attributes::union);
    }

    private NodeId typeOf(Nugget nugget, NodeId node) {
        return hierarchy.typeOf(nugget.id(), node, ACTION_GRAPH);
    }

    private Kind kindOf(NodeId type) {
        return Kind.of(hierarchy.typeOf(ACTION_GRAPH, type, META_MODEL));
    }

    private NodeId idOf(NodeId type) {
        return requireNonNull(ids.get(type));
    }
}
