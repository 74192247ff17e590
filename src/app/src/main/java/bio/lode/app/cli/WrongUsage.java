package bio.lode.app.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what may have been meant. */
final class WrongUsage {
    private static final int MOST_TYPOS = 2;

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
            String similar = command.getSubcommands().keySet().stream()
                    .filter(known -> known.startsWith(typed) || editDistance(typed, known) <= MOST_TYPOS)
                    .map(known -> name + " " + known)
                    .collect(joining(" or "));
            if (!similar.isEmpty()) {
                err.println("Did you mean: " + similar + "?");
            }
        } else {
            err.println("lode: " + String.valueOf(mistake.getMessage()).replaceFirst("^Error: ", ""));
            UnmatchedArgumentException.printSuggestions(mistake, err);
        }
        err.println("See '" + name + " --help'.");
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int[] above = row.clone();
            row[0] = i + 1;
            for (int j = 0; j < b.length(); j++) {
                int replacing = above[j] + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                row[j + 1] = Math.min(replacing, Math.min(row[j], above[j + 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
