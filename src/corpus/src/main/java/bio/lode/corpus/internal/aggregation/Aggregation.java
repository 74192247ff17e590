package bio.lode.corpus.internal.aggregation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.background.SemanticMechanism;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Contradiction;
import bio.lode.corpus.internal.draft.Drafter;
import bio.lode.corpus.internal.draft.Drawing;
import bio.lode.corpus.internal.draft.Identities;
import bio.lode.corpus.internal.packaging.Whereabouts;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetFlags;
import bio.lode.corpus.internal.storage.Revision.Filed;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.corpus.nugget.Outcome.Novelty;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One batch of knowledge on its way into a corpus.
 *
 * <p>A nugget is a function of its statement and of the parts of its proteins, and those are a function of all that has
 * been said about them. So the batch first tells each protein what it says about it. Where that changes how older
 * statements read, say because their kinase now has a known domain, their nuggets are taken out and made anew. This is
 * why neither the order of facts nor their division into batches shows in the corpus.
 */
public final class Aggregation {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    final Sheets sheets;
    final Whereabouts whereabouts;
    private final NuggetWriter writer;
    private final Sweep sweep;
    private final Map<GraphId, Support> supports = new LinkedHashMap<>();

    /** Claims that wait for their nuggets to be made anew. */
    private final List<Filed> waiting = new ArrayList<>();

    private long sequence;

    public Aggregation(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
        this.sheets = new Sheets(actionGraph);
        this.writer = new NuggetWriter(hierarchy, actionGraph, sheets);
        this.sweep = new Sweep(hierarchy, actionGraph);
        this.whereabouts = new Whereabouts(hierarchy);
    }

    /** Adds the statements, and returns what became of each. */
    public Addition add(List<Statement> statements, ProteinFacts facts, String author, Instant time) {
        // A sheet takes the facts away again if no nugget comes to use them.
        new Anatomizer(hierarchy, actionGraph)
                .learnAbout(statements, facts)
                .forEach(accession -> sheets.of(accession).mayNeedReview = true);
        List<Outcome.@Nullable Refused> refusals = new ArrayList<>(statements.size());
        statements.forEach(statement -> refusals.add(survey(statement)));

        reread();
        sequence = Claim.firstSequenceAt(time);
        List<Outcome> outcomes = new ArrayList<>(statements.size());
        for (int i = 0; i < statements.size(); i++) {
            Outcome refusal = refusals.get(i);
            Statement statement = statements.get(i);
            outcomes.add(
                    refusal != null
                            ? refusal
                            : aggregate(statement.interaction(), claimsOf(statement, author, time), null));
        }
        finish();
        Entities entities = new Entities(actionGraph);
        List<String> flags = sheets.all().values().stream()
                .filter(sheet -> sheet.mayNeedReview && actionGraph.graph().contains(sheet.protoform))
                .flatMap(sheet -> entities.anatomy(sheet.protoform).flagTexts().stream())
                .toList();
        return new Addition(outcomes, flags);
    }

    private Outcome.@Nullable Refused survey(Statement statement) {
        try {
            Survey survey = sheets.survey(statement.interaction());
            String contradiction = survey.contradiction();
            if (contradiction != null) {
                return new Outcome.Refused(true, contradiction);
            }
            survey.tell(sheets);
            return null;
        } catch (Contradiction | KnowledgeException refusal) {
            return new Outcome.Refused(refusal instanceof Contradiction, requireNonNull(refusal.getMessage()));
        }
    }

    /** Takes a nugget out, and returns its claims. */
    List<Claim> retract(GraphId nugget) {
        List<Claim> claims = Claim.allOf(hierarchy.attributes(nugget));
        sweep.remove(nugget);
        whereabouts.left(nugget, claims);
        return claims;
    }

    /** The claim, whose mentions the sheets must know, is aggregated by {@link #reread}. */
    void enqueue(Filed claim) {
        waiting.add(claim);
    }

    /** Resolves the proteins' parts, and makes anew the nuggets that would now be drawn differently. */
    void reread() {
        List<Sheet> all = List.copyOf(sheets.all().values());
        Set<GraphId> outdated = new LinkedHashSet<>();
        for (Sheet sheet : all) {
            if (sheet.resolve() && !sheet.startsOver && actionGraph.graph().contains(sheet.protoform)) {
                unsettledNodes(sheet)
                        .forEach(node -> hierarchy.users(ACTION_GRAPH, node).forEach(outdated::add));
            }
        }
        all.stream()
                .filter(sheet -> sheet.startsOver)
                .flatMap(sheet -> hierarchy.users(ACTION_GRAPH, sheet.protoform))
                .filter(nugget -> !outdated.contains(nugget) && !sheets.isCurrent(nugget))
                .forEach(outdated::add);
        outdated.forEach(nugget -> retract(nugget).forEach(claim -> enqueue(new Filed(claim, nugget))));
        waiting.sort(comparing(one -> one.claim().sequence()));
        for (Filed one : waiting) {
            Outcome.Accepted placed = aggregate(one.claim().readInteraction(), List.of(one.claim()), one.nugget());
            whereabouts.arrived(one.claim(), placed.nugget());
        }
    }

    /** The nodes of a protein whose nuggets may no longer be what their statements give. */
    private List<NodeId> unsettledNodes(Sheet sheet) {
        List<NodeId> unsettled = new ArrayList<>(sheet.parts.stored().keySet());
        unsettled.removeIf(sheet.parts::isUnchanged);
        // A nugget leaves out a part that only holds what it needs, yet what it is may have decided its completion.
        List.copyOf(unsettled)
                .forEach(part -> unsettled.addAll(actionGraph.graph().predecessors(part)));
        for (int position : sheet.parts.positionsWithSites()) {
            Optional.ofNullable(actionGraph.withIdentity(Identities.motif(sheet.protoform, position)))
                    .ifPresent(unsettled::add);
        }
        for (SemanticMechanism mechanism : actionGraph.semantics().mechanisms()) {
            Map<NodeId, Boolean> before = domainsOf(mechanism, sheet, sheet.parts.stored());
            if (!mechanism.binds() && !before.equals(domainsOf(mechanism, sheet, sheet.parts.current()))) {
                unsettled.addAll(before.keySet());
                actionGraph.graph().successors(sheet.protoform).stream()
                        .filter(action -> actionGraph.kindOf(action) == Kind.MOD)
                        .forEach(unsettled::add);
            }
        }
        return unsettled;
    }

    /** For each domain of the family, whether it works. */
    private Map<NodeId, Boolean> domainsOf(SemanticMechanism mechanism, Sheet sheet, Map<NodeId, Part> parts) {
        Map<NodeId, Boolean> domains = new TreeMap<>();
        parts.forEach((node, part) -> {
            if (part.resembles(mechanism.family())) {
                domains.put(node, part.worksAs(mechanism, actionGraph.accessionOf(sheet.protoform)));
            }
        });
        return domains;
    }

    private List<Claim> claimsOf(Statement statement, String author, Instant time) {
        List<Claim> claims = Claim.allOf(statement, author, time, sequence);
        sequence += claims.size();
        return claims;
    }

    /** A nugget that is made anew takes back its former id, unless another piece of it has. */
    private Outcome.Accepted aggregate(Interaction interaction, List<Claim> claims, @Nullable GraphId formerId) {
        Reading reading = sheets.readingOf(interaction);
        Drawing drawing = sheets.complete(Drafter.of(interaction, sheets, reading));
        Attributes drawn = drawing.attributes();
        GraphId same = actionGraph.nuggetWith(drawing.digest());
        List<String> flags = new ArrayList<>(NuggetFlags.ofRate(claims.get(0).rate(), drawing.isBimolecular()));
        flags.addAll(reading.renumbering().remarks());
        if (same == null) {
            GraphId id = formerId == null || hierarchy.graphs().contains(formerId) ? GraphId.fresh() : formerId;
            writer.write(
                    id,
                    drawing,
                    drawn.with(
                            Vocabulary.CLAIMS,
                            ValueSet.of(claims.stream().map(Claim::toValue).toList())));
            flags.addAll(NuggetFlags.of(drawn, claims));
            return new Outcome.Accepted(id, Novelty.NEW_NUGGET, flags);
        }
        boolean grew = supports.computeIfAbsent(same, any -> new Support(hierarchy.attributes(same)))
                .add(claims, formerId == null, drawn, flags);
        return new Outcome.Accepted(same, grew ? Novelty.NEW_EVIDENCE : Novelty.NOTHING_NEW, grew ? flags : List.of());
    }

    void finish() {
        supports.forEach((nugget, support) -> hierarchy.setAttributes(nugget, support.attributes()));
        sweep.residues().forEach((protoform, positions) -> positions.forEach(sheets.at(protoform)::disturb));
        sweep.finish();
        whereabouts.settle();
        sheets.all()
                .forEach(
                        (accession, sheet) -> new Bookkeeping(hierarchy, actionGraph, writer, sheet).update(accession));
    }
}
