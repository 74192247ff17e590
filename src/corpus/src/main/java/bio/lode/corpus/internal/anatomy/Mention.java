package bio.lode.corpus.internal.anatomy;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.background.PartName;
import bio.lode.corpus.nugget.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a region or site of a protein has been described.
 *
 * @param holds the located residues that it is said to hold, by position
 * @param within the region that a site is said to lie in
 * @param reference whether it comes from reference facts and not from an interaction
 */
public record Mention(
        Kind kind,
        Descriptor descriptor,
        List<Held> holds,
        @Nullable Mention within,
        List<String> familyLine,
        boolean reference) {

    /** The most trusted and most telling first; a part takes its place on the sequence from its first mention. */
    public static final Comparator<Mention> BY_AUTHORITY = comparing((Mention mention) -> !mention.reference)
            .thenComparing(mention -> mention.descriptor.span() == null)
            .thenComparing(mention -> mention.kind != Kind.SITE || mention.holds.isEmpty())
            .thenComparing(mention -> mention.descriptor.span(), Comparator.nullsLast(longestFirst()))
            .thenComparing(mention ->
                    mention.holds.isEmpty() ? 0 : mention.holds.get(0).position())
            .thenComparing(mention -> mention.holds.size())
            .thenComparing(Mention::spelledOut);

    /** The amino acids are empty where the source only says which is not there. */
    public record Held(int position, String aminoAcids) {}

    public static Mention of(Kind kind, Descriptor descriptor, List<Residue> residues, @Nullable Mention within) {
        List<Held> holds = new ArrayList<>(residues.size());
        for (Residue residue : residues) {
            if (residue.position() != null) {
                holds.add(new Held(residue.position(), residue.present() ? residue.aminoAcids() : ""));
            }
        }
        if (holds.size() > 1) {
            holds = holds.stream()
                    .distinct()
                    .sorted(comparing(Held::position).thenComparing(Held::aminoAcids))
                    .toList();
        }
        return new Mention(kind, descriptor, List.copyOf(holds), within, List.of(), false);
    }

    public static Mention of(ProteinRecord.Domain domain) {
        return new Mention(Kind.REGION, domain.descriptor(), List.of(), null, domain.familyLine(), true);
    }

    private static Comparator<Span> longestFirst() {
        return comparing(Span::length).reversed().thenComparing(Span::start);
    }

    /** Differs for any two mentions that differ. */
    public String spelledOut() {
        return String.join(
                "\u001f",
                kind.toString(),
                String.valueOf(descriptor.span()),
                String.valueOf(descriptor.order()),
                String.join("\u001e", descriptor.names()),
                String.join("\u001e", descriptor.interproIds()),
                String.join("\u001e", descriptor.labels()),
                holds.stream().map(held -> held.aminoAcids() + held.position()).collect(joining(",")),
                String.join(",", familyLine),
                String.valueOf(reference),
                within == null ? "" : within.spelledOut());
    }

    public NavigableSet<Integer> positions() {
        return holds.stream().map(Held::position).collect(Collectors.toCollection(TreeSet::new));
    }

    List<PartName> names() {
        return Stream.concat(descriptor.names().stream(), descriptor.labels().stream())
                .map(kind == Kind.REGION ? PartName::of : PartName::unranked)
                .toList();
    }
}
