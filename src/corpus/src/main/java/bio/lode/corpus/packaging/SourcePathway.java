package bio.lode.corpus.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.corpus.internal.naming.PackageNames;
import bio.lode.corpus.internal.ruling.Digests;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pathway as a file describes it. Files that give it the same id describe the same pathway.
 *
 * @param source its database
 * @param parents the ids of the pathways in which it lies directly
 */
public record SourcePathway(
        String id, String name, @Nullable String source, List<String> parents) {
    private static final int DIGEST_BYTES = 3;

    public SourcePathway {
        name = PackageNames.shortened(name);
        parents = List.copyOf(parents);
    }

    /** Those of the pathways that have one of the ids or hold one that has, in their order: each after its parents. */
    public static List<SourcePathway> around(Set<String> ids, List<SourcePathway> pathways) {
        Set<String> wanted = new HashSet<>(ids);
        for (int i = pathways.size() - 1; i >= 0; i--) {
            if (wanted.contains(pathways.get(i).id)) {
                wanted.addAll(pathways.get(i).parents);
            }
        }
        return pathways.stream().filter(pathway -> wanted.contains(pathway.id)).toList();
    }

    /**
     * An id for a pathway to which its database gives none that lasts.
     *
     * @param origin what tells it from other pathways of that name, such as its database and organism
     */
    public static String idFor(String name, String origin) {
        byte[] digest = Digests.sha256().digest((PackageNames.key(name) + "\n" + origin).getBytes(UTF_8));
        return PackageNames.slug(name) + "-" + HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
    }
}
