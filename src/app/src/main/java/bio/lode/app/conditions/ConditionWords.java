package bio.lode.app.conditions;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Things;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.condition.Condition;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.importers.shorthand.internal.Shorthand;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a condition on one protein, as the brackets of an interaction's sentence have it. */
final class ConditionWords {
    private static final int LONGEST = 300;
    private static final Pattern PARTNER =
            Pattern.compile("(?i)(?:(?<place>.+?) )??(?:(?<absent>not bound to|unbound from)|bound to) (?<partner>.+)");
    private static final Pattern RESIDUE = Pattern.compile("(?i)(?:with |(?<absent>without |not |no ))?(?<residue>.+)");

    private final Corpus corpus;
    private final Entity acting;
    private final Anatomy protein;

    /** A state without a carrier is one of the place that acts; a bond without a place is anywhere on the protein. */
    ConditionWords(Corpus corpus, Entity acting) {
        this.corpus = corpus;
        this.acting = acting;
        this.protein = corpus.protein(acting.protoform().accession()).orElseThrow();
    }

    Condition read(String written) {
        if (written.length() > LONGEST) {
            throw new Refusal("a condition has at most " + LONGEST + " characters");
        }
        String text = written.replaceAll("[\\s\\p{Z}]+", " ").strip();
        Matcher partner = PARTNER.matcher(text);
        if (partner.matches()) {
            String place = partner.group("place");
            return new Condition.OfPartner(
                    place(place == null ? "" : place),
                    partner(partner.group("partner")),
                    partner.group("absent") == null);
        }
        return ofState(text)
                .or(() -> ofResidue(text))
                .orElseThrow(
                        () -> new Refusal(("'%s' is no condition that Lode reads. Write one, such as S90, without D90,"
                                        + " Y1092 phosphorylated, kinase active, bound to SOS1, or SH2 not bound to EGFR:pY1092")
                                .formatted(text)));
    }

    private Optional<Condition> ofResidue(String text) {
        Matcher test = RESIDUE.matcher(text);
        return !test.matches()
                ? Optional.empty()
                : residue(test.group("residue"))
                        .map(residue ->
                                new Condition.OfResidue(test.group("absent") == null ? residue : residue.absent()));
    }

    /** V600E asks for E600. */
    private static Optional<Residue> residue(String text) {
        return Shorthand.residue(text)
                .filter(residue -> residue.position() != null)
                .map(residue -> new Residue(residue.aminoAcids(), residue.position(), true, residue.state(), null));
    }

    private Optional<Condition> ofState(String text) {
        Stream<String> names =
                Stream.concat(protein.states().stream().map(Entity.StateNode::name), StateWords.knownStates().stream());
        for (String name : names.distinct().toList()) {
            for (boolean on : new boolean[] {false, true}) {
                StateWords words = StateWords.of(name);
                Optional<String> carrier = before(text, "not " + words.adjective(!on))
                        .or(() -> before(text, name + (on ? " on" : " off")))
                        .or(() -> before(text, words.adjective(on))
                                .filter(rest -> before(rest, "not").isEmpty()));
                if (carrier.isPresent()) {
                    return Optional.of(on(carrier.get(), new State(name, on)));
                }
            }
        }
        return Optional.empty();
    }

    /** What the text has before its last words, if those are these. */
    private static Optional<String> before(String text, String ending) {
        int start = text.length() - ending.length();
        return text.regionMatches(true, start, ending, 0, ending.length())
                        && (start == 0 || text.charAt(start - 1) == ' ')
                ? Optional.of(text.substring(0, start).strip())
                : Optional.empty();
    }

    /** A region may be called like a residue, as a C2 domain is, and is then what the name means. */
    private Condition on(String carrier, State state) {
        Optional<Residue> residue = residue(carrier).filter(any -> !isRegion(carrier));
        return residue.isPresent()
                ? new Condition.OfResidue(residue.get().with(state))
                : new Condition.OfState(carrier.isEmpty() ? acting : place(carrier), state);
    }

    private boolean isRegion(String label) {
        return protein.parts().stream()
                .anyMatch(part -> part.kind() == Kind.REGION && part.label().equalsIgnoreCase(label));
    }

    private Entity place(String label) {
        Entity.ProtoformNode whole = protein.protoform();
        return label.isEmpty() || label.equalsIgnoreCase(whole.label())
                ? whole
                : Things.entity(corpus, whole.accession() + ":" + label);
    }

    /** "SOS1", "EGFR:pY1092" or "pY1092 of EGFR". */
    private Entity partner(String text) {
        int of = text.lastIndexOf(" of ");
        return Things.entity(
                corpus, of < 0 || text.contains(":") ? text : text.substring(of + 4) + ":" + text.substring(0, of));
    }
}
