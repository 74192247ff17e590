package bio.lode.importers.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words the failures of the file system and of decompression for the user. */
final class Faults {
    private Faults() {}

    static UnreadableFileException inaccessible(String name, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "there is no such file; check its name and folder";
        } else if (cause instanceof AccessDeniedException) {
            problem = "you have no permission to read it; change its permissions, or use a copy";
        } else {
            String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
            problem = "it cannot be read" + (reason == null ? "" : " (" + reason + ")")
                    + "; check its name and where it is stored";
        }
        return new UnreadableFileException(Place.of(name), problem, cause);
    }

    static UnreadableFileException damaged(String name, IOException cause) {
        String reason = String.valueOf(cause.getMessage());
        String problem;
        if (reason.contains("encrypted")) {
            problem = "the archive needs a password; unpack it first";
        } else if (reason.contains("compression method")) {
            problem = "the archive is damaged, or packed by a method other than deflate; unpack it first";
        } else {
            problem = "the archive is cut short or damaged; download or pack it again";
        }
        return new UnreadableFileException(Place.of(name), problem, cause);
    }
}
