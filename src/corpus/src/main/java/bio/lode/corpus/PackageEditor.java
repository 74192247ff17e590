package bio.lode.corpus;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.editing.LooseEnds;
import bio.lode.corpus.internal.naming.PackageNames;
import bio.lode.corpus.internal.packaging.Atoms;
import bio.lode.corpus.internal.packaging.PackageLabel;
import bio.lode.corpus.internal.packaging.PackageStore;
import bio.lode.corpus.internal.packaging.PathwayImport;
import bio.lode.corpus.internal.packaging.Rearrangement;
import bio.lode.corpus.internal.packaging.WholePackage;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.Filing;
import bio.lode.corpus.packaging.PackageKind;
import bio.lode.corpus.packaging.SourcePathway;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.packaging.PackagingException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes and changes pathways and collections. Each edit is one coordinated rule, is all or nothing, and is refused with
 * a {@link KnowledgeException}. None of them changes a nugget.
 */
public final class PackageEditor {
    private static final int LONGEST_DESCRIPTION = 10_000;

    private final Corpus corpus;
    private final Packages packages;
    private final PackageStore store;

    PackageEditor(Corpus corpus, Packages packages) {
        this.corpus = corpus;
        this.packages = packages;
        this.store = new PackageStore(corpus.hierarchy);
    }

    /** An empty one at the top, under a name that no other has. */
    public CorpusPackage create(PackageKind kind, String name) {
        NodeId id = freeId(name, Set.of());
        change().put(id, new PackageLabel(kind, freeName(name, null), null, List.of(), null))
                .apply();
        return packages.read(id);
    }

    public void rename(CorpusPackage holder, String name) {
        NodeId id = packages.idOf(holder);
        change().put(id, labelOf(id).named(freeName(name, id))).apply();
    }

    /** A blank text removes the description. */
    public void describe(CorpusPackage holder, String text) {
        if (text.length() > LONGEST_DESCRIPTION) {
            throw new KnowledgeException("a description has at most " + LONGEST_DESCRIPTION + " characters");
        }
        NodeId id = packages.idOf(holder);
        change().put(id, labelOf(id).described(text.isBlank() ? null : text.strip()))
                .apply();
    }

    /** Proteins are named by accession or symbol. What is a member already stays one. */
    public void add(CorpusPackage holder, Collection<GraphId> nuggets, Collection<String> proteins) {
        NodeId id = packages.idOf(holder);
        Rearrangement change = change();
        for (GraphId nugget : nuggets) {
            if (!corpus.actionGraph.isNugget(nugget)) {
                throw new KnowledgeException("there is no interaction " + nugget);
            }
            change.couple(nugget, id);
        }
        proteins.forEach(name -> change.couple(Atoms.ofProtein(accessionOf(name)), null, id));
        change.apply();
    }

    /** They stay in the corpus. Refused for one that does not lie directly in the package. */
    public void takeOut(CorpusPackage holder, Collection<GraphId> nuggets, Collection<String> proteins) {
        NodeId id = packages.idOf(holder);
        Rearrangement change = change();
        for (GraphId nugget : nuggets) {
            if (!store.holdersOf(nugget).contains(id)) {
                throw notIn(holder, "the interaction " + nugget);
            }
            change.uncouple(nugget, id);
        }
        Map<String, List<NodeId>> members = proteins.isEmpty() ? Map.of() : proteinsIn(id);
        for (String name : proteins) {
            List<NodeId> atoms = members.get(accessionOf(name));
            if (atoms == null) {
                throw notIn(holder, "the protein " + name);
            }
            atoms.forEach(atom -> change.uncouple(atom, id));
        }
        change.apply();
    }

    /** Proteins that have been merged since they were added are one. */
    private Map<String, List<NodeId>> proteinsIn(NodeId id) {
        Reading reading = new Reviser(corpus.actionGraph).reading();
        return store.view().atomsOf(id).stream()
                .filter(atom -> Atoms.accessionOf(atom) != null)
                .collect(Collectors.groupingBy(atom -> reading.accession(requireNonNull(Atoms.accessionOf(atom)))));
    }

    /** The child also stays where it is. */
    public void nest(CorpusPackage child, CorpusPackage parent) {
        try {
            change().nest(packages.idOf(child), packages.idOf(parent)).apply();
        } catch (PackagingException cycle) {
            throw new KnowledgeException("%s cannot go into %s, since it would then lie in itself"
                    .formatted(child.inWords(), parent.inWords()));
        }
    }

    /** A child that lies in no other package goes to the top. */
    public void unnest(CorpusPackage child, CorpusPackage parent) {
        if (!store.parentsOf(packages.idOf(child)).contains(packages.idOf(parent))) {
            throw notIn(parent, child.inWords());
        }
        change().unnest(packages.idOf(child), packages.idOf(parent)).apply();
    }

    /** Removes the package alone: what it holds goes to the packages in which it lies, or to the top. */
    public void dissolve(CorpusPackage holder) {
        NodeId id = packages.idOf(holder);
        Rearrangement change = change().remove(id);
        for (NodeId parent : store.parentsOf(id)) {
            store.childrenOf(id).forEach(child -> change.nest(child, parent));
            store.view().atomsOf(id).forEach(atom -> change.couple(atom, null, parent));
        }
        unlessModelsNeedIt(change::apply);
    }

    /**
     * Removes the package with the packages that lie in it and nowhere else. Their members stay in the corpus.
     *
     * @return the nuggets that it held and that now lie in no package
     */
    public List<GraphId> remove(CorpusPackage holder) {
        NodeId id = packages.idOf(holder);
        List<GraphId> held = packages.within(List.of(holder)).nuggets();
        unlessModelsNeedIt(() -> WholePackage.remove(corpus.hierarchy, id));
        return held.stream().filter(nugget -> store.atomsOf(nugget).isEmpty()).toList();
    }

    /**
     * Copies the package and all packages in it to the top. The copies hold the same members, and can be changed on
     * their own. Each inner one has the new name after its own, in brackets.
     */
    public CorpusPackage copy(CorpusPackage holder, String name) {
        NodeId original = packages.idOf(holder);
        String newName = freeName(name, null);
        Map<NodeId, NodeId> ids = new LinkedHashMap<>();
        Map<NodeId, PackageLabel> labels = new HashMap<>();
        Set<NodeId> taken = new HashSet<>();
        for (NodeId id : store.view().withDescendants(List.of(original))) {
            PackageLabel label = labelOf(id);
            String own = id.equals(original) ? newName : label.shownName() + " (" + newName + ")";
            NodeId copy = freeId(own, taken);
            taken.add(copy);
            ids.put(id, copy);
            labels.put(copy, new PackageLabel(label.kind(), own, label.description(), List.of(), null));
        }
        WholePackage.copy(corpus.hierarchy, original, ids, labels);
        return packages.read(requireNonNull(ids.get(original)));
    }

    /**
     * Puts what records of a file have given into the file's pathways. Only the pathways that then hold something are
     * made. The result does not depend on the order of files, unless two nest the same pathways the opposite way.
     *
     * @param pathways each after those in which it lies
     * @param filings their statements have just been added, and their unplaced parts noted
     * @return a warning for each nesting that is left out because a pathway would lie in itself
     */
    public List<String> file(List<SourcePathway> pathways, List<Filing> filings) {
        return PathwayImport.run(corpus.hierarchy, pathways, filings);
    }

    private void unlessModelsNeedIt(Runnable removal) {
        corpus.hierarchy.atomically(() -> {
            Collection<String> loose = LooseEnds.leftBy(corpus.hierarchy, corpus.actionGraph, removal)
                    .values();
            if (!loose.isEmpty()) {
                throw new KnowledgeException(
                        "without it, " + String.join("; ", loose) + ". Change that model's scope, or remove it first");
            }
        });
    }

    private String freeName(String name, @Nullable NodeId owner) {
        String checked = PackageNames.checked(name);
        for (NodeId other : store.named(checked)) {
            if (!other.equals(owner)) {
                throw new KnowledgeException(labelOf(other).inWords() + " has that name already; choose another");
            }
        }
        return checked;
    }

    /** Two branches that each make a package of one name have made the same package. */
    private NodeId freeId(String name, Set<NodeId> taken) {
        String slug = PackageNames.slug(name);
        // A name that its slug does not spell out, such as "PKCα", must not take the id of another.
        boolean spelledOut = name.chars().allMatch(letter -> letter < 128) && slug.length() >= name.length() / 2;
        String stem = spelledOut && name.length() <= PackageNames.LONGEST_SLUG ? slug : SourcePathway.idFor(name, "");
        NodeId id = NodeId.of(stem);
        for (int number = 2; taken.contains(id) || !store.named(id.name()).isEmpty(); number++) {
            id = NodeId.of(stem + "-" + number);
        }
        return id;
    }

    private String accessionOf(String protein) {
        return corpus.actionGraph.accessionOf(packages.protoformNamed(protein));
    }

    private static KnowledgeException notIn(CorpusPackage holder, String thing) {
        return new KnowledgeException(thing + " does not lie directly in " + holder.inWords());
    }

    private PackageLabel labelOf(NodeId id) {
        return requireNonNull(store.label(id));
    }

    private Rearrangement change() {
        return new Rearrangement(corpus.hierarchy);
    }
}
