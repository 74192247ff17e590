package bio.lode.importers.biopax.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Unplaced.Blank;
import bio.lode.corpus.interaction.Unplaced.Cause;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A protein as it goes into a statement.
 *
 * @param unsaid the conditions that the file states and the protoform cannot
 * @param gap null unless the protoform stands for a blank
 * @param ofFamily whether it or its partner is one member of a family
 * @param familyTaxa the organisms of its family
 */
record Molecule(
        Protoform protoform,
        String label,
        List<String> unsaid,
        @Nullable Gap gap,
        boolean ofFamily,
        @Nullable Integer taxon,
        Set<Integer> familyTaxa) {

    /** @param question what a curator is to settle */
    record Gap(Cause cause, Blank blank, String question) {}

    /** With the given marks as its conditions, and a note on all that surrounds it but its partner. */
    static Molecule of(Occurrence occurrence, List<Mark> marks) {
        Gene gene = occurrence.gene();
        Gap gap = null;
        Protoform protoform;
        if (gene.candidates() == null) {
            protoform = new Protoform(gene.id(), gene.symbol(), gene.synonyms(), List.of(), Conditions.NONE);
        } else {
            String name = blankName(gene.label());
            Blank blank = new Blank(
                    name, gene.candidates().stream().map(Protoform::of).toList());
            gap = new Gap(Cause.UNIDENTIFIED_PROTEIN, blank, "the file does not identify " + name);
            protoform = Protoform.of(name);
        }
        for (Mark mark : marks.stream().distinct().toList()) {
            protoform =
                    mark.target() instanceof Residue residue ? protoform.with(residue) : protoform.with(mark.kind());
        }
        for (Residue mutation : occurrence.form().features().mutations()) {
            protoform = protoform.with(mutation);
        }
        return new Molecule(
                protoform,
                gene.label(),
                unsaid(occurrence),
                gap,
                occurrence.inFamily(),
                gene.taxon(),
                occurrence.outermostFamily().map(Species::taxa).orElse(Set.of()));
    }

    private static String blankName(String label) {
        String name = Quoting.shortened(label, 80);
        return Accessions.isAccession(name) ? "protein " + name : name;
    }

    private static List<String> unsaid(Occurrence occurrence) {
        String protein = occurrence.gene().label();
        List<String> unsaid = new ArrayList<>();
        occurrence.crowd().ifPresent(complex -> unsaid.add(protein + " is in the complex " + complex.name()));
        occurrence.ligands().forEach(ligand -> unsaid.add(protein + " is in a complex with " + ligand));
        occurrence.form().features().unread().forEach(feature -> unsaid.add(protein + " has " + feature));
        for (Occurrence.Step step : occurrence.path()) {
            step.node()
                    .features()
                    .inWords()
                    .forEach(state -> unsaid.add("the complex " + step.node().name() + " has " + state));
            if (step.node().kind() == Species.Kind.GROUP) {
                unsaid.add(step.node().name() + " act together");
            }
        }
        return unsaid;
    }

    /** One molecule for each protein that may be its partner. */
    static List<Molecule> withPartners(
            Occurrence occurrence, List<Mark> marks, Function<Form, List<Mark>> partnersMarks) {
        Molecule alone = of(occurrence, marks);
        List<Molecule> bound = occurrence.partners().stream()
                .map(partner -> of(partner, partnersMarks.apply(partner.form())))
                .filter(alone::mayMeet)
                .map(alone::boundTo)
                .distinct()
                .toList();
        return bound.isEmpty() ? List.of(alone.notingPartners(occurrence.partners())) : bound;
    }

    /** One molecule in any case: a partner that may be one of several is only noted. */
    static Molecule single(Occurrence occurrence, Function<Form, List<Mark>> marks) {
        Molecule alone = of(occurrence, marks.apply(occurrence.form()));
        List<Occurrence> partners = occurrence.partners();
        return partners.size() == 1
                ? alone.boundTo(of(partners.get(0), marks.apply(partners.get(0).form())))
                : alone.notingPartners(partners);
    }

    private Molecule notingPartners(List<Occurrence> partners) {
        String names =
                partners.stream().map(one -> one.gene().label()).distinct().collect(joining(" or "));
        return partners.isEmpty() ? this : noting(List.of(label + " is bound to " + Quoting.shortened(names, 120)));
    }

    private Molecule boundTo(Molecule partner) {
        if (partner.gap != null) {
            return noting(List.of(label + " is bound to " + partner.label));
        }
        return new Molecule(
                        protoform.boundTo(partner.actor()),
                        label,
                        unsaid,
                        gap,
                        ofFamily || partner.ofFamily,
                        taxon,
                        familyTaxa)
                .noting(partner.unsaid);
    }

    Molecule noting(List<String> more) {
        return new Molecule(
                protoform,
                label,
                Stream.concat(unsaid.stream(), more.stream()).distinct().toList(),
                gap,
                ofFamily,
                taxon,
                familyTaxa);
    }

    /** A blank for which any of the molecules may stand. */
    static Molecule blank(Cause cause, String name, String question, List<Molecule> molecules) {
        List<Protoform> candidates = molecules.stream()
                .flatMap(one -> one.gap == null ? Stream.of(one.protoform) : one.gap.blank().candidates().stream())
                .distinct()
                .toList();
        // What holds of every candidate is said once, of the blank.
        Map<String, Long> holders = molecules.stream()
                .flatMap(one ->
                        one.unsaid.stream().map(note -> one.rename(note, name)).distinct())
                .collect(Collectors.groupingBy(note -> note, Collectors.counting()));
        List<String> notes = molecules.stream()
                .flatMap(one -> one.unsaid.stream()
                        .map(note -> holders.getOrDefault(one.rename(note, name), 0L) == molecules.size()
                                ? one.rename(note, name)
                                : note))
                .distinct()
                .toList();
        Set<Integer> taxa =
                molecules.stream().map(Molecule::taxon).filter(Objects::nonNull).collect(Collectors.toSet());
        Gap gap = new Gap(cause, new Blank(name, candidates), question);
        return new Molecule(
                Protoform.of(name),
                name,
                notes,
                gap,
                false,
                taxa.size() == 1 ? taxa.iterator().next() : null,
                Set.of());
    }

    private String rename(String note, String blank) {
        return note.startsWith(label + " ") ? "the " + blank + note.substring(label.length()) : note;
    }

    /** The molecule if there is but one, else a blank. */
    static Molecule oneOf(Cause cause, String name, String question, List<Molecule> molecules) {
        boolean one = molecules.stream().map(Molecule::protoform).distinct().count() == 1;
        return one ? molecules.get(0) : blank(cause, name, question, molecules);
    }

    /** Families that list the orthologues of many organisms do not say that those of two organisms meet. */
    boolean mayMeet(Molecule other) {
        if (taxon == null || other.taxon == null || taxon.equals(other.taxon)) {
            return true;
        }
        boolean bothSpan = familyTaxa.size() > 1 && other.familyTaxa.size() > 1;
        return !bothSpan && !familyTaxa.contains(other.taxon) && !other.familyTaxa.contains(taxon);
    }

    Actor actor() {
        return protoform.asActor();
    }
}
