package bio.lode.corpus.interaction;

import bio.lode.engine.text.internal.NearWords;
import java.util.Locale;

/**
 * Something about a protein or a part of it that is on or off: a modification such as phosphorylation, or activity.
 *
 * @param name in lower case; the list of names is open
 * @param on the value that a condition asks for; of no account in a modification's target
 */
public record State(String name, boolean on) implements Target {

    public State {
        name = NearWords.plainLetters(Texts.required(name, "a state's name")).toLowerCase(Locale.ROOT);
    }

    public static State on(String name) {
        return new State(name, true);
    }

    public static State off(String name) {
        return new State(name, false);
    }
}
