package bio.lode.corpus.internal.packaging;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.ruling.Digests;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.StoredJson;
import bio.lode.engine.graph.NodeId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names the nodes that lie in packages: claims, proteins and unplaced records.
 *
 * <p>It is claims that are coupled and not nuggets, because nuggets join and part as knowledge grows. A nugget is in
 * the packages of all its claims, so neither that nor the order of imports changes what a package says.
 */
public final class Atoms {
    /** No digest has a space. */
    private static final String PROTEIN = "protein ";

    private static final String RECORD = "record ";

    private Atoms() {}

    /** A change of a claim's status or verdict leaves it the same atom. */
    static NodeId of(Claim claim) {
        return of(claim.interaction(), claim.evidence());
    }

    static NodeId of(Statement statement) {
        return of(
                StoredJson.write(statement.interaction()), statement.evidence().get(0));
    }

    private static NodeId of(String interaction, Evidence evidence) {
        return NodeId.of(Digests.of(interaction + "\n" + evidence.source() + "\n" + evidence.record()));
    }

    /** Claims that are worded alike never part, so one of them stands for all. */
    static List<NodeId> standingFor(Collection<Claim> claims) {
        Map<String, Claim> byWording = new LinkedHashMap<>();
        claims.forEach(claim -> byWording.putIfAbsent(claim.interaction(), claim));
        return byWording.values().stream().map(Atoms::of).toList();
    }

    public static NodeId ofProtein(String accession) {
        return NodeId.of(PROTEIN + accession);
    }

    public static NodeId ofRecord(String id) {
        return NodeId.of(RECORD + id);
    }

    public static @Nullable String accessionOf(NodeId atom) {
        return after(PROTEIN, atom);
    }

    public static @Nullable String recordOf(NodeId atom) {
        return after(RECORD, atom);
    }

    public static boolean isClaim(NodeId atom) {
        return atom.name().indexOf(' ') < 0;
    }

    private static @Nullable String after(String prefix, NodeId atom) {
        return atom.name().startsWith(prefix) ? atom.name().substring(prefix.length()) : null;
    }
}
