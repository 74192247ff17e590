package bio.lode.corpus.mechanism;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.StateWords;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the domains of one family do: they either bind or modify. It must hold for the whole family, since a corpus
 * completes every interaction of such a domain by it.
 *
 * @param name lower-case letters, digits and underscores
 * @param reason why this holds, and why no more is claimed
 */
public record DomainMechanism(
        String name,
        @Nullable String description,
        @Nullable String reason,
        DomainFamily domain,
        @Nullable Binds binds,
        @Nullable Modifies modifies) {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_]{0,59}");
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z]{1,10}");

    /**
     * A binding.
     *
     * @param onePartner whether all partners of the domain compete; if not, only those that show the motif do
     */
    public record Binds(boolean onePartner, @Nullable Motif motif) {
        public Binds {
            if (!onePartner && motif == null) {
                throw new KnowledgeException(
                        "a binding with neither a motif nor just one partner says nothing; give one or both");
            }
            if (!onePartner && motif != null && motif.required()) {
                throw new KnowledgeException(
                        "partners that all need the motif compete for it; allow one partner, or do not require the motif");
            }
        }
    }

    /**
     * The modified residue that a domain reads.
     *
     * @param prefix with the amino acid, it names the site around the residue: the p of pY
     * @param required whether every ligand has it, so that it is added where a source leaves it out; if not, it is
     *     only recognised where a source states it
     */
    public record Motif(String state, boolean value, String aminoAcids, String prefix, boolean required) {
        public Motif {
            state = State.on(state).name();
            aminoAcids = letters(aminoAcids);
            if (!PREFIX.matcher(prefix).matches()) {
                throw new KnowledgeException("a motif's prefix is 1 to 10 letters, such as the p of pY");
            }
        }
    }

    /**
     * A modification.
     *
     * @param value what the state becomes
     * @param aminoAcids those that it acts on; null for any
     */
    public record Modifies(
            String state, boolean value, @Nullable String aminoAcids) {
        public Modifies {
            state = State.on(state).name();
            aminoAcids = aminoAcids == null ? null : letters(aminoAcids);
        }
    }

    public DomainMechanism {
        if (!NAME.matcher(name).matches()) {
            throw new KnowledgeException(
                    "a mechanism's name is up to 60 lower-case letters, digits and underscores, such as sh3_binding");
        }
        if ((binds == null) == (modifies == null)) {
            throw new KnowledgeException("the mechanism %s must either bind or modify%s"
                    .formatted(name, binds == null ? "" : "; make two mechanisms of it"));
        }
    }

    /** Capitals only, so that a word such as "Lys" is never taken for L, Y or S. */
    private static String letters(String given) {
        if (!given.equals(given.toUpperCase(Locale.ROOT))) {
            throw new KnowledgeException("amino acids are one-letter codes in capitals, such as \"K\" or \"STY\"");
        }
        return new Residue(given, null, true, null, null).aminoAcids();
    }

    /** The names of all the states that it speaks of. */
    public List<String> states() {
        Motif motif = binds == null ? null : binds.motif();
        return Stream.concat(
                        domain.needs().stream(),
                        Stream.ofNullable(modifies != null ? modifies.state() : motif != null ? motif.state() : null))
                .distinct()
                .toList();
    }

    /** What it says, such as "SH2 binds one partner, always at phosphorylated Y". */
    public String summary() {
        String subject = Stream.concat(
                        domain.needs().stream()
                                .map(state -> StateWords.of(state).on()),
                        Stream.of(domain.label()))
                .collect(Collectors.joining(" "));
        if (modifies != null) {
            String letters = modifies.aminoAcids();
            return subject + " " + StateWords.of(modifies.state()).verb(modifies.value()) + " "
                    + (letters == null ? "any residue" : Residue.name(letters, null));
        }
        Motif motif = Objects.requireNonNull(binds).motif();
        if (motif == null) {
            return subject + " binds one partner";
        }
        String residue =
                StateWords.of(motif.state()).adjective(motif.value()) + " " + Residue.name(motif.aminoAcids(), null);
        return subject
                + (binds.onePartner() ? " binds one partner, " : " binds ")
                + (motif.required() ? "always at " + residue : "at " + residue + " where that is stated");
    }

    /** Whether its domains give the state this value. */
    public boolean sets(String state, boolean value) {
        return modifies != null && modifies.state().equals(state) && modifies.value() == value;
    }
}
