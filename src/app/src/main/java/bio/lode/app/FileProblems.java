package bio.lode.app;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts a failure of the file system into words: Java's commonest ones carry a path and no reason. */
public final class FileProblems {
    private FileProblems() {}

    /** The file, where it is known, and what is wrong with it. */
    public static String describe(IOException failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "reading or writing failed");
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (failure instanceof NotDirectoryException) {
            return message + ": not a folder";
        }
        return failure instanceof FileAlreadyExistsException ? message + ": a file of that name exists" : message;
    }
}
