package bio.lode.corpus.internal.packaging;

import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks the packages from scratch. */
public final class PackageAudit {
    private PackageAudit() {}

    public static List<String> faultsOf(HierarchyView hierarchy) {
        PackageStore store = new PackageStore(hierarchy);
        List<String> faults = new ArrayList<>(store.view().faults());
        for (NodeId id : store.ids()) {
            PackageLabel label = store.label(id);
            if (label == null || (label.name() == null && label.statedNames().isEmpty())) {
                faults.add("package " + id + ": it has no name");
            }
            if (store.view().parentsOf(id).contains(PackageStore.ROOT)
                    != store.parentsOf(id).isEmpty()) {
                faults.add("package " + id + ": it must lie either at the top or in another");
            }
        }
        Map<GraphId, Set<NodeId>> claims = new HashMap<>();
        for (NodeId atom : store.atoms()) {
            GraphId nugget = store.nuggetOf(atom);
            String record = Atoms.recordOf(atom);
            if (Atoms.isClaim(atom)
                    && (nugget == null
                            || !claims.computeIfAbsent(nugget, any -> atomsIn(store, nugget))
                                    .contains(atom))) {
                faults.add("member " + atom + " of a package: the interaction " + nugget + " has no such statement");
            } else if (record != null && Shelf.REVIEWS.key(record).in(hierarchy) == null) {
                faults.add("member " + atom + " of a package: the review list has no such record");
            }
        }
        return faults;
    }

    private static Set<NodeId> atomsIn(PackageStore store, GraphId nugget) {
        return store.claimsOf(nugget).stream().map(Atoms::of).collect(Collectors.toSet());
    }
}
