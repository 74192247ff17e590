package bio.lode.corpus.internal.history;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Comparator.comparing;

import bio.lode.corpus.history.Difference;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in words what a delta did. It reads only the nuggets that the delta touches. */
public final class Differences {
    private final List<Difference> found = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();

    private record Read(Nugget nugget, List<Claim> claims) {}

    private Differences() {}

    /** The hierarchy must be as the delta left it, and is taken back to where the delta started. */
    public static List<Difference> rewinding(Hierarchy hierarchy, Delta delta) {
        Differences differences = new Differences();
        Revision revision = Revision.of(delta);
        Set<GraphId> touched =
                delta.changes().stream().map(Change::graph).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Read> after = differences.read(hierarchy, touched, revision);
        Set<String> proteinsAfter = proteinsIn(after);
        proteinsAfter.removeIf(accession -> !has(hierarchy, accession));
        Set<String> remaining = accessionsRemovedBy(delta).stream()
                .filter(accession -> has(hierarchy, accession))
                .collect(Collectors.toSet());
        PackageDifferences packages = new PackageDifferences(hierarchy, delta);
        hierarchy.apply(delta.inverse());
        List<Read> before = differences.read(hierarchy, touched, revision);

        differences.compare(before, after);
        proteinsAfter.stream()
                .filter(accession -> !has(hierarchy, accession))
                .forEach(accession -> differences.ofProtein(accession, "added"));
        accessionsRemovedBy(delta).stream()
                .filter(accession -> !remaining.contains(accession) && has(hierarchy, accession))
                .forEach(accession -> differences.ofProtein(accession, "removed"));
        revision.entries().forEach(differences::ofEntry);
        differences.found.addAll(packages.since(hierarchy));
        return differences.found.stream()
                .distinct()
                .sorted(comparing((Difference one) -> one.nuggets().isEmpty()).thenComparing(Difference::toString))
                .toList();
    }

    private static boolean has(HierarchyView hierarchy, String accession) {
        return hierarchy.graphs().contains(ACTION_GRAPH)
                && !hierarchy
                        .graph(ACTION_GRAPH)
                        .nodesWith(Vocabulary.UNIPROT_ID, Value.of(accession))
                        .isEmpty();
    }

    private static Set<String> accessionsRemovedBy(Delta delta) {
        Set<String> accessions = new TreeSet<>();
        for (Change change : delta.changes()) {
            if (change instanceof Change.OfNode node && node.graph().equals(ACTION_GRAPH) && node.removed() != null) {
                accessions.addAll(node.removed().texts(Vocabulary.UNIPROT_ID));
            }
        }
        return accessions;
    }

    /** A protein goes by the name that it has in the later version, if it is there. */
    private List<Read> read(HierarchyView hierarchy, Set<GraphId> touched, Revision revision) {
        if (!hierarchy.graphs().contains(ACTION_GRAPH)) {
            return List.of();
        }
        ActionGraph actionGraph = new ActionGraph(hierarchy);
        Entities entities = new Entities(actionGraph);
        List<Read> nuggets = touched.stream()
                .filter(actionGraph::isNugget)
                .map(id -> new Read(
                        new NuggetReader(actionGraph, entities, id).nugget(), Claim.allOf(hierarchy.attributes(id))))
                .toList();
        Stream.concat(
                        proteinsIn(nuggets).stream(),
                        revision.entries().values().stream()
                                .map(step -> Entries.either(step).accession()))
                .filter(accession -> actionGraph.protoform(accession) != null)
                .forEach(accession -> labels.putIfAbsent(accession, actionGraph.labelOf(accession)));
        return nuggets;
    }

    private static Set<String> proteinsIn(List<Read> nuggets) {
        Set<String> accessions = new TreeSet<>();
        nuggets.forEach(read -> read.nugget.reaction().molecules().forEach(molecule -> gather(molecule, accessions)));
        return accessions;
    }

    private static void gather(Molecule molecule, Set<String> accessions) {
        accessions.add(molecule.protoform().accession());
        molecule.bonds().forEach(bond -> gather(bond.partner().molecule(), accessions));
    }

    /** A nugget descends from those whose claims it has; failing that, from one that says the same, or has its id. */
    private void compare(List<Read> before, List<Read> after) {
        Map<Claim, Read> byClaim = Tables.map();
        Map<String, Read> byContent = new HashMap<>();
        Map<GraphId, Read> byId = new HashMap<>();
        for (Read old : before) {
            old.claims.forEach(claim -> byClaim.put(claim.substance(), old));
            byContent.put(Sentences.exactly(old.nugget.reaction()), old);
            byId.put(old.nugget.id(), old);
        }
        Set<Claim> kept = after.stream()
                .flatMap(read -> read.claims.stream())
                .map(Claim::substance)
                .collect(Collectors.toSet());
        Set<GraphId> continued = new HashSet<>();
        for (Read now : after) {
            Map<GraphId, Read> origins = new LinkedHashMap<>();
            now.claims.stream()
                    .map(claim -> byClaim.get(claim.substance()))
                    .filter(Objects::nonNull)
                    .forEach(old -> origins.put(old.nugget.id(), old));
            if (origins.isEmpty()) {
                Stream.ofNullable(byContent.getOrDefault(
                                Sentences.exactly(now.nugget.reaction()), byId.get(now.nugget.id())))
                        .forEach(old -> origins.put(old.nugget.id(), old));
            }
            continued.addAll(origins.keySet());
            ofNugget(now, List.copyOf(origins.values()), kept);
        }
        before.stream()
                .filter(old -> !continued.contains(old.nugget.id()))
                .forEach(old -> add(old, List.of(), List.of("removed")));
    }

    private void ofNugget(Read now, List<Read> origins, Set<Claim> kept) {
        if (origins.isEmpty()) {
            Rate rate = now.nugget.rate();
            add(now, origins, rate == null ? List.of("added") : List.of("added", "with rate " + rate));
            return;
        }
        List<String> changes = new ArrayList<>();
        origins.stream()
                .map(old -> old.nugget.sentence())
                .filter(sentence -> !sentence.equals(now.nugget.sentence()))
                .sorted()
                .forEach(sentence -> changes.add("was '" + sentence + "'"));
        // A claim that has moved to another nugget is not lost.
        Set<Claim> own = now.claims.stream().map(Claim::substance).collect(Collectors.toSet());
        List<Claim> inherited = origins.stream()
                .flatMap(old -> old.claims.stream())
                .filter(claim -> own.contains(claim.substance()) || !kept.contains(claim.substance()))
                .sorted(comparing(Claim::sequence))
                .toList();
        changes.addAll(changesOf(inherited, now.claims));
        if (!changes.isEmpty()) {
            add(now, origins, changes);
        }
    }

    /** How the rate, description and evidence of one nugget differ. */
    static List<String> changesOf(List<Claim> before, List<Claim> after) {
        List<String> changes = new ArrayList<>();
        // The rate and evidence of a replaced nugget go on to its new statement, and are then no news.
        boolean replaced = Collections.disjoint(keysOf(before, Claim::interaction), keysOf(after, Claim::interaction));

        String oldRate = Objects.toString(Claim.rateOf(before), Claim.Verdict.NO_RATE);
        String newRate = Objects.toString(Claim.rateOf(after), Claim.Verdict.NO_RATE);
        if (!oldRate.equals(newRate)) {
            changes.add("rate changed from " + oldRate + " to " + newRate);
        } else if (!replaced
                && !Objects.equals(
                        Claim.Verdict.of(before).rate(), Claim.Verdict.of(after).rate())) {
            changes.add("rate " + newRate
                    + (Claim.Verdict.of(after).rate() == null ? " no longer confirmed" : " confirmed"));
        }
        if (!Objects.equals(
                Claim.Verdict.of(before).description(), Claim.Verdict.of(after).description())) {
            changes.add("description changed");
        }
        changes.addAll(changesOfEvidence(
                before, after, replaced ? claim -> claim.substance().evidence() : Claim::substance));
        return changes;
    }

    private static List<String> changesOfEvidence(List<Claim> before, List<Claim> after, Function<Claim, Object> key) {
        Map<Evidence, List<Evidence>> gone =
                onlyIn(before, after, key).stream().collect(Collectors.groupingBy(Differences::withoutStatus));
        Map<String, Integer> counts = new TreeMap<>();
        for (Evidence come : onlyIn(after, before, key)) {
            List<Evidence> same = gone.getOrDefault(withoutStatus(come), new ArrayList<>());
            boolean marked = same.stream()
                    .filter(old -> old.status() != come.status())
                    .findFirst()
                    .map(same::remove)
                    .orElse(false);
            counts.merge(marked ? "marked " + come.status().name().toLowerCase(Locale.ROOT) : "added", 1, Integer::sum);
        }
        gone.values().stream().flatMap(List::stream).forEach(old -> counts.merge("removed", 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + (count.getValue() == 1 ? " piece" : " pieces") + " of evidence "
                        + count.getKey())
                .toList();
    }

    private static Evidence withoutStatus(Evidence evidence) {
        return evidence.withStatus(Evidence.Status.OBSERVED);
    }

    private static Set<Object> keysOf(List<Claim> claims, Function<Claim, Object> key) {
        return claims.stream().map(key).collect(Collectors.toSet());
    }

    private static List<Evidence> onlyIn(List<Claim> some, List<Claim> others, Function<Claim, Object> key) {
        Set<Object> seen = new HashSet<>(keysOf(others, key));
        return some.stream()
                .filter(claim -> seen.add(key.apply(claim)))
                .map(Claim::evidence)
                .toList();
    }

    private void add(Read read, List<Read> origins, List<String> changes) {
        List<Read> all = Stream.concat(Stream.of(read), origins.stream()).toList();
        Set<GraphId> ids = all.stream().map(one -> one.nugget.id()).collect(Collectors.toUnmodifiableSet());
        found.add(new Difference(read.nugget.sentence(), List.copyOf(changes), proteinsIn(all), ids));
    }

    private void ofProtein(String accession, String change) {
        found.add(new Difference(
                "the protein " + labels.getOrDefault(accession, accession),
                List.of(change),
                Set.of(accession),
                Set.of()));
    }

    private void ofEntry(Shelf.Key key, Revision.Step<Shelf.Entry> step) {
        String change = Entries.changeOf(key, step);
        Shelf.Entry entry = Entries.either(step);
        if (change != null) {
            String subject = Entries.subjectOf(key, entry, accession -> labels.getOrDefault(accession, accession));
            boolean ofProtein = !entry.accession().isEmpty() && !key.shelf().equals(Vocabulary.REVIEWS);
            found.add(new Difference(
                    subject, List.of(change), ofProtein ? Set.of(entry.accession()) : Set.of(), Set.of()));
        }
    }
}
