package bio.lode.kappa.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * For each value of each site, the nodes of subpatterns that ask for just that value. A change of a site can end only the
 * matches that watch its old value, and start only those that watch its new one.
 */
final class Watchers {
    private static final Watcher[] NONE = {};

    record Watcher(Subpattern subpattern, int node) {}

    private final Watcher[][][] ofState;
    private final Watcher[][] ofAnyBond;

    /** By site: the links that are watched, ascending, and their watchers. */
    private final int[][] links;

    private final Watcher[][][] ofLink;

    /** By type, the subpatterns of a single node. */
    private final Watcher[][] ofType;

    Watchers(Alphabet alphabet, List<Subpattern> subpatterns) {
        Map<Integer, SortedMap<Integer, List<Watcher>>> byState = new HashMap<>();
        Map<Integer, SortedMap<Integer, List<Watcher>>> byLink = new HashMap<>();
        Map<Integer, List<Watcher>> byType = new HashMap<>();
        for (Subpattern subpattern : subpatterns) {
            for (int node = 0; node < subpattern.size; node++) {
                register(new Watcher(subpattern, node), byState, byLink);
            }
            if (subpattern.size == 1) {
                add(byType, subpattern.rootType(), new Watcher(subpattern, 0));
            }
        }
        int sites = alphabet.offset.length;
        ofState = new Watcher[sites][][];
        ofAnyBond = new Watcher[sites][];
        links = new int[sites][];
        ofLink = new Watcher[sites][][];
        for (int site = 0; site < sites; site++) {
            SortedMap<Integer, List<Watcher>> states = row(byState, site);
            ofState[site] = new Watcher[alphabet.states(site)][];
            Arrays.setAll(ofState[site], state -> array(states.get(state)));
            SortedMap<Integer, List<Watcher>> partners = row(byLink, site);
            ofAnyBond[site] = array(partners.remove(ConnectedPattern.BOUND));
            links[site] = partners.keySet().stream().mapToInt(Integer::intValue).toArray();
            ofLink[site] = partners.values().stream().map(Watchers::array).toArray(Watcher[][]::new);
        }
        ofType = new Watcher[alphabet.types()][];
        Arrays.setAll(ofType, type -> array(byType.get(type)));
    }

    private static void register(
            Watcher watcher,
            Map<Integer, SortedMap<Integer, List<Watcher>>> byState,
            Map<Integer, SortedMap<Integer, List<Watcher>>> byLink) {
        for (ConnectedPattern.SiteTest test :
                watcher.subpattern.shape.nodes().get(watcher.node).tests()) {
            if (test.state() != ConnectedPattern.ANY) {
                add(row(byState, test.site()), test.state(), watcher);
            }
            // Both ends of a bond change together, so one of them is enough.
            if (test.link() != ConnectedPattern.ANY
                    && (test.partner() == ConnectedPattern.ANY || test.partner() >= watcher.node)) {
                add(row(byLink, test.site()), test.link(), watcher);
            }
        }
    }

    private static SortedMap<Integer, List<Watcher>> row(
            Map<Integer, SortedMap<Integer, List<Watcher>>> table, int site) {
        return table.computeIfAbsent(site, first -> new TreeMap<>());
    }

    private static void add(Map<Integer, List<Watcher>> row, int key, Watcher watcher) {
        row.computeIfAbsent(key, first -> new ArrayList<>()).add(watcher);
    }

    private static Watcher[] array(@Nullable List<Watcher> watchers) {
        return watchers == null ? NONE : watchers.toArray(NONE);
    }

    Watcher[] ofState(int site, int state) {
        return ofState[site][state];
    }

    /** Of being free, or of being bound to that very site. */
    Watcher[] ofLink(int site, int link) {
        int index = Arrays.binarySearch(links[site], link);
        return index < 0 ? NONE : ofLink[site][index];
    }

    Watcher[] ofAnyBond(int site) {
        return ofAnyBond[site];
    }

    /** Those that can match a molecule that has no bond. */
    Watcher[] ofType(int type) {
        return ofType[type];
    }
}
