package bio.lode.importers.shorthand.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.chemistry.internal.AminoAcidNames;
import bio.lode.importers.drafting.internal.Locus;
import bio.lode.importers.drafting.internal.Publications;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Residues and publications as biologists write them. */
public final class Shorthand {
    private static final int LONGEST_RESIDUE = 120;
    private static final Pattern MUTATION = Pattern.compile("(?i)(?:p\\.)?([a-z]{1,3})(\\d{1,6})([a-z][a-z/]*)");

    private Shorthand() {}

    /**
     * Reads {@code Y1092}, {@code Tyr-1092}, {@code pY1092}, {@code S/T202}, a bare {@code Tyr} or {@code V600E}.
     *
     * @throws KnowledgeException if its position is beyond any protein
     */
    public static Optional<Residue> residue(String written) {
        String text = Typed.trim(written);
        if (text.length() > LONGEST_RESIDUE) {
            return Optional.empty();
        }
        Matcher mutation = MUTATION.matcher(text);
        if (mutation.matches()) {
            return AminoAcidNames.letter(mutation.group(1))
                    .flatMap(wildType -> letters(mutation.group(3))
                            .map(mutant ->
                                    new Residue(mutant, Integer.valueOf(mutation.group(2)), true, null, wildType)));
        }
        int slash = text.lastIndexOf('/');
        Optional<String> alternatives = slash < 0 ? Optional.of("") : letters(text.substring(0, slash));
        return alternatives.flatMap(others -> Locus.parse(text.substring(slash + 1))
                .filter(locus -> others.isEmpty() || !locus.phosphorylated())
                .map(locus -> new Residue(
                        others + locus.aminoAcids(),
                        locus.position(),
                        true,
                        locus.phosphorylated() ? State.on(Locus.PHOSPHORYLATION) : null,
                        null)));
    }

    /** What {@link #residue} reads back, apart from the state and whether it is present. */
    public static String of(Residue residue) {
        return residue.wildType() == null
                ? Residue.name(residue.aminoAcids(), residue.position())
                : residue.wildType() + residue.position() + Residue.name(residue.aminoAcids(), null);
    }

    /** Throws a {@link KnowledgeException} if a part of the text is no PubMed id, PMC id or DOI. */
    public static List<String> publications(String written) {
        return Publications.listedIn(written, other -> {
            throw new KnowledgeException("'" + other + "' is no PubMed id, PMC id or DOI; write such as PMID:1322798");
        });
    }

    private static Optional<String> letters(String alternatives) {
        List<Optional<String>> letters = Arrays.stream(alternatives.split("/", -1))
                .map(AminoAcidNames::letter)
                .toList();
        return letters.contains(Optional.empty())
                ? Optional.empty()
                : Optional.of(letters.stream().flatMap(Optional::stream).collect(joining()));
    }
}
