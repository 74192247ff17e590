package bio.lode.app.store.arrangements;

import static java.util.stream.Collectors.toUnmodifiableMap;

import bio.lode.app.store.Catalogue;
import bio.lode.app.store.database.Database;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where curators have put the nodes of a corpus's pictures. All users and branches share this; it makes no commit and
 * is not in an archive. The caller chooses the names of pictures and nodes.
 */
@Singleton
public final class Arrangements {
    private final Database database;
    private final Catalogue catalogue;

    public record Placement(long x, long y) {}

    Arrangements(Database database, Catalogue catalogue) {
        this.database = database;
        this.catalogue = catalogue;
    }

    /** By node; empty until one has been moved. */
    public Map<String, Placement> of(String corpus, String picture) {
        String id = catalogue.get(corpus).id();
        return database.transaction(() -> stored(id, picture));
    }

    /**
     * Moves one node. The others are stored only if they have no place yet, so that the whole picture comes back as it
     * was seen, and yet a stale page undoes nobody's move.
     *
     * @param seen all nodes, with the moved one at its new place
     */
    public void move(String corpus, String picture, String moved, Map<String, Placement> seen) {
        String id = catalogue.get(corpus).id();
        // In one order, or two curators could each hold a row that the other waits for.
        Map<String, Placement> sorted = new TreeMap<>(seen);
        database.write(
                () -> {
                    sorted.forEach((node, at) -> PlacementRow.put(
                            new PlacementRow.Key(id, picture, node), at.x(), at.y(), node.equals(moved)));
                    return true;
                },
                () -> stored(id, picture).entrySet().stream()
                        .anyMatch(one ->
                                one.getKey().equals(moved) && one.getValue().equals(seen.get(moved))));
    }

    public void forget(String corpus, String picture) {
        String id = catalogue.get(corpus).id();
        database.write(
                () -> PlacementRow.drop(id, picture), () -> stored(id, picture).isEmpty());
    }

    private static Map<String, Placement> stored(String corpusId, String picture) {
        return PlacementRow.of(corpusId, picture).stream()
                .collect(toUnmodifiableMap(row -> row.key.node(), row -> new Placement(row.x, row.y)));
    }
}
