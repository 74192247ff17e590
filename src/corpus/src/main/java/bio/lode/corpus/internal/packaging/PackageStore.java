package bio.lode.corpus.internal.packaging;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.naming.PackageNames;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.packaging.HierarchicalGraph;
import bio.lode.engine.packaging.PackageView;
import bio.lode.engine.text.internal.Typed;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Look-ups in a corpus's packages. The root stands for the whole corpus, and is left out of all that is returned here.
 * Only what lies in some other package has an atom, so a corpus without packages pays nothing for them.
 */
public final class PackageStore {
    static final HierarchicalGraph GRAPHS = new HierarchicalGraph(Vocabulary.MEMBERS, Vocabulary.PACKAGES);
    static final NodeId ROOT = NodeId.of(Vocabulary.WHOLE_CORPUS);

    /** On a claim's atom, the nugget that has the claim today. */
    private static final String NUGGET = "nugget";

    private static final String IS = "is";
    private static final Value PROTEIN = Value.of("protein");

    private final HierarchyView hierarchy;
    private final PackageView view;
    private final Graph dag;
    private final Graph atoms;

    public PackageStore(HierarchyView hierarchy) {
        this.hierarchy = hierarchy;
        this.view = GRAPHS.in(hierarchy);
        this.dag = hierarchy.graph(Vocabulary.PACKAGES);
        this.atoms = hierarchy.graph(Vocabulary.MEMBERS);
    }

    HierarchyView hierarchy() {
        return hierarchy;
    }

    public PackageView view() {
        return view;
    }

    public List<NodeId> ids() {
        return withoutRoot(dag.nodes());
    }

    public boolean has(NodeId id) {
        return dag.contains(id) && !id.equals(ROOT);
    }

    public @Nullable PackageLabel label(NodeId id) {
        return PackageLabel.of(dag.node(id));
    }

    /** The package with this id, else those with this name. */
    public List<NodeId> named(String name) {
        NodeId id = NodeId.of(Typed.trim(name));
        String key = PackageNames.key(name);
        List<NodeId> found = withoutRoot(dag.nodesWith(PackageLabel.KEY, Value.of(key)));
        List<NodeId> shown = found.stream()
                .filter(one ->
                        PackageNames.key(requireNonNull(label(one)).shownName()).equals(key))
                .toList();
        return has(id) ? List.of(id) : shown.isEmpty() ? found : shown;
    }

    /** All that answer to the name, in any letter case. */
    public List<NodeId> withName(String name) {
        return withoutRoot(dag.nodesWith(PackageLabel.KEY, Value.of(PackageNames.key(name))));
    }

    public List<NodeId> parentsOf(NodeId id) {
        return withoutRoot(view.parentsOf(id));
    }

    public List<NodeId> childrenOf(NodeId id) {
        return withoutRoot(view.childrenOf(id));
    }

    private static List<NodeId> withoutRoot(Collection<NodeId> ids) {
        return ids.stream().filter(id -> !id.equals(ROOT)).sorted().toList();
    }

    public Collection<NodeId> atoms() {
        return atoms.nodes();
    }

    public Collection<NodeId> proteinAtoms() {
        return atoms.nodesWith(IS, PROTEIN);
    }

    static Attributes attributesOf(NodeId atom, @Nullable GraphId nugget) {
        if (nugget != null) {
            return Attributes.of(NUGGET, nugget.name());
        }
        return Atoms.accessionOf(atom) == null ? Attributes.NONE : Attributes.of(IS, ValueSet.of(PROTEIN));
    }

    /** Null if the atom is no claim, or lies in no package. */
    public @Nullable GraphId nuggetOf(NodeId atom) {
        return nuggetIn(atoms.node(atom));
    }

    static @Nullable GraphId nuggetIn(@Nullable Attributes atom) {
        String id = atom == null ? null : Vocabulary.text(atom, NUGGET);
        return id == null ? null : GraphId.of(id);
    }

    public List<NodeId> atomsOf(GraphId nugget) {
        return atoms.nodeCount() == 0 ? List.of() : List.copyOf(atoms.nodesWith(NUGGET, Value.of(nugget.name())));
    }

    public Set<NodeId> holdersOf(GraphId nugget) {
        Set<NodeId> holders = new TreeSet<>();
        atomsOf(nugget).forEach(atom -> holders.addAll(view.holdersOf(atom)));
        return holders;
    }

    public List<Claim> claimsOf(GraphId nugget) {
        return hierarchy.graphs().contains(nugget) ? Claim.allOf(hierarchy.attributes(nugget)) : List.of();
    }

    boolean hasClaim(GraphId nugget, NodeId atom) {
        return claimsOf(nugget).stream().map(Atoms::of).anyMatch(atom::equals);
    }
}
