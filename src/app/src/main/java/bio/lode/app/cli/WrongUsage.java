package bio.lode.app.cli;

import bio.lode.engine.text.internal.NearWords;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what may have been meant. */
final class WrongUsage {
    private static final Pattern CONSTANTS = Pattern.compile("\\[([A-Z0-9_, ]+)] \\(case-insensitive\\)");

    private WrongUsage() {}

    static void report(ParameterException mistake, PrintWriter err) {
        CommandLine command = mistake.getCommandLine();
        String name = command.getCommandSpec().qualifiedName();
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !unmatched.getUnmatched().isEmpty()
                && !command.getSubcommands().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            err.println("lode: '" + typed + "' is not a command");
            // Picocli's own suggestions miss two swapped letters in a short name.
            NearWords.suggestion(typed, command.getSubcommands().keySet())
                    .ifPresent(known -> err.println("Did you mean: " + name + " " + known + "?"));
        } else {
            err.println("lode: " + plainly(String.valueOf(mistake.getMessage())));
            UnmatchedArgumentException.printSuggestions(mistake, err);
        }
        err.println("See '" + name + " --help'.");
    }

    /** Picocli names the choices of an option as Java spells them, and the help as users do. */
    private static String plainly(String message) {
        return CONSTANTS
                .matcher(message.replaceFirst("^Error: ", ""))
                .replaceFirst(choices -> choices.group(1).toLowerCase(Locale.ROOT));
    }
}
