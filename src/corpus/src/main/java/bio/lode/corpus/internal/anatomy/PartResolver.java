package bio.lode.corpus.internal.anatomy;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.background.PartName;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the mentions of one protein's regions and sites into parts. The surest evidence of identity is used first. */
public final class PartResolver {
    private static final double LEAST_OVERLAP = 0.5;

    /** The parts found so far. */
    private final List<Cluster> anchors = new ArrayList<>();

    private final Semantics semantics;

    private PartResolver(Semantics semantics) {
        this.semantics = semantics;
    }

    public static List<Part> resolve(Collection<Mention> mentions, Semantics semantics) {
        List<Part> parts = new ArrayList<>();
        for (Kind kind : List.of(Kind.REGION, Kind.SITE)) {
            List<Cluster> clusters = mentions.stream()
                    .filter(mention -> mention.kind() == kind)
                    .sorted(Mention.BY_AUTHORITY)
                    .map(mention -> new Cluster(mention, semantics))
                    .toList();
            for (Cluster cluster : new PartResolver(semantics).identify(clusters)) {
                parts.add(Part.of(cluster.mentions, cluster.ambiguous, semantics));
            }
        }
        return parts;
    }

    private List<Cluster> identify(List<Cluster> mentions) {
        List<Cluster> located = new ArrayList<>();
        List<Cluster> aroundResidues = new ArrayList<>();
        List<Cluster> ordered = new ArrayList<>();
        List<Cluster> named = new ArrayList<>();
        for (Cluster cluster : byResidues(byPin(mentions))) {
            if (cluster.span != null) {
                located.add(cluster);
            } else if (!cluster.positions.isEmpty()) {
                aroundResidues.add(cluster);
            } else {
                (cluster.orders.isEmpty() ? named : ordered).add(cluster);
            }
        }
        byOverlap(located);
        byEnclosure(aroundResidues);
        Kindred ranked = new Kindred(ordered);
        byKinship(ordered, (cluster, kin) -> pickByOrder(cluster, kin, ranked));
        byKinship(named, this::pickByName);
        return anchors;
    }

    private static List<Cluster> byPin(List<Cluster> mentions) {
        return joined(mentions, cluster -> cluster.pin, (first, later) -> true);
    }

    /** Sites that hold the same located residues are one. */
    private static List<Cluster> byResidues(List<Cluster> mentions) {
        return joined(
                mentions,
                cluster -> cluster.positions.isEmpty() ? null : Set.copyOf(cluster.positions),
                Cluster::mayJoin);
    }

    /** Each joins the first that has its key, if it has one and may. */
    private static <K> List<Cluster> joined(
            List<Cluster> clusters, Function<Cluster, @Nullable K> keys, BiPredicate<Cluster, Cluster> may) {
        Map<K, Cluster> firsts = new HashMap<>();
        List<Cluster> distinct = new ArrayList<>();
        for (Cluster cluster : clusters) {
            K key = keys.apply(cluster);
            Cluster first = key == null ? null : firsts.putIfAbsent(key, cluster);
            if (first != null && may.test(first, cluster)) {
                first.absorb(cluster);
            } else {
                distinct.add(cluster);
            }
        }
        return distinct;
    }

    /** First finds those that overlap no earlier one enough, so that each of the others can take the best of them all. */
    private void byOverlap(List<Cluster> located) {
        NavigableMap<Integer, List<Cluster>> byStart = new TreeMap<>();
        Consumer<Cluster> anchor = cluster -> {
            anchors.add(cluster);
            byStart.computeIfAbsent(requireNonNull(cluster.span).start(), start -> new ArrayList<>())
                    .add(cluster);
        };
        List<Cluster> rest = new ArrayList<>();
        for (Cluster cluster : located) {
            if (bestOverlap(cluster, byStart) == null) {
                anchor.accept(cluster);
            } else {
                rest.add(cluster);
            }
        }
        for (Cluster cluster : rest) {
            Cluster best = bestOverlap(cluster, byStart);
            if (best == null) {
                anchor.accept(cluster);
            } else {
                best.absorb(cluster);
            }
        }
    }

    private static @Nullable Cluster bestOverlap(Cluster cluster, NavigableMap<Integer, List<Cluster>> byStart) {
        Span span = requireNonNull(cluster.span);
        Cluster best = null;
        double most = 0;
        for (List<Cluster> near : byStart.subMap(span.start() - span.length(), true, span.end(), true)
                .values()) {
            for (Cluster candidate : near) {
                double overlap = span.overlap(requireNonNull(candidate.span));
                if (overlap >= LEAST_OVERLAP
                        && overlap > most
                        && cluster.mayOverlap(candidate)
                        && cluster.mayJoin(candidate)) {
                    best = candidate;
                    most = overlap;
                }
            }
        }
        return best;
    }

    /** An unlocated site is a located one of its name that spans its residues, if neither has another suitor. */
    private void byEnclosure(List<Cluster> aroundResidues) {
        Kindred vacant = new Kindred(
                anchors.stream().filter(anchor -> anchor.positions.isEmpty()).toList());
        Map<Cluster, List<Cluster>> suitors = new LinkedHashMap<>();
        for (Cluster cluster : aroundResidues) {
            Cluster home = only(suitable(vacant, cluster).stream()
                    .filter(anchor -> cluster.positions.stream().allMatch(requireNonNull(anchor.span)::contains))
                    .toList());
            if (home == null) {
                anchors.add(cluster);
            } else {
                suitors.computeIfAbsent(home, any -> new ArrayList<>()).add(cluster);
            }
        }
        suitors.forEach((home, clusters) -> {
            if (clusters.size() == 1) {
                home.absorb(clusters.get(0));
            } else {
                anchors.addAll(clusters);
            }
        });
    }

    /**
     * Each joins the part that it picks. That may teach the part a name or id, so it goes round until none moves. Those
     * that are left become parts of their own, flagged if they have kin that they could not choose among.
     */
    private void byKinship(List<Cluster> unplaced, BiFunction<Cluster, List<Cluster>, @Nullable Cluster> pick) {
        List<Cluster> left = new ArrayList<>(unplaced);
        while (!left.isEmpty()) {
            Kindred parts = new Kindred(anchors);
            Map<Cluster, Cluster> picks = new LinkedHashMap<>();
            Set<Cluster> pickedByPinned = new HashSet<>();
            for (Cluster cluster : left) {
                Cluster picked = pick.apply(cluster, suitable(parts, cluster));
                if (picked != null && (cluster.pin == null || pickedByPinned.add(picked))) {
                    picks.put(cluster, picked);
                }
            }
            if (picks.isEmpty()) {
                anchors.addAll(founded(left, parts));
                return;
            }
            picks.forEach((cluster, picked) -> picked.absorb(cluster));
            left.removeIf(picks::containsKey);
        }
    }

    private static Collection<Cluster> founded(List<Cluster> left, Kindred parts) {
        Kindred founded = new Kindred(List.of());
        for (Cluster cluster : left) {
            cluster.ambiguous =
                    suitable(parts, cluster).stream().anyMatch(kin -> cluster.orders.isEmpty() || kin.orders.isEmpty());
            List<Cluster> same = founded.kinOf(cluster).stream()
                    .filter(other -> cluster.orders.isEmpty() || !Collections.disjoint(other.orders, cluster.orders))
                    .toList();
            for (Cluster other : same) {
                if (cluster.mayJoin(other)) {
                    founded.remove(other);
                    cluster.absorb(other);
                }
            }
            founded.add(cluster);
        }
        return founded.all();
    }

    /** Beside a pseudokinase, "the kinase domain" is the one that works. */
    private @Nullable Cluster pickByName(Cluster cluster, List<Cluster> kin) {
        if (kin.size() < 2 || cluster.mentions.get(0).kind() != Kind.REGION) {
            return only(kin);
        }
        Set<NodeId> families = Part.familiesOf(cluster.mentions, semantics);
        return only(kin.stream()
                .filter(other ->
                        Part.workingFamiliesOf(other.mentions, semantics).containsAll(families))
                .toList());
    }

    /** A rank picks only among at least as many located parts as the ranks of its kin show that there are. */
    private static @Nullable Cluster pickByOrder(Cluster cluster, List<Cluster> kin, Kindred ranked) {
        List<Cluster> sameOrder = kin.stream()
                .filter(other -> !Collections.disjoint(other.orders, cluster.orders))
                .toList();
        if (!sameOrder.isEmpty()) {
            return only(sameOrder);
        }
        int expected = Stream.of(List.of(cluster), ranked.kinOf(cluster), kin)
                .flatMap(List::stream)
                .flatMap(other -> other.orders.stream())
                .mapToInt(order -> order == PartName.LAST ? 2 : order)
                .max()
                .orElseThrow();
        if (kin.size() < expected || kin.stream().anyMatch(other -> other.span == null && other.positions.isEmpty())) {
            return null;
        }
        List<Cluster> alongSequence = kin.stream()
                .sorted(comparing(other -> other.span != null ? other.span.start() : Collections.min(other.positions)))
                .toList();
        int order = Collections.max(cluster.orders);
        int rank = order == PartName.LAST ? kin.size() : order;
        Cluster picked = alongSequence.get(rank - 1);
        boolean agrees =
                picked.orders.stream().allMatch(known -> (known == PartName.LAST ? kin.size() : known) == rank);
        return agrees ? picked : null;
    }

    private static List<Cluster> suitable(Kindred candidates, Cluster cluster) {
        return candidates.kinOf(cluster).stream().filter(cluster::mayJoin).toList();
    }

    private static @Nullable Cluster only(List<Cluster> candidates) {
        return candidates.size() == 1 ? candidates.get(0) : null;
    }
}
