package bio.lode.importers.reference.internal;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import java.util.function.Supplier;

/** A record breaks its format. Whoever knows its place adds that. */
public final class MalformedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MalformedException(String problem) {
        super(problem);
    }

    /** Runs the reading of one record, and names the place of any fault in it. */
    static void at(Supplier<Place> place, Runnable reading) {
        try {
            reading.run();
        } catch (MalformedException | KnowledgeException fault) {
            throw new UnreadableFileException(
                    place.get(), fault.getMessage() + "; mend that, or download the file again", fault);
        }
    }
}
