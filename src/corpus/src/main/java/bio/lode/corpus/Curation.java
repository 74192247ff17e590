package bio.lode.corpus;

import bio.lode.corpus.condition.Amendment;
import bio.lode.corpus.condition.Condition;
import bio.lode.corpus.condition.Selection;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.editing.ActionEdits;
import bio.lode.corpus.internal.editing.ClaimEdits;
import bio.lode.corpus.internal.editing.ConditionRulings;
import bio.lode.corpus.internal.editing.IdentityEdits;
import bio.lode.corpus.internal.editing.LooseEnds;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.ComponentNesting;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A curator's edits of a corpus. Each is all or nothing, is refused with a {@link KnowledgeException}, and returns
 * warnings about the definitions, models and earlier edits that it leaves without their subject.
 *
 * <p>Statements are kept word for word. An edit of identity is a ruling on how to read them, which holds for later
 * statements too. After any edit the corpus is as if it had always been so.
 */
public final class Curation {
    private final Corpus corpus;
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final ClaimEdits claims;

    Curation(Corpus corpus, Hierarchy hierarchy, ActionGraph actionGraph, String author, Instant time) {
        this.corpus = corpus;
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
        this.claims = new ClaimEdits(hierarchy, actionGraph, author, time);
    }

    /** Also removes whatever only these nuggets had brought: actions, states, residues, parts and proteins. */
    public List<String> remove(List<GraphId> nuggets) {
        return revise(claims.without(nuggets));
    }

    /**
     * Removes the {@linkplain Corpus#nuggetsNeeding nuggets that need} a protein or a component of one. A protein takes
     * along its definition and the edits of its parts.
     */
    public List<String> remove(Entity entity) {
        if (entity instanceof Entity.ProtoformNode protein) {
            return revise(claims.without(protein));
        }
        List<GraphId> nuggets = ComponentNesting.nuggetsNeeding(actionGraph, entity);
        if (nuggets.isEmpty()) {
            throw new KnowledgeException("no interaction needs %s or anything in it, so there is nothing to remove"
                    .formatted(entity.fullLabel()));
        }
        List<String> warnings = new ArrayList<>(remove(nuggets));
        if (actionGraph.graph().contains(entity.id())) {
            warnings.add(entity.fullLabel() + " stays on the protein, since the reference facts, a ruling or another"
                    + " statement describe it; no interaction needs it now");
        }
        return List.copyOf(warnings);
    }

    /**
     * Puts another interaction in a nugget's place. The nugget keeps its id, and its rate unless the statement has one
     * or is another kind of reaction. Its splits hold for the new interaction too, wherever that mentions the same things.
     *
     * @param keepEvidence whether the old evidence supports the new interaction too
     */
    public List<String> replace(GraphId nugget, Statement statement, boolean keepEvidence) {
        return corpus.atomically(() -> {
            Rewording.carrySplits(corpus, claims.firstInteractionOf(nugget), statement.interaction());
            return revise(claims.replace(nugget, statement, keepEvidence));
        });
    }

    /** Overrules the sources' rates; null leaves the nugget to the model's default. */
    public List<String> setRate(GraphId nugget, @Nullable Rate rate) {
        return revise(claims.setRate(nugget, rate));
    }

    /** Takes the place of the sources' descriptions; a blank one brings them back. */
    public List<String> describe(GraphId nugget, String description) {
        return revise(claims.describe(nugget, description));
    }

    public List<String> addEvidence(GraphId nugget, Evidence evidence) {
        return revise(claims.addEvidence(nugget, evidence));
    }

    /** The evidence is given by its place in {@link Nugget#evidence()}. A nugget's last evidence cannot be removed. */
    public List<String> removeEvidence(GraphId nugget, int index) {
        return revise(claims.removeEvidence(nugget, index));
    }

    public List<String> setStatus(GraphId nugget, int index, Evidence.Status status) {
        return revise(claims.setStatus(nugget, index, status));
    }

    /** Makes two proteins one, or two regions, sites, residues or states of one protein. The first keeps its name. */
    public List<String> merge(Entity kept, Entity absorbed) {
        return editIdentity(edits -> edits.merge(kept, absorbed));
    }

    /**
     * Makes the activity of each protein that of its domain, wherever it has just these two. Databases say that a kinase
     * is activated, while its rules need the kinase domain to be.
     */
    public List<String> mergeActivities() {
        return change(() -> corpus.proteins().forEach(protein -> {
            List<Entity.StateNode> activities = protein.states().stream()
                    .filter(state -> state.name().equals(StateWords.ACTIVITY))
                    .toList();
            if (activities.size() == 2
                    && activities.get(0).carrier() instanceof Entity.ProtoformNode
                    && activities.get(1).carrier() instanceof Entity.PartNode) {
                new IdentityEdits(hierarchy, actionGraph).merge(activities.get(1), activities.get(0));
            }
        }));
    }

    /** Makes the actions of two nuggets one mechanism, so that the partners of one place compete for it. */
    public List<String> mergeActions(GraphId nugget, GraphId other) {
        return change(() -> new ActionEdits(hierarchy, actionGraph).merge(read(List.of(nugget, other))));
    }

    /** In these nuggets the protein is another, which is named by accession or symbol. */
    public List<String> split(Entity.ProtoformNode protein, List<GraphId> nuggets, String otherProtein) {
        return editIdentity(edits -> edits.split(protein, claims.existing(nuggets), otherProtein));
    }

    /** In these nuggets the region or site is another, which has the given description. */
    public List<String> split(Entity.PartNode part, List<GraphId> nuggets, Descriptor otherPart) {
        return editIdentity(edits -> edits.split(part, claims.existing(nuggets), otherPart));
    }

    /** In these nuggets the residue is the one at another position. */
    public List<String> split(Entity.ResidueNode residue, List<GraphId> nuggets, int otherPosition) {
        return editIdentity(edits -> edits.split(residue, claims.existing(nuggets), Integer.toString(otherPosition)));
    }

    /** In these nuggets the state is another of the same carrier. */
    public List<String> split(Entity.StateNode state, List<GraphId> nuggets, String otherName) {
        return editIdentity(edits -> edits.split(state, claims.existing(nuggets), otherName));
    }

    /** Gives these nuggets, which share an action with others, an action of their own. */
    public List<String> splitAction(List<GraphId> nuggets) {
        return change(() -> new ActionEdits(hierarchy, actionGraph).split(read(nuggets)));
    }

    public List<String> locate(Entity.PartNode part, Span span) {
        return editIdentity(edits -> edits.locate(part, span));
    }

    public List<String> rename(Entity.PartNode part, String name) {
        return editIdentity(edits -> edits.rename(part, name));
    }

    /**
     * Changes a mechanism once, and not nugget by nugget (the update problem of thesis 1.3): "every binding by this SH2
     * domain also needs S90", for later statements too.
     *
     * @param exemptContradicted whether to go ahead if some nuggets cannot have the condition, and flag those. If not,
     *     the corpus stays as it is, and the result tells what would have happened
     */
    public Amendment require(Selection selection, Condition condition, boolean exemptContradicted) {
        return new ConditionRulings(hierarchy, actionGraph, selection, condition)
                .add(amendment -> exemptContradicted || amendment.contradicted().isEmpty());
    }

    /** Takes back such a requirement, and leaves the condition out of the statements that the corpus has now. */
    public Amendment drop(Selection selection, Condition condition) {
        return new ConditionRulings(hierarchy, actionGraph, selection, condition).drop();
    }

    private List<String> editIdentity(Consumer<IdentityEdits> edit) {
        return change(() -> edit.accept(new IdentityEdits(hierarchy, actionGraph)));
    }

    private List<String> revise(Revision revision) {
        return change(() -> new Reviser(actionGraph).apply(hierarchy, revision));
    }

    private List<String> change(Runnable change) {
        return corpus.atomically(() ->
                List.copyOf(LooseEnds.leftBy(hierarchy, actionGraph, change).values()));
    }

    private List<Nugget> read(List<GraphId> nuggets) {
        return claims.existing(nuggets).stream()
                .map(id -> corpus.nugget(id).orElseThrow())
                .toList();
    }
}
