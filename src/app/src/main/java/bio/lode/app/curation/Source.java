package bio.lode.app.curation;

import bio.lode.importers.input.Input;
import java.util.function.Consumer;

/** A user's file that can be read more than once, as it must be when a commit loses a race. */
@FunctionalInterface
public interface Source {
    void read(Consumer<Input> reader);
}
