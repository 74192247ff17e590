package bio.lode.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Unlike picocli's own, this one reaches nested commands and does not clash with the inherited {@code --help}. */
@Command(name = "help", description = "Show the help of a command.")
final class HelpCommand {
    @Parameters(paramLabel = "COMMAND", description = "The command to explain.")
    List<String> names = new ArrayList<>();

    CommandLine topic(CommandLine root) {
        CommandLine topic = root;
        for (String name : names) {
            CommandLine next = topic.getSubcommands().get(name);
            if (next == null) {
                throw new CommandLine.UnmatchedArgumentException(topic, List.of(name));
            }
            topic = next;
        }
        return topic;
    }
}
