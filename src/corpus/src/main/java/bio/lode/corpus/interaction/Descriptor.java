package bio.lode.corpus.interaction;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a source says to tell a region or site from the others of its protein. Any of it may be missing.
 *
 * @param interproIds InterPro or Pfam ids, in upper case
 * @param labels short names, for display
 * @param order its rank among those of its kind, where 1 is the most N-terminal
 */
public record Descriptor(
        List<String> names,
        List<String> interproIds,
        List<String> labels,
        @Nullable Span span,
        @Nullable Integer order) {

    public static final Descriptor NONE = new Descriptor(List.of(), List.of(), List.of(), null, null);

    public Descriptor {
        names = Texts.set(names);
        interproIds = Texts.set(
                interproIds.isEmpty()
                        ? interproIds
                        : interproIds.stream()
                                .map(id -> id.toUpperCase(Locale.ROOT))
                                .toList());
        labels = Texts.set(labels);
        if (order != null && order < 1) {
            throw new KnowledgeException("the order " + order + " is below 1, which is the most N-terminal");
        }
    }

    public static Descriptor named(String name) {
        return new Descriptor(List.of(name), List.of(), List.of(), null, null);
    }

    public Descriptor at(int start, int end) {
        return new Descriptor(names, interproIds, labels, new Span(start, end), order);
    }

    public Descriptor withInterproId(String id) {
        return new Descriptor(names, Conditions.plus(interproIds, id), labels, span, order);
    }

    public Descriptor withOrder(int rank) {
        return new Descriptor(names, interproIds, labels, span, rank);
    }

    /** Refuses a residue that lies outside the span. */
    void requireAround(Residue residue) {
        if (span != null && residue.position() != null && !span.contains(residue.position())) {
            throw new KnowledgeException("the residue %s lies outside %s, which is said to hold it"
                    .formatted(Residue.name(residue.aminoAcids(), residue.position()), this));
        }
    }

    /** Refuses a site that lies outside the span, or has a residue that does. */
    void requireAround(Site site) {
        Span inner = site.descriptor().span();
        if (span != null && inner != null && !span.contains(inner)) {
            throw new KnowledgeException(
                    "the site %s lies outside %s, which is said to hold it".formatted(site.descriptor(), this));
        }
        site.conditions().residues().forEach(this::requireAround);
    }

    @Override
    public String toString() {
        Optional<String> name =
                Stream.of(names, labels, interproIds).flatMap(List::stream).findFirst();
        if (span == null) {
            return name.orElse("unnamed") + (order == null ? "" : " (number " + order + ")");
        }
        return name.map(known -> known + " (" + span + ")").orElse(span.toString());
    }
}
