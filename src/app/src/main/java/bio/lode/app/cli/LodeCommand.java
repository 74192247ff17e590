package bio.lode.app.cli;

import static java.util.stream.Collectors.joining;

import bio.lode.app.cli.editing.EditCommand;
import bio.lode.app.cli.editing.MechanismCommand;
import bio.lode.app.cli.editing.PathwayCommand;
import bio.lode.app.cli.editing.ReviewCommand;
import bio.lode.app.cli.editing.TransferCommand;
import bio.lode.app.cli.history.BranchCommand;
import bio.lode.app.cli.history.DiffCommand;
import bio.lode.app.cli.history.LogCommand;
import bio.lode.app.cli.history.MergeCommand;
import bio.lode.app.cli.history.RollbackCommand;
import bio.lode.app.cli.history.UndoCommand;
import bio.lode.app.cli.importing.GroundCommand;
import bio.lode.app.cli.importing.ImportCommand;
import bio.lode.app.cli.importing.ReferenceCommand;
import bio.lode.app.cli.modelling.CheckCommand;
import bio.lode.app.cli.modelling.DefineCommand;
import bio.lode.app.cli.modelling.KappaCommand;
import bio.lode.app.cli.modelling.ModelCommand;
import bio.lode.app.cli.modelling.SimulateCommand;
import bio.lode.app.cli.modelling.UndefineCommand;
import bio.lode.app.cli.reading.ExportCommand;
import bio.lode.app.cli.reading.ListCommand;
import bio.lode.app.cli.reading.QueryCommand;
import bio.lode.app.cli.reading.ShowCommand;
import bio.lode.app.cli.reading.StatsCommand;
import bio.lode.app.cli.running.AccountCommand;
import bio.lode.app.cli.running.CorpusCommand;
import bio.lode.app.cli.running.DemoCommand;
import bio.lode.app.cli.running.ServeCommand;
import bio.lode.app.cli.running.VerifyCommand;
import bio.lode.app.cli.schemas.SchemaCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The list of commands, and the options that all of them take. */
@Command(
        name = "lode",
        description = "Curates knowledge about cell signalling and writes Kappa models from it.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "",
        footer = {
            "",
            "A corpus is a body of interactions with its history. In queries and in output for programs, an interaction is called a nugget. 'lode demo' builds an example, and 'lode help COMMAND' explains a command."
        },
        versionProvider = LodeCommand.Release.class)
final class LodeCommand {
    private static final List<CommandGroup> GROUPS = List.of(
            CommandGroup.of("Start", DemoCommand.class, ServeCommand.class, HelpCommand.class),
            CommandGroup.of(
                    "Add knowledge",
                    ImportCommand.class,
                    ReviewCommand.class,
                    ReferenceCommand.class,
                    GroundCommand.class,
                    TransferCommand.class),
            CommandGroup.of(
                    "Read",
                    ListCommand.class,
                    ShowCommand.class,
                    QueryCommand.class,
                    StatsCommand.class,
                    ExportCommand.class),
            CommandGroup.of("Curate", EditCommand.class, PathwayCommand.class, MechanismCommand.class),
            CommandGroup.of(
                    "Model",
                    DefineCommand.class,
                    UndefineCommand.class,
                    ModelCommand.class,
                    KappaCommand.class,
                    CheckCommand.class,
                    SimulateCommand.class),
            CommandGroup.of(
                    "History",
                    LogCommand.class,
                    DiffCommand.class,
                    UndoCommand.class,
                    RollbackCommand.class,
                    BranchCommand.class,
                    MergeCommand.class),
            CommandGroup.of(
                    "Administer",
                    CorpusCommand.class,
                    AccountCommand.class,
                    VerifyCommand.class,
                    CompletionCommand.class),
            CommandGroup.of("Other graphs", SchemaCommand.class));

    private static final List<Class<?>> COMMANDS =
            GROUPS.stream().flatMap(group -> group.commands().stream()).toList();

    @Option(
            names = "--home",
            paramLabel = "FOLDER",
            scope = ScopeType.INHERIT,
            description = "Where the data lives. Default: LODE_HOME, or else your data folder.")
    @Nullable
    Path home;

    @Option(
            names = "--offline",
            scope = ScopeType.INHERIT,
            description = "Never use the network. So does LODE_OFFLINE=1.")
    boolean offline;

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Picocli takes half a second to read all commands, so a line that starts with one gets that one alone. */
    static List<Class<?>> commandsFor(String... args) {
        int first = 0;
        while (first < args.length && args[first].matches("--(offline|verbose|home(=.*)?)")) {
            first += args[first].equals("--home") ? 2 : 1;
        }
        String word = first < args.length ? args[first] : "";
        for (Class<?> command : COMMANDS) {
            if (command != HelpCommand.class
                    && command.getSimpleName().equalsIgnoreCase(word + "Command")
                    && command.getAnnotation(Command.class).name().equals(word)) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    /** The part of the help that lists the commands. */
    static String listOfCommands(Help help) {
        return GROUPS.stream().map(group -> group.listedIn(help)).collect(joining());
    }

    static final class Release implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "lode " + Objects.toString(Release.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
