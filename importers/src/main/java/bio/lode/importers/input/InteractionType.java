package bio.lode.importers.input;

import bio.lode.corpus.internal.words.StateWords;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of interaction by which an import can be filtered. */
public sealed interface InteractionType {

    enum Broad implements InteractionType {
        BINDING,
        UNBINDING,
        MODIFICATION
    }

    /** The modifications that give one state one value. */
    record Change(String state, boolean value) implements InteractionType {}

    /** Such as "binding", "phosphorylation", "dephosphorylation" or "activation", in any letter case. */
    static Optional<InteractionType> named(String given) {
        String name = given.strip().toLowerCase(Locale.ROOT);
        if (name.equals("activation") || name.equals("inactivation")) {
            return Optional.of(new Change(StateWords.ACTIVITY, name.equals("activation")));
        }
        if (StateWords.isKnown(name)) {
            return Optional.of(new Change(name, true));
        }
        if (name.startsWith("de") && StateWords.isKnown(name.substring(2))) {
            return Optional.of(new Change(name.substring(2), false));
        }
        return Stream.<InteractionType>of(Broad.values())
                .filter(type -> type.toString().equalsIgnoreCase(name))
                .findFirst();
    }
}
