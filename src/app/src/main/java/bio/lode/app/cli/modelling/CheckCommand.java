package bio.lode.app.cli.modelling;

import static java.util.stream.Collectors.joining;

import bio.lode.app.check.Check;
import bio.lode.app.check.CheckAnswer;
import bio.lode.app.check.CheckText;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Output;
import bio.lode.app.cli.parts.Sources;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.cli.parts.VersionOptions;
import bio.lode.app.files.KappaFile;
import bio.lode.app.report.Cells;
import bio.lode.app.report.Counted;
import bio.lode.app.store.Store;
import bio.lode.kappa.analysis.ContactMap;
import bio.lode.kappa.analysis.Dot;
import bio.lode.kappa.analysis.InfluenceMap;
import bio.lode.kappa.analysis.Reach;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Find the rules that can never fire and the things to review; map a model, or ask what it can reach.")
public final class CheckCommand implements Subcommand {
    private static final Pattern KAPPA_FILE = Pattern.compile(".*\\.ka(\\.gz)?", Pattern.CASE_INSENSITIVE);

    @Parameters(
            index = "0",
            paramLabel = "CORPUS|FILE.ka",
            description = "The name of a corpus, or a Kappa file; - is standard input.")
    String subject;

    @Mixin
    VersionOptions version;

    @Mixin
    ScriptOptions script;

    @Mixin
    Sources sources;

    @Mixin
    Output destination;

    @Option(names = "--contact-map", description = "Show the agents, their sites and the bonds between those.")
    boolean contactMap;

    @Option(names = "--influence-map", description = "Show which interaction enables or inhibits which.")
    boolean influenceMap;

    @Option(
            names = "--reach",
            paramLabel = "QUESTION",
            description =
                    "Ask for a chain of rules that leads to a Kappa pattern, or to 'SHC1 Y427 phosphorylated' or 'GRB2 bound to EGFR'.")
    @Nullable
    String question;

    @Option(
            names = "--around",
            paramLabel = "PROTEIN",
            description = "Show only the part of a map around this protein.")
    @Nullable
    String around;

    @Option(names = "--by-rule", description = "Show influences between rules, not between interactions.")
    boolean byRule;

    @Option(names = "--dot", description = "Print a map in Graphviz's DOT language.")
    boolean dot;

    @Option(names = "--json", description = "Print JSON, for programs.")
    boolean json;

    @Override
    public @Nullable String misuse() {
        if (Stream.of(contactMap, influenceMap, question != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            return "give only one of --contact-map, --influence-map and --reach";
        }
        if ((dot || around != null) && !contactMap && !influenceMap) {
            return "--dot and --around need --contact-map or --influence-map";
        }
        if (byRule && !influenceMap) {
            return "--by-rule needs --influence-map";
        }
        if (dot && json) {
            return "give only one of --dot and --json";
        }
        if (isFile() && speaksOfCorpus()) {
            return "--model, --assume-active, --reversible, --branch and --at apply to a corpus, not to a Kappa file";
        }
        return !isFile() && sources.encoding != null ? "--encoding applies to a Kappa file, not to a corpus" : null;
    }

    private boolean speaksOfCorpus() {
        return script.areGiven() || version.at != null || !version.branch.equals(Store.MAIN);
    }

    /** No corpus has a slash in its name. */
    private boolean isFile() {
        return subject.equals("-")
                || subject.contains("/")
                || subject.contains(File.separator)
                || KAPPA_FILE.matcher(subject).matches();
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        Check check = open(invocation);
        String report = report(check);
        Console.warn(invocation, check.warnings());
        destination.write(invocation, out -> out.write(report));
        invocation.out().flush();
        check.script().ifPresent(analysed -> KappaCommand.suggestRemedy(analysed.script(), invocation));
        return DONE;
    }

    private Check open(Invocation invocation) throws IOException {
        if (!isFile()) {
            return Check.of(version.open(subject, invocation), script.model, script.assumptions());
        }
        try (Sources files = sources) {
            return Check.of(KappaFile.read(files.of(Path.of(subject), invocation)));
        }
    }

    private String report(Check check) {
        if (contactMap) {
            ContactMap map = check.contactMap(around);
            return dot ? Dot.of(map) : json ? text(CheckAnswer.of(map)) : text(CheckText.of(map));
        }
        if (influenceMap) {
            InfluenceMap map = check.influenceMap(around, byRule);
            return dot ? Dot.of(map) : json ? text(CheckAnswer.of(map)) : text(CheckText.of(map));
        }
        if (question != null) {
            Reach answer = check.reach(question);
            return json
                    ? text(CheckAnswer.of(answer))
                    : text(CheckText.of(answer, check.analysis().wording()));
        }
        return json
                ? text(CheckAnswer.of(check))
                : text(CheckText.of(check))
                        + text(check.toReview().map(this::linesOf).orElse(List.of()));
    }

    private List<String> linesOf(Check.ToReview waiting) {
        List<String> lines = new ArrayList<>(List.of(
                "",
                "To review: %s, and %s on the review list%s."
                        .formatted(
                                Counted.of(waiting.flags().size(), "flag"),
                                Counted.of(waiting.openRecords(), "record"),
                                waiting.openRecords() == 0 ? "" : " ('lode review list " + subject + "')")));
        lines.addAll(Console.abridged(
                waiting.flags().stream()
                        .map(flag -> "  " + flag.subject() + "  " + flag.text())
                        .toList(),
                "'lode list " + subject + " flags' shows all"));
        return lines;
    }

    private static String text(List<String> lines) {
        return lines.stream().map(line -> Cells.line(line) + "\n").collect(joining());
    }

    private static String text(CheckAnswer answer) {
        return Console.json(answer) + "\n";
    }
}
