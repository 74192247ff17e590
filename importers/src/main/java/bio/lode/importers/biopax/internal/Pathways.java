package bio.lode.importers.biopax.internal;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.packaging.SourcePathway;
import bio.lode.importers.input.Document;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.RecordSink;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biopax.paxtools.model.BioPAXElement;
import org.biopax.paxtools.model.level2.control;
import org.biopax.paxtools.model.level3.Control;

/**
 * The nested pathways of a file, and the records in each. A pathway holds its components and the processes of its
 * steps. A control stands for the reaction that it controls; a pathway that is only controlled is not held.
 */
final class Pathways {
    private static final int DEEPEST = 100;

    private final Export export;
    private final List<BioPAXElement> inOrder = new ArrayList<>();
    private final IdentityHashMap<BioPAXElement, Heading> headings = new IdentityHashMap<>();
    private final IdentityHashMap<BioPAXElement, String> ids = new IdentityHashMap<>();
    private final Map<String, Set<String>> parents = new TreeMap<>();
    private final IdentityHashMap<BioPAXElement, Set<String>> holders = new IdentityHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int missing;

    private Pathways(Export export) {
        this.export = export;
    }

    static void deliver(Export export, List<BioPAXElement> records, Document document, RecordSink sink) {
        Pathways pathways = new Pathways(export);
        export.elements()
                .filter(element ->
                        Heading.isPathway(element) && !export.partsOf(element).isEmpty())
                .forEach(pathways.inOrder::add);
        pathways.inOrder.forEach(element -> pathways.headings.put(
                element,
                Heading.of(
                        element,
                        document.baseName() + " " + export.source(element).id())));
        pathways.identify();
        pathways.inOrder.forEach(pathways::gather);
        Map<Long, List<String>> byRecord = new HashMap<>();
        for (int index = 0; index < records.size(); index++) {
            Set<String> own = pathways.holders.get(records.get(index));
            if (own != null) {
                byRecord.put(index + 1L, List.copyOf(own));
            }
        }
        sink.pathways(pathways.outermostFirst(), byRecord);
        if (pathways.missing > 0) {
            pathways.warnings.add(
                    "the file does not describe " + pathways.missing + " of the parts that its pathways name");
        }
        pathways.warnings.forEach(warning -> sink.warn(Place.of(document.name()), warning));
    }

    /** Two pathways of one file stay two, however alike their headings, unless a stable id says that they are one. */
    private void identify() {
        Map<String, Long> uses =
                headings.values().stream().collect(Collectors.groupingBy(one -> one.id(""), Collectors.counting()));
        inOrder.forEach(element -> {
            Heading heading = requireNonNull(headings.get(element));
            boolean alone = uses.getOrDefault(heading.id(""), 1L) == 1;
            String id = heading.id(
                    alone ? "" : export.localName(export.source(element).id()));
            ids.put(element, id);
            parents.put(id, new TreeSet<>());
        });
    }

    private void gather(BioPAXElement pathway) {
        String id = requireNonNull(ids.get(pathway));
        Set<BioPAXElement> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<BioPAXElement> open = new ArrayDeque<>(partsOf(pathway));
        while (!open.isEmpty()) {
            BioPAXElement part = open.remove();
            if (!seen.add(part)) {
                continue;
            }
            if (!Heading.isPathway(part)) {
                holders.computeIfAbsent(part, any -> new TreeSet<>()).add(id);
                open.addAll(partsOf(part));
                controlledBy(part)
                        .filter(process -> !Heading.isPathway(process))
                        .forEach(open::add);
            } else if (ids.containsKey(part)) {
                requireNonNull(parents.get(ids.get(part))).add(id);
            }
        }
    }

    private List<BioPAXElement> partsOf(BioPAXElement whole) {
        List<String> references = export.partsOf(whole);
        List<BioPAXElement> found =
                references.stream().map(export::find).filter(Objects::nonNull).toList();
        missing += references.size() - found.size();
        return found;
    }

    @SuppressWarnings("deprecation") // Paxtools has no other way to what a control controls.
    private static Stream<? extends BioPAXElement> controlledBy(BioPAXElement element) {
        if (element instanceof Control level3) {
            return level3.getControlled().stream();
        }
        return element instanceof control level2 ? level2.getCONTROLLED().stream() : Stream.empty();
    }

    /** A walk upwards in the order of the ids, so that the same nesting is left out however the file is ordered. */
    private List<SourcePathway> outermostFirst() {
        Map<String, Heading> byId = new HashMap<>();
        inOrder.forEach(element ->
                byId.merge(ids.get(element), headings.get(element), BinaryOperator.minBy(comparing(Heading::name))));
        Map<String, Integer> depths = new HashMap<>();
        List<SourcePathway> ordered = new ArrayList<>();
        Set<String> entered = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(parents.keySet());
        while (!open.isEmpty()) {
            String id = open.element();
            if (entered.add(id)) {
                requireNonNull(parents.get(id)).stream()
                        .filter(parent -> !entered.contains(parent))
                        .forEach(open::push);
            } else if (!depths.containsKey(open.pop())) {
                ordered.add(placed(id, byId, depths));
            }
        }
        return ordered;
    }

    /** A parent that has no depth yet lies in this very pathway. */
    private SourcePathway placed(String id, Map<String, Heading> byId, Map<String, Integer> depths) {
        Heading heading = requireNonNull(byId.get(id));
        List<String> kept = new ArrayList<>();
        int depth = 1;
        for (String parent : requireNonNull(parents.get(id))) {
            Integer above = depths.get(parent);
            if (above != null && above < DEEPEST) {
                kept.add(parent);
                depth = Math.max(depth, above + 1);
            } else {
                warnings.add("the pathway %s is not put in %s, since it would lie %s"
                        .formatted(
                                Quoting.quote(heading.name()),
                                Quoting.quote(requireNonNull(byId.get(parent)).name()),
                                above == null ? "in itself" : "more than " + DEEPEST + " deep"));
            }
        }
        depths.put(id, depth);
        return new SourcePathway(id, heading.name(), heading.database(), kept);
    }
}
