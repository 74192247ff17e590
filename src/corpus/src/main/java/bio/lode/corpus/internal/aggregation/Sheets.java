package bio.lode.corpus.internal.aggregation;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Completion;
import bio.lode.corpus.internal.draft.Contradiction;
import bio.lode.corpus.internal.draft.Draft;
import bio.lode.corpus.internal.draft.DraftNode;
import bio.lode.corpus.internal.draft.Drafter;
import bio.lode.corpus.internal.draft.Drawing;
import bio.lode.corpus.internal.draft.Identification;
import bio.lode.corpus.internal.draft.KnownParts;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.statement.Participant;
import bio.lode.corpus.internal.statement.Renumbering;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.storage.StoredJson;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of the proteins that one piece of work touches, and through them the drawing of its nuggets. */
final class Sheets implements Identification, KnownParts {
    private final ActionGraph actionGraph;
    private final Completion completion;
    private final Graph allRulings;
    private final Graph allReferences;
    private final Map<String, Sheet> byAccession = new LinkedHashMap<>();
    private final Map<NodeId, Sheet> byNode = new HashMap<>();
    private final Map<List<NodeId>, List<Identified>> regionsByFamily = new HashMap<>();
    private final Map<String, Map<String, Ruling>> rulings = new HashMap<>();

    Sheets(ActionGraph actionGraph) {
        this.actionGraph = actionGraph;
        this.allRulings = actionGraph.hierarchy().graph(Vocabulary.RULINGS);
        this.allReferences = actionGraph.hierarchy().graph(Vocabulary.REFERENCES);
        this.completion = new Completion(actionGraph.semantics(), this);
    }

    /** A protein that the action graph lacks gets its id here, and its node with its first nugget. */
    Sheet of(String accession) {
        Sheet known = byAccession.get(accession);
        if (known != null) {
            return known;
        }
        NodeId stored = actionGraph.protoform(accession);
        Sheet sheet = new Sheet(actionGraph, stored == null ? NodeId.fresh() : stored);
        byAccession.put(accession, sheet);
        byNode.put(sheet.protoform, sheet);
        if (stored == null) {
            consultShelves(accession);
        }
        return sheet;
    }

    /** Tells a sheet what does not come from statements: its reference facts and the curator's descriptions. */
    void consultShelves(String accession) {
        Sheet sheet = of(accession);
        Reading reading = reading();
        Optional.ofNullable(actionGraph.reference(accession)).ifPresent(record -> {
            sheet.learn(Attributes.of(Vocabulary.GROUNDED, record.complete() ? ValueSet.of(true) : ValueSet.empty())
                    .with(
                            Vocabulary.REFERENCE_SYMBOL,
                            ValueSet.ofTexts(Stream.ofNullable(record.symbol()).toList()))
                    .with(
                            Vocabulary.SEQUENCE,
                            ValueSet.ofTexts(
                                    Stream.ofNullable(record.sequence()).toList()))
                    .with(
                            Vocabulary.WITHDRAWN,
                            record.successors() == null
                                    ? ValueSet.empty()
                                    : ValueSet.of(String.join(" and ", record.successors())))
                    .with(Vocabulary.REFERENCE_SYNONYMS, ValueSet.ofTexts(record.synonyms())));
            for (ProteinRecord.Domain domain : record.domains()) {
                sheet.parts.learn(reading.mention(accession, Mention.of(record, domain, actionGraph.semantics())));
            }
        });
        for (Ruling ruling : rulingsOn(accession).values()) {
            if (ruling.decision() instanceof Ruling.Description part
                    && reading.pin(accession, part.pin()).equals(part.pin())) {
                sheet.parts.learn(Mention.byCurator(part.kind(), part.descriptor(), part.pin()));
            }
        }
    }

    private Map<String, Ruling> rulingsOn(String accession) {
        if (allRulings.nodeCount() == 0) {
            return Map.of();
        }
        return rulings.computeIfAbsent(accession, any -> {
            Map<String, Ruling> bySlot = new HashMap<>();
            Shelf.RULINGS
                    .about(actionGraph.hierarchy(), accession)
                    .values()
                    .forEach(ruling -> bySlot.put(
                            Reading.slot(ruling.statement(), ruling.decision().subject()), ruling));
            return bySlot;
        });
    }

    /** The rulings that hold for all statements. */
    Reading reading() {
        return new Reading(this::rulingsOn, actionGraph::reference, () -> "");
    }

    /** Positions stay as they are stated if the statement contradicts itself with them or with the canonical ones. */
    Reading readingOf(Interaction interaction) {
        Reading plain = new Reading(this::rulingsOn, actionGraph::reference, () -> StoredJson.write(interaction));
        if (allReferences.nodeCount() == 0) {
            return plain;
        }
        Reading renumbered = plain.renumbering(Participant.allIn(interaction), Accessions::base);
        return renumbered.renumbering().movesAny()
                        && (contradicts(interaction, renumbered) || contradicts(interaction, plain))
                ? plain.with(Renumbering.forgone(
                        "it would contradict itself in canonical numbering, and keeps its own; check it"))
                : renumbered;
    }

    private static boolean contradicts(Interaction interaction, Reading reading) {
        try {
            return new Survey(interaction, reading).contradiction() != null;
        } catch (Contradiction contradiction) {
            return true;
        }
    }

    Survey survey(Interaction interaction) {
        return new Survey(interaction, readingOf(interaction));
    }

    /** The sheets must know all that the interaction mentions, and have been resolved. */
    Drawing draw(Interaction interaction) {
        return complete(Drafter.of(interaction, this, readingOf(interaction)));
    }

    Drawing complete(Draft draft) {
        return completion.complete(draft);
    }

    /** The nugget that says what the interaction says, if the corpus has been told all that it mentions. */
    @Nullable
    GraphId nuggetOf(Interaction interaction) {
        try {
            boolean known = survey(interaction).said().stream()
                    .allMatch(said -> !(said instanceof Said.OfPart part)
                            || of(part.accession()).parts.knows(part.mention()));
            return known ? actionGraph.nuggetWith(draw(interaction).digest()) : null;
        } catch (Contradiction impossible) {
            return null;
        }
    }

    /** Whether each of a nugget's statements would give just this nugget now. */
    boolean isCurrent(GraphId nugget) {
        HierarchyView hierarchy = actionGraph.hierarchy();
        Attributes stored = hierarchy.attributes(nugget);
        List<Drawing> drawings = interactionsOf(nugget).map(this::draw).toList();
        for (Drawing drawing : drawings) {
            boolean same = stored.get(Vocabulary.IDENTITY).contains(Value.of(drawing.digest()))
                    && drawing.graph().sameAs(hierarchy.graph(nugget))
                    && drawing.nodes().stream().allMatch(node -> isFiledAsDrawn(nugget, node));
            if (!same) {
                return false;
            }
        }
        Attributes drawn = drawings.stream()
                .map(Drawing::attributes)
                .reduce(Support::joined)
                .orElse(Attributes.NONE);
        return Stream.of(Vocabulary.INFERRED, Vocabulary.NOTES)
                .allMatch(name -> drawn.get(name).equals(stored.get(name)));
    }

    private boolean isFiledAsDrawn(GraphId nugget, DraftNode node) {
        HierarchyView hierarchy = actionGraph.hierarchy();
        NodeId type = node.type() != null ? node.type() : actionGraph.withIdentity(node.identity());
        return hierarchy.typeOf(nugget, node.id(), Vocabulary.ACTION_GRAPH).equals(type)
                && node.roles().stream()
                        .allMatch(role -> hierarchy
                                .related(nugget, node.id(), role.template())
                                .contains(role.node()));
    }

    Stream<Interaction> interactionsOf(GraphId nugget) {
        return Claim.allOf(actionGraph.hierarchy().attributes(nugget)).stream()
                .map(Claim::interaction)
                .distinct()
                .map(json -> StoredJson.read(json, Interaction.class));
    }

    Sheet at(NodeId protoform) {
        Sheet known = byNode.get(protoform);
        return known != null ? known : of(actionGraph.accessionOf(protoform));
    }

    Map<String, Sheet> all() {
        return byAccession;
    }

    @Override
    public NodeId protoform(Protoform protoform) {
        return of(accession(protoform)).protoform;
    }

    @Override
    public Identified part(Protoform owner, Mention mention) {
        return of(accession(owner)).parts.identify(mention);
    }

    @Override
    public @Nullable Identified pinned(NodeId protoform, String pin) {
        return PartIndex.where(at(protoform).parts.current(), part -> pin.equals(part.pin())).stream()
                .findFirst()
                .orElse(null);
    }

    /** Drafts are completed only after all sheets are resolved, so the answer can be kept. */
    @Override
    public List<Identified> regionsOf(NodeId protoform, NodeId family) {
        return regionsByFamily.computeIfAbsent(
                List.of(protoform, family),
                any -> PartIndex.where(at(protoform).parts.current(), part -> part.resembles(family)));
    }

    @Override
    public @Nullable Identified siteAround(NodeId protoform, int position) {
        return at(protoform).parts.siteAround(position);
    }
}
