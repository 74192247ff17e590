package bio.lode.app.browsing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.app.report.Counted;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Packages;
import bio.lode.corpus.internal.index.ActionEnds;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.Members;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pathways as they are drawn. One that is folded is a single node, tied to whatever shares a protein with it. One that
 * is unfolded is a box around its proteins and the pathways in it. Whatever lies in several boxes is drawn once, in the
 * innermost that holds them all.
 */
public final class PathwayMap {
    public static final int MOST_PROTEINS = 70;
    public static final int MOST_PATHWAYS_IN_ONE = 15;
    private static final int MOST_TIES = 4;
    private static final String OUTSIDE = "";

    private final Packages packages;
    private final Set<String> unfolded;
    private final Map<String, Box> boxes = new LinkedHashMap<>();
    private final Map<ProtoformNode, String> proteins = new TreeMap<>(Entity.BY_CONTENT);
    private final Map<Line, Set<Nugget>> lines = new LinkedHashMap<>();
    private final Map<GraphId, Nugget> shown = new LinkedHashMap<>();
    private int hiddenProteins;
    private int hiddenPathways;

    /**
     * A pathway on the map.
     *
     * @param within the id of the box around it, or nothing
     * @param nuggets those in it at any depth
     */
    public record Box(CorpusPackage pathway, boolean open, String within, List<Nugget> nuggets) {}

    /**
     * Each end is the {@link #idOf id} of a protein or pathway.
     *
     * @param kind {@code BND} or {@code MOD}; {@code PROTOFORM} for the tie of a folded pathway
     */
    public record Line(Kind kind, String from, String to) {
        public String id() {
            return String.join("\n", kind.name(), from, to);
        }
    }

    /**
     * Draws the contents of one pathway, or of the corpus.
     *
     * @param whole null for the corpus, whose nuggets are drawn only within pathways
     * @param inner the pathways that lie directly in it
     * @param unfolded by id
     */
    public PathwayMap(Corpus corpus, @Nullable CorpusPackage whole, List<PathwaySummary> inner, Set<String> unfolded) {
        this.packages = corpus.packages();
        this.unfolded = unfolded;
        Deque<Box> open = new ArrayDeque<>(place(inner, OUTSIDE));
        while (!open.isEmpty()) {
            Box box = open.remove();
            open.addAll(place(
                    box.pathway.children().stream()
                            .map(id -> PathwaySummary.of(corpus, packages.get(id)))
                            .toList(),
                    idOf(box.pathway)));
        }
        Optional.ofNullable(whole).ifPresent(pathway -> draw(corpus, pathway, OUTSIDE));
        boxes.values().stream().filter(Box::open).forEach(box -> draw(corpus, box.pathway, idOf(box.pathway)));
        keepBusiestProteins();
        shown.values().forEach(this::addLine);
        tieFolded();
    }

    public static String idOf(CorpusPackage pathway) {
        return "pathway " + pathway.id();
    }

    public static String idOf(ProtoformNode protein) {
        return "protein " + protein.accession();
    }

    /** Returns those that are unfolded and new. */
    private List<Box> place(List<PathwaySummary> pathways, String within) {
        List<Box> opened = new ArrayList<>();
        List<PathwaySummary> largest = pathways.stream()
                .filter(one -> one.interactions() + one.proteins() > 0)
                .sorted(comparing(one -> -one.interactions()))
                .limit(MOST_PATHWAYS_IN_ONE)
                .toList();
        hiddenPathways += pathways.size() - largest.size();
        for (PathwaySummary summary : largest) {
            CorpusPackage pathway = summary.pathway();
            Box known = boxes.get(idOf(pathway));
            Box box = known == null
                    ? new Box(
                            pathway,
                            unfolded.contains(pathway.id()),
                            within,
                            packages.nuggetsOf(packages.within(List.of(pathway))))
                    : new Box(pathway, known.open, around(known.within, within), known.nuggets);
            boxes.put(idOf(pathway), box);
            if (known == null && box.open) {
                opened.add(box);
            }
        }
        return opened;
    }

    private String around(String one, String other) {
        Set<String> outwards = new HashSet<>();
        for (String id = one; !id.equals(OUTSIDE); id = requireNonNull(boxes.get(id)).within) {
            outwards.add(id);
        }
        String common = other;
        while (!common.equals(OUTSIDE) && !outwards.contains(common)) {
            common = requireNonNull(boxes.get(common)).within;
        }
        return common;
    }

    private void draw(Corpus corpus, CorpusPackage pathway, String within) {
        Members members = packages.membersOf(pathway);
        List<Nugget> nuggets = packages.nuggetsOf(members);
        nuggets.forEach(nugget -> shown.put(nugget.id(), nugget));
        Stream.concat(
                        nuggets.stream().flatMap(PathwayMap::actorsOf),
                        members.proteins().stream()
                                .map(accession ->
                                        corpus.protein(accession).orElseThrow().protoform()))
                .forEach(protein -> proteins.merge(protein, within, this::around));
    }

    private static Stream<ProtoformNode> actorsOf(Nugget nugget) {
        return nugget.reaction().molecules().stream().map(Molecule::protoform).distinct();
    }

    private static Map<ProtoformNode, Long> usesIn(Collection<Nugget> nuggets) {
        return nuggets.stream()
                .flatMap(PathwayMap::actorsOf)
                .collect(Collectors.groupingBy(one -> one, Collectors.counting()));
    }

    private void keepBusiestProteins() {
        Map<ProtoformNode, Long> uses = usesIn(shown.values());
        List<ProtoformNode> rest = proteins.keySet().stream()
                .sorted(comparing(protein -> -uses.getOrDefault(protein, 0L)))
                .skip(MOST_PROTEINS)
                .toList();
        rest.forEach(proteins::remove);
        hiddenProteins = rest.size();
    }

    private void addLine(Nugget nugget) {
        ActionEnds ends = ActionEnds.of(nugget);
        Map<NodeId, String> drawn = actorsOf(nugget)
                .filter(proteins::containsKey)
                .collect(Collectors.toMap(ProtoformNode::id, PathwayMap::idOf));
        String from = ends == null ? null : drawn.get(ends.fromProtein());
        String to = ends == null ? null : drawn.get(ends.toProtein());
        if (ends != null && from != null && to != null) {
            lines.computeIfAbsent(line(ends.kind(), from, to), any -> new LinkedHashSet<>())
                    .add(nugget);
        }
    }

    private static Line line(Kind kind, String from, String to) {
        return kind != Kind.MOD && from.compareTo(to) > 0 ? new Line(kind, to, from) : new Line(kind, from, to);
    }

    /** Only the strongest few ties of each are drawn, since nearly all pathways share some protein. */
    private void tieFolded() {
        Map<String, Set<ProtoformNode>> ends = new LinkedHashMap<>();
        proteins.keySet().forEach(protein -> ends.put(idOf(protein), Set.of(protein)));
        List<Box> folded = boxes.values().stream().filter(box -> !box.open).toList();
        folded.forEach(box -> ends.put(idOf(box.pathway), usesIn(box.nuggets).keySet()));
        for (Box box : folded) {
            Map<String, List<Nugget>> shared = new LinkedHashMap<>();
            ends.forEach((id, others) -> shared.put(
                    id,
                    box.nuggets.stream()
                            .filter(nugget -> actorsOf(nugget).anyMatch(others::contains))
                            .toList()));
            shared.remove(idOf(box.pathway));
            shared.entrySet().stream()
                    .filter(tie -> !tie.getValue().isEmpty())
                    .sorted(comparing(tie -> -tie.getValue().size()))
                    .limit(MOST_TIES)
                    .forEach(tie -> lines.computeIfAbsent(
                                    line(Kind.PROTOFORM, idOf(box.pathway), tie.getKey()), any -> new LinkedHashSet<>())
                            .addAll(tie.getValue()));
        }
    }

    /** By id. */
    public Map<String, Box> boxes() {
        return Collections.unmodifiableMap(boxes);
    }

    /** With the id of the box around each, or nothing. */
    public Map<ProtoformNode, String> proteins() {
        return Collections.unmodifiableMap(proteins);
    }

    public Map<Line, Set<Nugget>> lines() {
        return Collections.unmodifiableMap(lines);
    }

    /** The nuggets of what is unfolded in which the protein acts or is acted on. */
    public List<Nugget> nuggetsOf(ProtoformNode protein) {
        return shown.values().stream()
                .filter(nugget -> actorsOf(nugget).anyMatch(protein::equals))
                .toList();
    }

    /** What is left out to keep it legible, in words; empty if nothing is. */
    public String omissions() {
        StringJoiner words = new StringJoiner(" and ", "Not drawn: ", ".").setEmptyValue("");
        if (hiddenPathways > 0) {
            words.add(Counted.of(hiddenPathways, "pathway") + " with few or no interactions");
        }
        if (hiddenProteins > 0) {
            words.add(Counted.of(hiddenProteins, "protein") + " with few interactions");
        }
        return words.toString();
    }
}
