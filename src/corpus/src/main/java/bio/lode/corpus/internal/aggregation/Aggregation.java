package bio.lode.corpus.internal.aggregation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Accessions;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.background.Mechanism;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Completion;
import bio.lode.corpus.internal.draft.Contradiction;
import bio.lode.corpus.internal.draft.Draft;
import bio.lode.corpus.internal.draft.Drafter;
import bio.lode.corpus.internal.draft.Drawing;
import bio.lode.corpus.internal.draft.Identification;
import bio.lode.corpus.internal.draft.Identities;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetFlags;
import bio.lode.corpus.internal.storage.StoredJson;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.corpus.nugget.Outcome.Novelty;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One batch of statements on its way into a corpus.
 *
 * <p>A nugget is a function of its statement and of the parts of its proteins, and those are a function of all that has
 * been said about them. So the batch first tells each protein what it says about it. Where that changes how older
 * statements read, say because their kinase now has a known domain, their nuggets are taken out and made anew. This is
 * why neither the order of facts nor their division into batches shows in the corpus.
 */
public final class Aggregation {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final Sheets sheets;
    private final Completion completion;
    private final NuggetWriter writer;
    private final Map<GraphId, Support> supports = new LinkedHashMap<>();
    private long sequence;

    private record Retracted(GraphId nugget, Claim claim) {}

    public Aggregation(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
        this.sheets = new Sheets(actionGraph);
        this.completion = new Completion(actionGraph.semantics(), sheets);
        this.writer = new NuggetWriter(hierarchy, actionGraph, sheets);
    }

    /** Adds the statements, and returns what became of each. */
    public Addition add(List<Statement> statements, ProteinFacts facts, String author, Instant time) {
        List<Outcome.@Nullable Refused> refusals = new ArrayList<>(statements.size());
        statements.forEach(statement -> refusals.add(survey(statement)));
        askAbout(facts);
        Sweep sweep = reread();
        List<Outcome> outcomes = new ArrayList<>(statements.size());
        for (int i = 0; i < statements.size(); i++) {
            Outcome refusal = refusals.get(i);
            Statement statement = statements.get(i);
            outcomes.add(
                    refusal != null
                            ? refusal
                            : aggregate(statement.interaction(), claimsOf(statement, author, time), null));
        }
        finish(sweep);
        Entities entities = new Entities(actionGraph);
        List<String> flags = sheets.all().values().stream()
                .filter(sheet -> sheet.mayNeedReview)
                .flatMap(sheet -> entities.anatomy(sheet.protoform).flags().stream())
                .toList();
        return new Addition(outcomes, flags);
    }

    /** Adds reference facts to the proteins that are still without, and returns how many got them. */
    public int ground(ProteinFacts facts) {
        actionGraph.all(Kind.PROTOFORM).stream()
                .filter(this::isPending)
                .map(actionGraph::accessionOf)
                .forEach(sheets::of);
        int grounded = askAbout(facts);
        finish(reread());
        return grounded;
    }

    private Outcome.@Nullable Refused survey(Statement statement) {
        Survey survey = new Survey();
        try {
            String contradiction = Drafter.of(statement.interaction(), survey).contradiction();
            if (contradiction != null) {
                return new Outcome.Refused(true, contradiction);
            }
        } catch (Contradiction | KnowledgeException refusal) {
            return new Outcome.Refused(refusal instanceof Contradiction, requireNonNull(refusal.getMessage()));
        }
        survey.tell(sheets);
        return null;
    }

    private boolean isPending(NodeId protoform) {
        Attributes stored = actionGraph.graph().node(protoform);
        return stored == null || !Vocabulary.holds(stored, Vocabulary.GROUNDED, true);
    }

    /** Anatomization (thesis 4.2.3). A known domain is one more mention, with the highest authority. */
    private int askAbout(ProteinFacts facts) {
        Set<String> pending = new TreeSet<>();
        sheets.all().forEach((accession, sheet) -> {
            if (isPending(sheet.protoform) && Accessions.isAccession(accession)) {
                pending.add(accession);
            }
        });
        Map<String, ProteinRecord> records =
                new TreeMap<>(pending.isEmpty() ? Map.of() : facts.about(Collections.unmodifiableSet(pending)));
        records.keySet().retainAll(pending);
        records.forEach((accession, record) -> {
            Sheet sheet = sheets.of(accession);
            sheet.learned = sheet.learned
                    .with(Vocabulary.GROUNDED, ValueSet.of(true))
                    .with(
                            Vocabulary.REFERENCE_SYMBOL,
                            ValueSet.ofTexts(Stream.ofNullable(record.symbol()).toList()))
                    .with(
                            Vocabulary.SEQUENCE,
                            ValueSet.ofTexts(
                                    Stream.ofNullable(record.sequence()).toList()))
                    .with(Vocabulary.SYNONYMS, ValueSet.ofTexts(record.synonyms()));
            record.domains().forEach(domain -> sheet.learn(Mention.of(domain)));
        });
        return records.size();
    }

    /** Resolves the proteins' parts, and makes anew the nuggets that would now be drawn differently. */
    private Sweep reread() {
        Set<GraphId> outdated = new LinkedHashSet<>();
        for (Sheet sheet : sheets.all().values()) {
            if (sheet.resolve(actionGraph.semantics()) && actionGraph.graph().contains(sheet.protoform)) {
                unsettledNodes(sheet)
                        .forEach(node -> hierarchy.users(ACTION_GRAPH, node).forEach(outdated::add));
            }
        }
        Sweep sweep = new Sweep(hierarchy, actionGraph);
        List<Retracted> retracted = new ArrayList<>();
        for (GraphId nugget : outdated) {
            Claim.allOf(hierarchy.attributes(nugget)).forEach(claim -> retracted.add(new Retracted(nugget, claim)));
            sweep.remove(nugget);
        }
        retracted.sort(comparing(
                        (Retracted one) -> requireNonNull(one.claim().evidence().time()))
                .thenComparing(one -> one.claim().sequence()));
        retracted.forEach(one -> aggregate(one.claim().readInteraction(), List.of(one.claim()), one.nugget()));
        return sweep;
    }

    /** The nodes of a protein whose nuggets may no longer be what their statements give. */
    private List<NodeId> unsettledNodes(Sheet sheet) {
        List<NodeId> unsettled = new ArrayList<>(sheet.storedParts.keySet());
        unsettled.removeIf(sheet::isUnchanged);
        for (int position : sheet.positionsWithSites()) {
            Optional.ofNullable(actionGraph.withIdentity(Identities.motif(sheet.protoform, position)))
                    .ifPresent(unsettled::add);
        }
        for (Mechanism mechanism : actionGraph.semantics().mechanisms()) {
            List<NodeId> before = nodesOf(Sheet.regionsOf(sheet.storedParts, mechanism.family()));
            List<NodeId> after = nodesOf(Sheet.regionsOf(sheet.parts(), mechanism.family()));
            if (!mechanism.binds() && !before.equals(after)) {
                unsettled.addAll(before);
                actionGraph.graph().successors(sheet.protoform).stream()
                        .filter(action -> actionGraph.kindOf(action) == Kind.MOD)
                        .forEach(unsettled::add);
            }
        }
        return unsettled;
    }

    private static List<NodeId> nodesOf(List<Identification.Identified> regions) {
        return regions.stream().map(Identification.Identified::node).sorted().toList();
    }

    private List<Claim> claimsOf(Statement statement, String author, Instant time) {
        String interaction = StoredJson.write(statement.interaction());
        Map<Claim, Claim> claims = new LinkedHashMap<>();
        for (Evidence given : statement.evidence()) {
            Evidence evidence = given.addedBy(
                    Objects.requireNonNullElse(given.author(), author), Objects.requireNonNullElse(given.time(), time));
            Claim claim = new Claim(
                    interaction,
                    statement.rate(),
                    statement.description(),
                    statement.annotation(),
                    evidence,
                    ++sequence);
            if (statement.evidence().size() == 1) {
                return List.of(claim);
            }
            claims.putIfAbsent(claim.substance(), claim);
        }
        return List.copyOf(claims.values());
    }

    /** A nugget that is made anew takes back its former id, unless another piece of it has. */
    private Outcome aggregate(Interaction interaction, List<Claim> claims, @Nullable GraphId formerId) {
        Draft draft = Drafter.of(interaction, sheets);
        Drawing drawing = completion.complete(draft);
        Attributes drawn = drawing.attributes();
        Rate rate = claims.get(0).rate();
        if (rate != null && rate.unary() != null && !draft.isBimolecular()) {
            drawn = drawn.with(
                    Vocabulary.NOTES,
                    ValueSet.of("it happens within one complex, so only the unary part of its rate counts"));
        }
        Collection<GraphId> same = hierarchy.graphsWith(Vocabulary.IDENTITY, Value.of(drawing.digest()));
        if (same.isEmpty()) {
            GraphId id = formerId == null || hierarchy.graphs().contains(formerId) ? GraphId.fresh() : formerId;
            writer.write(
                    id,
                    drawing,
                    drawn.with(
                            Vocabulary.CLAIMS,
                            ValueSet.of(claims.stream().map(Claim::toValue).toList())));
            return new Outcome.Accepted(id, Novelty.NEW_NUGGET, NuggetFlags.of(drawn, claims));
        }
        GraphId id = same.iterator().next();
        List<String> flags = new ArrayList<>();
        boolean grew = supports.computeIfAbsent(id, any -> new Support(hierarchy.attributes(id)))
                .add(claims, drawn, flags);
        return new Outcome.Accepted(id, grew ? Novelty.NEW_EVIDENCE : Novelty.NOTHING_NEW, flags);
    }

    private void finish(Sweep sweep) {
        supports.forEach((nugget, support) -> hierarchy.setAttributes(nugget, support.attributes()));
        sweep.finish().forEach(protoform -> sheets.at(protoform).disturb());
        new Bookkeeping(hierarchy, actionGraph, writer).update(sheets.all().values());
    }
}
