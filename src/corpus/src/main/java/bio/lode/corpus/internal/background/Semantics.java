package bio.lode.corpus.internal.background;

import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The mechanisms that a corpus knows, and how their domains are recognised. */
public final class Semantics {
    private final List<Mechanism> mechanisms;
    private final Map<String, NodeId> familyById = new HashMap<>();
    private final Map<String, NodeId> familyByName = new HashMap<>();
    private final Map<String, NodeId> excludedById = new HashMap<>();

    private final Map<String, PartName> regionNames = new ConcurrentHashMap<>();
    private final Map<String, PartName> siteNames = new ConcurrentHashMap<>();

    public Semantics(HierarchyView hierarchy) {
        mechanisms = hierarchy.typedBy(Vocabulary.SEMANTIC_ACTION_GRAPH).stream()
                .sorted()
                .map(nugget -> Mechanism.read(hierarchy, nugget))
                .toList();
        for (Mechanism mechanism : mechanisms) {
            NodeId family = mechanism.family();
            Attributes known = hierarchy.graph(Vocabulary.SEMANTIC_ACTION_GRAPH).attributes(family);
            known.texts(Vocabulary.INTERPRO_ID).forEach(id -> familyById.put(id, family));
            known.texts(Vocabulary.EXCLUDED_INTERPRO_ID).forEach(id -> excludedById.put(id, family));
            known.texts(Vocabulary.NAME)
                    .forEach(name -> familyByName.put(PartName.of(name).stem(), family));
        }
    }

    /** The names and labels of a region or site. Few different ones recur very often, so each is taken apart once. */
    public List<PartName> namesOf(Kind kind, Descriptor descriptor) {
        Map<String, PartName> known = kind == Kind.REGION ? regionNames : siteNames;
        List<PartName> names = new ArrayList<>(2);
        for (List<String> texts : List.of(descriptor.names(), descriptor.labels())) {
            texts.forEach(text ->
                    names.add(known.computeIfAbsent(text, kind == Kind.REGION ? PartName::of : PartName::unranked)));
        }
        return names;
    }

    public List<Mechanism> mechanisms() {
        return mechanisms;
    }

    /** The families of a region: by its ids, and failing that by its names. */
    public NavigableSet<NodeId> familiesOf(Collection<String> ids, Collection<String> nameStems) {
        NavigableSet<NodeId> families = new TreeSet<>();
        ids.stream().map(familyById::get).filter(Objects::nonNull).forEach(families::add);
        if (families.isEmpty()) {
            nameStems.stream().map(familyByName::get).filter(Objects::nonNull).forEach(families::add);
        }
        ids.stream().map(excludedById::get).filter(Objects::nonNull).forEach(families::remove);
        return families;
    }

    /** The binding mechanism of a region with these families, if it has one. */
    public @Nullable Mechanism bindingOf(Collection<NodeId> families) {
        for (Mechanism mechanism : mechanisms) {
            if (mechanism.binds() && families.contains(mechanism.family())) {
                return mechanism;
            }
        }
        return null;
    }
}
