package bio.lode.corpus.internal.anatomy;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Clusters in the order of their arrival, among which the kin of another are found without asking them all. One that
 * absorbs another after its arrival is found only by what it had before.
 */
final class Kindred {
    private final Map<Cluster, Integer> arrivals = new LinkedHashMap<>();
    private final Map<String, List<Cluster>> byTrait = new HashMap<>();
    private int arrived;

    Kindred(Collection<Cluster> clusters) {
        clusters.forEach(this::add);
    }

    void add(Cluster cluster) {
        arrivals.put(cluster, arrived++);
        for (String trait : cluster.traits()) {
            byTrait.computeIfAbsent(trait, any -> new ArrayList<>(1)).add(cluster);
        }
    }

    /** It must not have changed since it was added. */
    void remove(Cluster cluster) {
        arrivals.remove(cluster);
        cluster.traits().forEach(trait -> requireNonNull(byTrait.get(trait)).remove(cluster));
    }

    List<Cluster> kinOf(Cluster cluster) {
        return cluster.traits().stream()
                .flatMap(trait -> byTrait.getOrDefault(trait, List.of()).stream())
                .distinct()
                .filter(cluster::isKinOf)
                .sorted(comparing(arrivals::get))
                .toList();
    }

    Collection<Cluster> all() {
        return arrivals.keySet();
    }
}
