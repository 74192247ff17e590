package bio.lode.importers.table.simple.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.chemistry.internal.Modifications;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.text.internal.Quoting;
import java.util.List;
import java.util.Locale;

/** The verb of a row. */
sealed interface Action {

    record Bond(boolean made) implements Action {}

    record Setting(Change change, Agent agent) implements Action {}

    /** Who sets a state. */
    enum Agent {
        /** The protein, on its partner. */
        ENZYME,
        /** The protein, on itself. */
        SELF,
        /** No one: the protein changes when its conditions hold. */
        NONE
    }

    static Action parse(String written) {
        String verb = NearWords.plainLetters(written).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        return switch (verb) {
            case "binds", "binds to", "bind", "binding" -> new Bond(true);
            case "unbinds", "unbinds from", "unbinding", "dissociates from", "releases" -> new Bond(false);
            case "" -> throw Skipped.malformed("Action is empty");
            case "inhibits", "regulates", "induces", "represses", "stimulates", "interacts with" ->
                throw new Skipped(
                        Skipped.Reason.NO_MECHANISM_STATED,
                        Quoting.quote(written) + " does not say how; if it acts directly, write binds, activates,"
                                + " inactivates or a modification such as phosphorylates");
            default -> setting(verb);
        };
    }

    private static Action setting(String verb) {
        boolean becomes = verb.startsWith("becomes ");
        Agent agent = verb.startsWith("auto") ? Agent.SELF : Agent.ENZYME;
        return Modifications.byName(becomes ? verb.substring("becomes ".length()) : verb)
                .map(change -> new Setting(change, becomes ? Agent.NONE : agent))
                .orElseThrow(() -> unknown(verb));
    }

    private static Skipped unknown(String verb) {
        List<String> usual = List.of(
                "binds",
                "unbinds",
                "phosphorylates",
                "dephosphorylates",
                "autophosphorylates",
                "ubiquitinates",
                "acetylates",
                "methylates",
                "activates",
                "inactivates",
                "becomes active");
        String advice = verb.endsWith(" by") ? "put the protein that acts first" : NearWords.advice(verb, usual);
        return Skipped.malformed("the action " + Quoting.quote(verb) + " is unknown; " + advice);
    }
}
