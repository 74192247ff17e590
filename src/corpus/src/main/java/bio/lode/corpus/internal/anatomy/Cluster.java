package bio.lode.corpus.internal.anatomy;

import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.background.PartName;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.nugget.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mentions that have been found to mean one part, while the search for more goes on. */
final class Cluster {
    final List<Mention> mentions = new ArrayList<>();

    /** Only a site is known by its residues. */
    final Set<Integer> positions = new HashSet<>();

    final Set<Integer> orders = new HashSet<>();

    /** Its names, ids and families. */
    private final Set<String> marks = new HashSet<>();

    private final Set<String> familyLine = new HashSet<>();

    @Nullable
    Span span;

    @Nullable
    String pin;

    boolean ambiguous;

    Cluster(Mention mention, Semantics semantics) {
        Descriptor descriptor = mention.descriptor();
        mentions.add(mention);
        span = descriptor.span();
        pin = mention.pin();
        descriptor.interproIds().forEach(id -> marks.add("id " + id));
        mention.familyLine().forEach(id -> familyLine.add("id " + id));
        for (PartName name : semantics.namesOf(mention.kind(), descriptor)) {
            marks.add("name " + name.stem());
            if (name.order() != 0) {
                orders.add(name.order());
            }
        }
        if (descriptor.order() != null) {
            orders.add(descriptor.order());
        }
        if (mention.kind() == Kind.SITE) {
            positions.addAll(mention.positions());
        } else {
            Part.familiesOf(mentions, semantics).forEach(family -> marks.add("family " + family));
        }
    }

    void absorb(Cluster other) {
        mentions.addAll(other.mentions);
        positions.addAll(other.positions);
        orders.addAll(other.orders);
        marks.addAll(other.marks);
        familyLine.addAll(other.familyLine);
        span = span == null ? other.span : span;
        pin = pin == null ? other.pin : pin;
        ambiguous |= other.ambiguous;
    }

    /** What a curator has pinned apart stays apart. */
    boolean mayJoin(Cluster other) {
        return pin == null || other.pin == null;
    }

    /** Whether they share a name, an id or a family line. Two that say nothing of themselves are kin too. */
    boolean isKinOf(Cluster other) {
        return !Collections.disjoint(marks, other.marks)
                || !Collections.disjoint(marks, other.familyLine)
                || !Collections.disjoint(familyLine, other.marks)
                || (isBlank() && other.isBlank());
    }

    /** Kin have one of these in common. */
    Set<String> traits() {
        Set<String> traits = new HashSet<>(marks);
        traits.addAll(familyLine);
        if (isBlank()) {
            traits.add("blank");
        }
        return traits;
    }

    private boolean isBlank() {
        return marks.isEmpty() && span == null && positions.isEmpty();
    }

    /** Sites around different residues are different sites, unless they are given the very same span. */
    boolean mayOverlap(Cluster other) {
        return positions.isEmpty()
                || other.positions.isEmpty()
                || !Collections.disjoint(positions, other.positions)
                || Objects.equals(span, other.span);
    }
}
