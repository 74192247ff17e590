package bio.lode.app.access;

import bio.lode.app.Refusal;
import bio.lode.engine.text.internal.Typed;
import java.util.Locale;
import java.util.stream.Stream;

/** Each may do all that those before it may. */
public enum Role {
    /** Reads and downloads. */
    READER,
    /** Makes commits, branches and corpora. */
    CURATOR,
    /** Renames, deletes, restores and publishes corpora, and keeps the accounts. */
    ADMINISTRATOR;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Role named(String word) {
        return Stream.of(values())
                .filter(role -> role.word().equalsIgnoreCase(Typed.trim(word)))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("there is no role '" + word + "'; use reader, curator or administrator"));
    }
}
