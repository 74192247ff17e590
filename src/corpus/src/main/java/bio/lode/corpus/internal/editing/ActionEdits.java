package bio.lode.corpus.internal.editing;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static bio.lode.corpus.internal.editing.RulingDraft.require;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.background.TemplateRole;
import bio.lode.corpus.internal.draft.DraftNode;
import bio.lode.corpus.internal.ruling.Digests;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.nugget.Entity.PartNode;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Rules on which nuggets work by one mechanism, by giving their actions a common label. */
public final class ActionEdits {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final RulingDraft rulings;

    public ActionEdits(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
        this.rulings = new RulingDraft(hierarchy, actionGraph);
    }

    public void merge(List<Nugget> nuggets) {
        List<NodeId> actions = actionsOf(nuggets);
        require(actions.size() == 2, "the two interactions share their action already");
        label(usersOf(actions), labelFor(nuggets, true), nuggets, " work by one mechanism");
    }

    /** Whatever happens between the same places goes along, so that a binding keeps its unbinding. */
    public void split(List<Nugget> nuggets) {
        List<NodeId> actions = actionsOf(nuggets);
        require(actions.size() == 1, "the interactions do not share one action");
        List<GraphId> users = usersOf(actions);
        label(
                nuggets.stream().map(Nugget::id).toList(),
                labelFor(nuggets, false),
                nuggets,
                " is a mechanism of its own");
        require(
                !usersOf(actionsOf(nuggets)).containsAll(users),
                "no interaction between other places shares this action, so there is nothing to split it from. Two ways of binding between the same places need a region or site each");
    }

    /** The names under which rulings know a nugget's action: several, if it has been merged. It pins their places. */
    List<String> namesOfAction(Nugget example) {
        pinPlacesOf(actionsOf(List.of(example)));
        List<NodeId> action = actionsOf(List.of(example));
        return usersOf(action).stream()
                .flatMap(nugget -> namesIn(nugget, action).stream())
                .map(DraftNode.ActionName::name)
                .distinct()
                .sorted()
                .toList();
    }

    /** A label holds for all statements about the same places, since different wordings of one fact are one nugget. */
    private void label(List<GraphId> labelled, String label, List<Nugget> named, String words) {
        pinPlacesOf(actionsOf(named));
        List<NodeId> actions = actionsOf(named);
        for (GraphId nugget : labelled) {
            for (DraftNode.ActionName name : namesIn(nugget, actions)) {
                rulings.rule(
                        name.accession(),
                        RulingDraft.ALL_STATEMENTS,
                        new Ruling.SameAction(name.name(), label),
                        quoted(named) + words);
            }
        }
        rulings.apply();
    }

    private List<GraphId> usersOf(List<NodeId> actions) {
        return actions.stream()
                .flatMap(action -> hierarchy.users(ACTION_GRAPH, action))
                .distinct()
                .toList();
    }

    private List<NodeId> actionsOf(List<Nugget> nuggets) {
        List<NodeId> actions =
                nuggets.stream().map(nugget -> actionOf(nugget.id())).distinct().toList();
        require(
                actions.stream().map(actionGraph::kindOf).distinct().count() == 1,
                "a bond and a modification cannot be one action");
        return actions;
    }

    private String labelFor(List<Nugget> nuggets, boolean merge) {
        List<String> statements =
                rulings.statementsOf(nuggets.stream().map(Nugget::id).toList());
        return Digests.of(merge + String.join("", new TreeSet<>(statements)));
    }

    private static String quoted(List<Nugget> nuggets) {
        return nuggets.stream()
                .map(nugget -> "'" + Sentences.briefly(nugget.reaction()) + "'")
                .collect(joining(" and "));
    }

    /** The names under which rulings know the nugget's uses of these actions. */
    private List<DraftNode.ActionName> namesIn(GraphId nugget, List<NodeId> actions) {
        List<DraftNode.ActionName> names = new ArrayList<>();
        Claim first = Claim.allOf(hierarchy.attributes(nugget)).get(0);
        for (DraftNode node : new Reviser(actionGraph).draw(first).nodes()) {
            if (actions.contains(hierarchy.typeOf(nugget, node.id(), ACTION_GRAPH))) {
                DraftNode.ActionName name = node.ruledAs();
                require(name != null, "one of its places is only inferred; state it in an interaction first");
                names.add(requireNonNull(name));
            }
        }
        return names;
    }

    private void pinPlacesOf(List<NodeId> actions) {
        Entities entities = new Entities(actionGraph);
        for (NodeId action : actions) {
            Stream.concat(
                            actionGraph.graph().predecessors(action).stream(),
                            actionGraph.graph().successors(action).stream())
                    .map(entities::of)
                    .map(entity -> entity instanceof StateNode state ? state.carrier() : entity)
                    .filter(entity -> entity instanceof PartNode && actionGraph.part(entity.id()) != null)
                    .forEach(part -> rulings.pin((PartNode) part));
        }
        rulings.apply();
    }

    private NodeId actionOf(GraphId nugget) {
        NodeId mod = TemplateRole.MOD.playerIn(hierarchy, nugget);
        return hierarchy.typeOf(
                nugget, mod != null ? mod : requireNonNull(TemplateRole.BND.playerIn(hierarchy, nugget)), ACTION_GRAPH);
    }
}
