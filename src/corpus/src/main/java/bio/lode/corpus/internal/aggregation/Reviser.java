package bio.lode.corpus.internal.aggregation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;

import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.background.SemanticMechanism;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Contradiction;
import bio.lode.corpus.internal.draft.Drawing;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.statement.Participant;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.storage.Revision.Filed;
import bio.lode.corpus.internal.storage.Revision.Step;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies a revision, so that the corpus is as if it had only ever been told what it has been told now. This costs what
 * the revision touches, except that a change of a protein's rulings reads all of that protein's statements again, and a
 * change of mechanisms those of all proteins that have a region.
 */
public final class Reviser {
    private final HierarchyView hierarchy;
    private final ActionGraph actionGraph;

    /** Reads claims as the corpus does before the revision. */
    private final Sheets before;

    private final Map<GraphId, Map<Claim, Filed>> filed = new HashMap<>();

    public Reviser(ActionGraph actionGraph) {
        this.hierarchy = actionGraph.hierarchy();
        this.actionGraph = actionGraph;
        this.before = new Sheets(actionGraph);
    }

    /** The corpus's own version of a claim, if it has one. */
    public @Nullable Filed find(Claim claim) {
        GraphId nugget = before.nuggetOf(claim.readInteraction());
        if (nugget == null) {
            return null;
        }
        return filed.computeIfAbsent(
                        nugget,
                        any -> Claim.allOf(hierarchy.attributes(nugget)).stream()
                                .collect(Collectors.toMap(
                                        Claim::substance,
                                        known -> new Filed(known, nugget),
                                        (first, same) -> first,
                                        Tables::map)))
                .get(claim.substance());
    }

    /**
     * Makes each claim and entry what the revision has after it, whatever it was. A reviser applies one revision.
     *
     * @param changed the hierarchy of the action graph
     * @throws KnowledgeException if a statement would contradict itself under the new rulings
     */
    public void apply(Hierarchy changed, Revision revision) {
        Upheaval upheaval = upheavalOf(revision);
        Set<GraphId> touched = upheaval.touched();
        List<Filed> arriving = upheaval.arriving();
        Set<String> startingOver = concernedBy(revision, before.reading());
        List<SemanticMechanism> mechanismsBefore = actionGraph.semantics().mechanisms();
        revision.entries().forEach((key, step) -> key.set(changed, step.after()));
        MechanismChange mechanisms = new MechanismChange(actionGraph, mechanismsBefore);
        startingOver.addAll(mechanisms.proteins());
        touched.addAll(mechanisms.nuggets());

        Aggregation aggregation = new Aggregation(changed, actionGraph);
        aggregation.whereabouts.follow(revision);
        startingOver.addAll(concernedBy(revision, aggregation.sheets.reading()));
        for (GraphId nugget : touched) {
            aggregation.retract(nugget).stream()
                    .filter(claim -> !revision.claims().containsKey(claim.substance()))
                    .forEach(claim -> arriving.add(new Filed(claim, nugget)));
        }
        mechanisms.redraw(changed);
        try {
            tell(aggregation, arriving, startingOver);
            upheaval.doubted().stream()
                    .filter(said -> !startingOver.contains(said.accession()) && !isStillSaid(said, aggregation.sheets))
                    .forEach(said -> said.retract(aggregation.sheets.of(said.accession())));
            aggregation.reread();
        } catch (Contradiction contradiction) {
            throw new KnowledgeException("an interaction would contradict itself: " + contradiction.getMessage());
        }
        aggregation.finish();
    }

    /**
     * What a revision's claims set off, in collections that may be added to.
     *
     * @param touched the nuggets that hold one of them now
     * @param doubted what those say of their proteins, and perhaps nothing else does
     * @param arriving the claims as they are to be
     */
    private record Upheaval(Set<GraphId> touched, Set<Said> doubted, List<Filed> arriving) {}

    private Upheaval upheavalOf(Revision revision) {
        Set<GraphId> touched = new LinkedHashSet<>();
        Set<Said> doubted = Tables.set();
        List<Filed> arriving = new ArrayList<>();
        revision.claims().forEach((substance, step) -> {
            Filed present = find(substance);
            if (present != null) {
                touched.add(present.nugget());
                doubted.addAll(before.survey(substance.readInteraction()).said());
            }
            Filed after = step.after();
            if (after != null) {
                arriving.add(
                        present == null
                                ? after
                                : new Filed(present.claim().with(after.claim().verdict()), present.nugget()));
            }
        });
        return new Upheaval(touched, doubted, arriving);
    }

    private void tell(Aggregation aggregation, List<Filed> arriving, Set<String> startingOver) {
        Sheets sheets = aggregation.sheets;
        for (String accession : startingOver) {
            Sheet sheet = sheets.of(accession);
            sheet.startOver();
            sheets.consultShelves(accession);
            hierarchy
                    .users(ACTION_GRAPH, sheet.protoform)
                    .flatMap(sheets::interactionsOf)
                    .forEach(one -> sheets.survey(one).tell(sheets));
        }
        for (Filed claim : arriving) {
            sheets.survey(claim.claim().readInteraction()).tell(sheets);
            aggregation.enqueue(claim);
        }
    }

    /** The proteins whose rulings or reference facts change, and those that they are read as. */
    private static Set<String> concernedBy(Revision revision, Reading reading) {
        Set<String> accessions = new TreeSet<>();
        revision.entries().forEach((key, step) -> {
            boolean isRuling = key.shelf().equals(Vocabulary.RULINGS);
            if (isRuling || key.shelf().equals(Vocabulary.REFERENCES)) {
                for (Shelf.Entry entry : versionsIn(step)) {
                    accessions.add(entry.accession());
                    accessions.add(isRuling ? entry.accession() : key.name());
                    if (isRuling && Shelf.RULINGS.read(entry).decision() instanceof Ruling.SameProtein same) {
                        accessions.add(same.into());
                    } else if (isRuling && Shelf.RULINGS.read(entry).decision() instanceof Ruling.Waiver waiver) {
                        accessions.addAll(waiver.partners());
                    }
                }
            }
        });
        accessions.addAll(accessions.stream().map(reading::accession).toList());
        return accessions;
    }

    private static List<Shelf.Entry> versionsIn(Step<Shelf.Entry> step) {
        return Stream.concat(Stream.ofNullable(step.before()), Stream.ofNullable(step.after()))
                .toList();
    }

    /** The first nugget that is looked at usually says it, so this seldom reads more than one. */
    private boolean isStillSaid(Said said, Sheets sheets) {
        for (NodeId node :
                said.witnesses(sheets.of(said.accession()), actionGraph).toList()) {
            if (hierarchy
                    .users(ACTION_GRAPH, node)
                    .anyMatch(nugget -> sheets.interactionsOf(nugget)
                            .anyMatch(one -> sheets.survey(one).said().contains(said)))) {
                return true;
            }
        }
        return false;
    }

    /** Why the corpus would refuse the interaction, or null if it would not. */
    public @Nullable String objectionTo(Interaction interaction) {
        try {
            return before.survey(interaction).contradiction();
        } catch (Contradiction contradiction) {
            return contradiction.getMessage();
        }
    }

    /** The drawing of a claim that the corpus has. */
    public Drawing draw(Claim claim) {
        return before.draw(claim.readInteraction());
    }

    /** What a claim states otherwise than its nugget has it: ids and positions. */
    public List<String> originalsOf(Claim claim) {
        Interaction interaction = claim.readInteraction();
        Reading reading = before.readingOf(interaction);
        Stream<String> ids = Participant.allIn(interaction).stream()
                .map(participant -> participant.protoform().id())
                .filter(id -> !id.equals(reading.accession(Accessions.base(id))))
                .map(id -> "stated for " + id);
        return Stream.concat(ids, reading.renumbering().remarks().stream())
                .distinct()
                .toList();
    }

    /** The rulings that hold for all statements. */
    public Reading reading() {
        return before.reading();
    }
}
