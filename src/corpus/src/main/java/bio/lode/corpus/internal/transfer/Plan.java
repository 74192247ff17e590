package bio.lode.corpus.internal.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.aggregation.Aggregation;
import bio.lode.corpus.internal.editing.Trial;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.internal.words.Percent;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.corpus.transfer.Aligner;
import bio.lode.corpus.transfer.Destination;
import bio.lode.corpus.transfer.TransferReport;
import bio.lode.corpus.transfer.TransferReport.Fate;
import bio.lode.corpus.transfer.TransferReport.Item;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The statements that a transfer comes to, ready to be added to a corpus any number of times. */
public final class Plan {
    private static final String SOURCE = "similarity to ";

    private final Origin origin;
    private final Destination destination;
    private final Casting casting;
    private final Map<GraphId, Item> leftOut = new HashMap<>();
    private final List<Copy> copies = new ArrayList<>();

    private record Copy(Original original, Statement statement) {}

    public Plan(Origin origin, Destination destination, Aligner aligner) {
        this.origin = origin;
        this.destination = destination;
        this.casting = new Casting(origin, destination, aligner);
        Set<String> unknown = new TreeSet<>(destination.excluded());
        for (Original original : origin.originals()) {
            Nugget nugget = original.nugget();
            unknown.remove(nugget.id().name());
            try {
                copies.add(new Copy(original, statementFor(original)));
            } catch (LeftOut | KnowledgeException reason) {
                leftOut.put(nugget.id(), item(nugget, Fate.LEFT_OUT, requireNonNull(reason.getMessage())));
            }
        }
        if (!unknown.isEmpty()) {
            throw new KnowledgeException(
                    origin.subject().fullLabel() + " has no interaction " + String.join(", ", unknown));
        }
    }

    private Statement statementFor(Original original) {
        Nugget nugget = original.nugget();
        if (destination.excluded().contains(nugget.id().name())) {
            throw new LeftOut("you have excluded it");
        }
        if (nugget.contradictory() || nugget.isRefuted()) {
            throw new LeftOut(nugget.contradictory() ? "it contradicts itself" : "all of its evidence contradicts it");
        }
        List<Evidence> support = nugget.evidence().stream()
                .filter(one -> one.status() != Evidence.Status.CONTRADICTED)
                .filter(one -> one.source() == null || !one.source().startsWith(SOURCE))
                .toList();
        if (support.isEmpty()) {
            throw new LeftOut("it is itself only inferred by similarity; copy it from its origin");
        }
        casting.requireCopyable(nugget);
        Interaction interaction =
                new Restatement(original, casting.counterparts, destination.otherCorpus()).interaction();
        return Statement.of(interaction).withEvidence(evidenceFor(nugget, support));
    }

    /** The original's publications are not about the target, so they are named in the text and not cited. */
    private Evidence evidenceFor(Nugget nugget, List<Evidence> support) {
        Entity.ProtoformNode source = origin.subject().protoform();
        Double identity = casting.identityOf(casting.lead);
        StringBuilder text = new StringBuilder("Copied from '" + nugget.sentence() + "'");
        if (!nugget.publications().isEmpty()) {
            text.append(" (").append(String.join(", ", nugget.publications())).append(')');
        }
        if (nugget.flags().contains(new Flag.Disputed())) {
            text.append(", which is disputed");
        }
        text.append(identity == null ? "" : "; " + Percent.of(identity) + " identity");
        boolean hypothesis = support.stream().allMatch(one -> one.status() == Evidence.Status.HYPOTHESIS);
        return new Evidence(
                SOURCE + source.label() + " (" + source.accession() + ") in " + origin.corpus(),
                nugget.id().name(),
                List.of(),
                text.toString(),
                hypothesis ? Evidence.Status.HYPOTHESIS : Evidence.Status.INFERRED,
                null,
                null);
    }

    /**
     * Adds the copies. Only the corpus can tell whether it has one already, or would read it otherwise; so where any
     * turns out to be such, all are taken back and the rest are added again.
     */
    public TransferReport applyTo(Hierarchy hierarchy, ActionGraph actionGraph, String author, Instant time) {
        Map<GraphId, Item> items = new HashMap<>(leftOut);
        List<Copy> pending = new ArrayList<>(copies);
        List<String> flags = new ArrayList<>();
        boolean settled = false;
        while (!settled && !pending.isEmpty()) {
            flags.clear();
            Predicate<Copy> failed = copy ->
                    requireNonNull(items.get(copy.original().nugget().id())).fate() != Fate.COPIED;
            settled = Trial.of(
                    hierarchy,
                    () -> {
                        Addition addition = new Aggregation(hierarchy, actionGraph)
                                .add(pending.stream().map(Copy::statement).toList(), this::factsAbout, author, time);
                        flags.addAll(fusionsIn(judge(pending, addition.outcomes(), actionGraph, items)));
                        flags.addAll(addition.proteinFlags());
                        return !pending.removeIf(failed);
                    },
                    allCopied -> allCopied);
        }
        return report(items, pending, settled ? flags : List.of());
    }

    private Map<String, ProteinRecord> factsAbout(Set<String> accessions) {
        Map<String, ProteinRecord> known = new HashMap<>(origin.references());
        casting.counterparts.values().stream()
                .map(counterpart -> counterpart.target)
                .filter(record -> !record.coverage().isEmpty())
                .forEach(record -> known.put(record.accession(), record));
        known.keySet().retainAll(accessions);
        return known;
    }

    /** Notes the fate of each, and returns where their parts went. */
    private List<Likeness.Match> judge(
            List<Copy> added, List<Outcome> outcomes, ActionGraph actionGraph, Map<GraphId, Item> items) {
        Entities entities = new Entities(actionGraph);
        Set<GraphId> made = new HashSet<>();
        List<Likeness.Match> matches = new ArrayList<>();
        for (int i = 0; i < added.size(); i++) {
            Original original = added.get(i).original();
            Nugget nugget = original.nugget();
            if (outcomes.get(i) instanceof Outcome.Refused refused) {
                items.put(nugget.id(), item(nugget, Fate.LEFT_OUT, "its copy is refused: " + refused.cause()));
                continue;
            }
            Outcome.Accepted accepted = (Outcome.Accepted) outcomes.get(i);
            if (accepted.novelty() == Outcome.Novelty.NEW_NUGGET) {
                made.add(accepted.nugget());
            }
            Nugget copy = new NuggetReader(actionGraph, entities, accepted.nugget()).nugget();
            Likeness likeness = new Likeness(original, casting.counterparts, actionGraph, destination.otherCorpus());
            Optional<String> lack = likeness.lackOf(copy.reaction());
            matches.addAll(likeness.matches);
            if (lack.isPresent() || copy.contradictory()) {
                String fault = lack.map(what -> "has no working counterpart of " + what)
                        .orElse("contradicts itself");
                items.put(
                        nugget.id(),
                        item(nugget, Fate.LEFT_OUT, "its copy would read '" + copy.sentence() + "', which " + fault));
            } else {
                items.put(
                        nugget.id(),
                        item(nugget, made.contains(copy.id()) ? Fate.COPIED : Fate.KNOWN, copy.sentence()));
            }
        }
        return matches;
    }

    /** Partners that had a place each compete where the two places are one. */
    private static List<String> fusionsIn(List<Likeness.Match> matches) {
        Map<Entity.PartNode, Set<Entity.PartNode>> sources = new TreeMap<>(Entity.BY_CONTENT);
        matches.forEach(match -> sources.computeIfAbsent(match.copy(), any -> new TreeSet<>(Entity.BY_CONTENT))
                .add(match.part()));
        return sources.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(entry -> "%s become one %s, %s; split it if their partners do not compete"
                        .formatted(
                                entry.getValue().stream().map(Entity::fullLabel).collect(joining(" and ")),
                                entry.getKey().kind(),
                                entry.getKey().fullLabel()))
                .toList();
    }

    private static Item item(Nugget nugget, Fate fate, String detail) {
        return new Item(nugget.id().name(), nugget.sentence(), fate, detail);
    }

    private TransferReport report(Map<GraphId, Item> items, List<Copy> copied, List<String> flags) {
        Collection<Counterpart> all = casting.counterparts.values();
        List<String> warnings = new ArrayList<>(casting.warnings);
        List<String> unlocated =
                all.stream().flatMap(one -> one.unlocated().stream()).toList();
        if (!unlocated.isEmpty()) {
            warnings.add("these have no position, so the alignment cannot tell whether they are conserved: "
                    + String.join(", ", unlocated));
        }
        if (copied.stream().anyMatch(copy -> copy.original().nugget().rate() != null)) {
            warnings.add("rates are not copied; the copies have the model's default");
        }
        if (origin.hasMergedActions()) {
            warnings.add("merged and split actions are not copied; merge those of the copies whose partners compete");
        }
        warnings.addAll(flags);
        return new TransferReport(
                all.stream()
                        .map(one -> new TransferReport.Pair(
                                one.source.label() + " (" + one.source.accession() + ")",
                                one.label() + (one.target.symbol() == null ? "" : " (" + one.target.accession() + ")"),
                                casting.identityOf(one)))
                        .toList(),
                all.stream().flatMap(one -> one.places().stream()).toList(),
                origin.originals().stream()
                        .map(one -> requireNonNull(items.get(one.nugget().id())))
                        .toList(),
                List.copyOf(warnings));
    }
}
