package bio.lode.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;

import bio.lode.app.Home;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.store.database.UnknownOutcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command line on the streams and the environment that it is given. */
final class Cli {
    private final Environment environment;
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final LodeCommand options = new LodeCommand();

    Cli(Map<String, String> variables, InputStream in, OutputStream out, OutputStream err) {
        this.environment = new Environment(variables);
        this.in = in;
        this.bytes = out;
        this.out = new PrintWriter(new StandardOutput(out), false, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
    }

    /** Returns the exit status, having reported any failure. */
    int run(String... args) {
        try {
            try {
                return execute(parser(args).parseArgs(args));
            } finally {
                out.flush();
            }
        } catch (ParameterException e) {
            WrongUsage.report(e, err);
            return Subcommand.WRONG_USAGE;
        } catch (IOException | RuntimeException | Error e) {
            Failures.report(e, options.verbose, err);
            return e instanceof UnknownOutcome ? Subcommand.UNKNOWN_OUTCOME : Subcommand.FAILED;
        } finally {
            err.flush();
        }
    }

    private CommandLine parser(String... args) {
        CommandLine parser = new CommandLine(options);
        parser.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST, LodeCommand::listOfCommands);
        LodeCommand.commandsFor(args).forEach(parser::addSubcommand);
        Converters.addTo(parser);
        return parser.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(out)
                .setErr(err);
    }

    private int execute(ParseResult parsed) throws IOException {
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Subcommand.DONE;
        }
        List<CommandLine> path = parsed.asCommandLineList();
        CommandLine chosen = path.get(path.size() - 1);
        if (chosen.getCommandSpec().userObject() instanceof Subcommand command) {
            String misuse = command.misuse();
            if (misuse != null) {
                throw new ParameterException(chosen, misuse);
            }
            return command.run(invocation(chosen));
        }
        if (chosen.getCommandSpec().userObject() instanceof HelpCommand help) {
            help.topic(path.get(0)).usage(out);
            return Subcommand.DONE;
        }
        if (parsed.hasSubcommand()) {
            throw new ParameterException(
                    chosen,
                    "Missing a command: one of "
                            + String.join(", ", chosen.getSubcommands().keySet()));
        }
        chosen.usage(out);
        return Subcommand.DONE;
    }

    private Invocation invocation(CommandLine chosen) {
        if (options.home != null && options.home.toString().isEmpty()) {
            throw new ParameterException(chosen, "--home needs the name of a folder");
        }
        Home home = new Home(options.home != null ? options.home : environment.home());
        return new Invocation(
                in,
                out,
                bytes,
                err,
                home,
                environment.postgres(),
                environment.author(),
                options.offline || environment.offline() ? null : environment.services(),
                options.verbose);
    }
}
