package bio.lode.importers.biopax.internal;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biopax.paxtools.model.BioPAXElement;
import org.biopax.paxtools.model.BioPAXLevel;
import org.jspecify.annotations.Nullable;

/** The Paxtools objects of one file, with what Paxtools does not keep: their order, their lines and their faults. */
final class Export {
    /** @param id as the file writes it */
    record Source(String id, long line) {}

    private final BioPAXLevel level;
    private final String base;
    private final Map<String, BioPAXElement> byUri = new LinkedHashMap<>();

    // There is one element for each id. By their own hash codes, which are their ids', a file could make them collide.
    private final IdentityHashMap<BioPAXElement, Source> sources = new IdentityHashMap<>();
    private final IdentityHashMap<BioPAXElement, String> faults = new IdentityHashMap<>();
    private final IdentityHashMap<BioPAXElement, List<String>> parts = new IdentityHashMap<>();

    Export(BioPAXLevel level, String base) {
        this.level = level;
        this.base = base;
    }

    BioPAXLevel level() {
        return level;
    }

    /** One key for all the ways in which producers write an id: {@code x}, {@code #x}, or after the base. */
    String localName(String reference) {
        String local = reference.strip();
        local = local.startsWith(base) ? local.substring(base.length()) : local;
        return local.startsWith("#") ? local.substring(1) : local;
    }

    @Nullable
    BioPAXElement find(String reference) {
        return byUri.get(localName(reference));
    }

    void add(BioPAXElement element, Source source) {
        byUri.put(localName(source.id()), element);
        sources.put(element, source);
    }

    void blame(BioPAXElement element, String fault) {
        faults.putIfAbsent(element, fault);
    }

    void addPart(BioPAXElement whole, String reference) {
        parts.computeIfAbsent(whole, any -> new ArrayList<>()).add(reference);
    }

    /** The references to what a pathway or one of its steps consists of, at either level. */
    List<String> partsOf(BioPAXElement whole) {
        return parts.getOrDefault(whole, List.of());
    }

    /** In the order of the file. */
    Stream<BioPAXElement> elements() {
        return byUri.values().stream();
    }

    Source source(BioPAXElement element) {
        return requireNonNull(sources.get(element));
    }

    /** Refuses an element that has lost a property, since what is left of it would say something else. */
    <T extends BioPAXElement> T sound(T element) {
        String fault = faults.get(element);
        if (fault != null) {
            Source source = source(element);
            throw new OddRecordException(
                    Reason.MALFORMED, "%s on line %d %s".formatted(Quoting.quote(source.id()), source.line(), fault));
        }
        return element;
    }

    /** The values of a property, each of them sound. Paxtools keeps them in no order. */
    <T extends BioPAXElement> List<T> sorted(Collection<T> elements) {
        return elements.stream()
                .map(this::sound)
                .sorted(comparing(BioPAXElement::getUri))
                .toList();
    }
}
