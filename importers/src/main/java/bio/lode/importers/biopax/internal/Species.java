package bio.lode.importers.biopax.internal;

import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A physical entity of either level. Its size is bounded, so that all of it can be walked. */
final class Species {
    static final int DEEPEST = 32;
    private static final int LARGEST = 10_000;

    /** No count matters beyond this, and sums stay far from overflow. */
    private static final int MANY = 10_000;

    enum Kind {
        PROTEIN,
        COMPLEX,
        /** Molecules that are all needed, but are not said to touch. */
        GROUP,
        /** Any one of its parts. */
        FAMILY,
        SMALL_MOLECULE,
        NUCLEIC_ACID
    }

    /** A component, member or participant. */
    record Part(Species species, int copies) {
        /** A coefficient that is missing, which Paxtools gives as a tiny number, counts as one. */
        static Part of(Species species, double coefficient) {
            return new Part(species, coefficient > 1 ? (int) Math.min(Math.round(coefficient), MANY) : 1);
        }

        Part map(UnaryOperator<Form> change) {
            return new Part(species.map(change), copies);
        }

        int bodies() {
            return Math.min(species.bodies * copies, MANY);
        }
    }

    private final Kind kind;
    private final List<String> names;
    private final @Nullable Form form;
    private final List<Part> parts;
    private final Features features;
    private final Set<Form> forms = Tables.set();
    private final Set<String> keys = new HashSet<>();
    private final Set<Integer> taxa = new HashSet<>();
    private final int bodies;
    private final int proteinCount;
    private final int size;
    private final int depth;
    private @Nullable List<Occurrence> occurrences;

    private Species(Kind kind, List<String> names, @Nullable Form form, List<Part> parts, Features features) {
        this.kind = kind;
        this.names = names;
        this.form = form;
        this.parts = parts;
        this.features = features;
        long unfolded = 1 + parts.stream().mapToLong(part -> part.species.size).sum();
        this.depth =
                1 + parts.stream().mapToInt(part -> part.species.depth).max().orElse(0);
        if (unfolded > LARGEST) {
            throw new OddRecordException(
                    Reason.TOO_LARGE, Quoting.quote(name()) + " has more than " + LARGEST + " parts and members");
        }
        requireDepth(depth);
        this.size = (int) unfolded;
        this.bodies = switch (kind) {
            case PROTEIN, NUCLEIC_ACID -> 1;
            case SMALL_MOLECULE -> 0;
            case FAMILY -> parts.stream().mapToInt(Part::bodies).max().orElse(0);
            case COMPLEX, GROUP ->
                Math.min(parts.stream().mapToInt(Part::bodies).sum(), MANY);
        };
        IntStream counts = parts.stream().mapToInt(part -> Math.min(part.species.proteinCount * part.copies, MANY));
        this.proteinCount =
                form != null ? 1 : Math.min(kind == Kind.FAMILY ? counts.max().orElse(0) : counts.sum(), MANY);
        if (form != null) {
            forms.add(form);
            keys.add(form.key());
            Optional.ofNullable(form.gene().taxon()).ifPresent(taxa::add);
        }
        for (Part part : parts) {
            forms.addAll(part.species.forms);
            keys.addAll(part.species.keys);
            taxa.addAll(part.species.taxa);
        }
    }

    static void requireDepth(int depth) {
        if (depth > DEEPEST) {
            throw new OddRecordException(
                    Reason.TOO_LARGE, "its complexes and families are nested more than " + DEEPEST + " deep");
        }
    }

    static Species protein(List<String> names, Gene gene) {
        return new Species(Kind.PROTEIN, names, new Form(gene, Features.NONE), List.of(), Features.NONE);
    }

    static Species of(Kind kind, List<String> names, List<Part> parts) {
        return new Species(kind, names, null, parts, Features.NONE);
    }

    /** With each protein's form replaced. */
    Species map(UnaryOperator<Form> change) {
        if (forms.stream().allMatch(one -> change.apply(one).equals(one))) {
            return this;
        }
        return new Species(
                kind,
                names,
                form == null ? null : change.apply(form),
                parts.stream().map(part -> part.map(change)).toList(),
                features);
    }

    /** These names go before its own. */
    Species alsoNamed(List<String> more) {
        return new Species(kind, Stream.concat(more.stream(), names.stream()).toList(), form, parts, features);
    }

    /** The features go to each member of a family, and to the protein of a complex that has no other. */
    Species with(Features more) {
        return more.equals(Features.NONE) ? this : with(more, false);
    }

    private Species with(Features more, boolean shared) {
        if (form != null) {
            Features all = more.inheritedBy(form.features(), shared);
            return new Species(kind, names, new Form(form.gene(), all), parts, features);
        }
        if (kind != Kind.FAMILY
                && parts.stream().filter(part -> part.species.hasProteins()).count() != 1) {
            return new Species(kind, names, null, parts, features.plus(more));
        }
        boolean several = shared
                || forms.stream()
                                .map(one -> Accessions.base(one.gene().id()))
                                .distinct()
                                .count()
                        > 1;
        List<Part> marked = parts.stream()
                .map(part ->
                        part.species.hasProteins() ? new Part(part.species.with(more, several), part.copies) : part)
                .toList();
        return new Species(kind, names, null, marked, features);
    }

    Kind kind() {
        return kind;
    }

    String name() {
        return names.isEmpty() ? "unnamed" : Quoting.shortened(names.get(0), 80);
    }

    List<String> names() {
        return names;
    }

    List<Part> parts() {
        return parts;
    }

    /** What is said of a complex as a whole. */
    Features features() {
        return features;
    }

    /** Of all proteins within it. */
    Set<Form> forms() {
        return forms;
    }

    Set<String> keys() {
        return keys;
    }

    Set<Integer> taxa() {
        return taxa;
    }

    boolean hasProteins() {
        return !forms.isEmpty();
    }

    /** The most proteins and nucleic acids that it holds at once. */
    int bodies() {
        return bodies;
    }

    /** The most proteins that it holds at once. */
    int proteinCount() {
        return proteinCount;
    }

    /** Whether it has the same proteins in the same states, in whatever compartment. */
    boolean resembles(Species other) {
        return bodies == other.bodies && forms.equals(other.forms);
    }

    /** Whether some choice among its families leaves no bodies but the proteins with these keys. */
    boolean canHoldOnly(Set<String> allowed) {
        return switch (kind) {
            case PROTEIN -> allowed.containsAll(keys);
            case SMALL_MOLECULE -> true;
            case NUCLEIC_ACID -> false;
            case FAMILY -> parts.stream().anyMatch(part -> part.species.canHoldOnly(allowed));
            case COMPLEX, GROUP -> parts.stream().allMatch(part -> part.species.canHoldOnly(allowed));
        };
    }

    /** Every place in it at which a protein stands. */
    List<Occurrence> occurrences() {
        if (occurrences == null) {
            List<Occurrence> found = new ArrayList<>();
            collect(new ArrayList<>(), found);
            occurrences = List.copyOf(found);
        }
        return occurrences;
    }

    void collect(List<Occurrence.Step> path, List<Occurrence> found) {
        if (form != null) {
            found.add(new Occurrence(this, form, List.copyOf(path)));
        }
        for (int i = 0; i < parts.size(); i++) {
            path.add(new Occurrence.Step(this, i));
            parts.get(i).species.collect(path, found);
            path.remove(path.size() - 1);
        }
    }
}
