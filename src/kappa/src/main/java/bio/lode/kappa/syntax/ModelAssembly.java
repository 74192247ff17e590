package bio.lode.kappa.syntax;

import bio.lode.kappa.syntax.KappaModel.Variable;
import bio.lode.kappa.syntax.internal.KappaParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/** Puts a file's statements together. Signatures come first and variables next, wherever they stand in the file. */
final class ModelAssembly {
    /** The settings of KaSim that have no bearing on what happens in a run. */
    private static final Set<String> IDLE_SETTINGS = Set.of(
            "seed",
            "plotPeriod",
            "outputFileName",
            "traceFileName",
            "dumpIfDeadlocked",
            "maxConsecutiveClash",
            "progressBarSize",
            "progressBarSymbol",
            "displayCompression",
            "cflowFileName",
            "dotCflows");

    private final Map<String, Integer> labelLines = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    KappaModel assemble(KappaParser.ModelContext model) {
        Declarations declarations = model.signature().isEmpty()
                ? new Declarations(SignatureInference.of(model, this::warn))
                : Declarations.read(model.signature().stream()
                        .map(KappaParser.SignatureContext::agent)
                        .toList());
        PatternReading patterns = new PatternReading(declarations);
        ExpressionReading expressions = new ExpressionReading(patterns);
        model.setting().forEach(this::setting);
        List<Variable> variables = new ArrayList<>();
        SortedMap<Integer, Variable> observables = new TreeMap<>();
        for (KappaParser.VariableContext text : model.variable()) {
            String name = ExpressionReading.name(text.name);
            claim(name, text.name);
            Variable variable = expressions.define(name, text.expression());
            variables.add(variable);
            if (text.kind.getText().equals("%obs:")) {
                observables.put(text.getStart().getStartIndex(), variable);
            }
        }
        for (KappaParser.PlotContext plot : model.plot()) {
            observables.put(
                    plot.getStart().getStartIndex(),
                    new Variable(title(plot.expression()), expressions.visit(plot.expression())));
        }
        List<ModelRule> rules = rules(model.kappaRule(), new RuleReading(patterns, expressions));
        List<KappaModel.Initial> initials = model.initial().stream()
                .map(text -> initial(text, patterns, expressions))
                .toList();
        return new KappaModel(
                declarations.signatures(), rules, variables, List.copyOf(observables.values()), initials, warnings);
    }

    private void setting(KappaParser.SettingContext setting) {
        String key = setting.key.getText();
        if (!IDLE_SETTINGS.contains(key.substring(1, key.length() - 1))) {
            throw KappaException.at(setting.key, "the setting " + KappaException.quoted(key) + " is not supported");
        }
        warn(setting.key, "%def: " + key + " is a setting of KaSim, and has no effect here");
    }

    private static String title(KappaParser.ExpressionContext formula) {
        Token first = formula.getStart();
        Token last = formula.getStop();
        return first.equals(last)
                ? ExpressionReading.name(first)
                : first.getInputStream()
                        .getText(Interval.of(first.getStartIndex(), last.getStopIndex()))
                        .replaceAll("\\s+", " ");
    }

    private List<ModelRule> rules(List<KappaParser.KappaRuleContext> texts, RuleReading reading) {
        Set<String> given = new HashSet<>(labelLines.keySet());
        texts.stream()
                .filter(text -> text.LABEL() != null)
                .forEach(text -> given.add(ExpressionReading.name(text.getStart())));
        List<ModelRule> rules = new ArrayList<>();
        for (KappaParser.KappaRuleContext text : texts) {
            Token start = text.getStart();
            String label = text.LABEL() != null ? ExpressionReading.name(start) : madeLabel(start, given);
            for (ModelRule rule : reading.read(text, label)) {
                claim(rule.label(), start);
                rules.add(rule);
            }
        }
        return rules;
    }

    private static String madeLabel(Token start, Set<String> taken) {
        String label = "line " + start.getLine();
        while (taken.contains(label + "_op") || !taken.add(label)) {
            label += ":" + (start.getCharPositionInLine() + 1);
        }
        return label;
    }

    private void claim(String label, Token place) {
        Integer line = labelLines.putIfAbsent(label, place.getLine());
        if (line != null) {
            throw KappaException.at(
                    place, KappaException.quoted(label) + " is also the name of a rule or a variable in line " + line);
        }
    }

    private KappaModel.Initial initial(
            KappaParser.InitialContext text, PatternReading patterns, ExpressionReading expressions) {
        double amount = expressions.amount(text.expression(), "an initial number of molecules");
        long copies = (long) Math.ceil(amount);
        if (amount != Math.ceil(amount)) {
            warn(text.expression().getStart(), amount + " copies are rounded up to " + copies + ", as in KaSim");
        }
        return new KappaModel.Initial(
                copies, patterns.made(text.pattern()), text.getStart().getLine());
    }

    private void warn(Token place, String text) {
        warnings.add("line " + place.getLine() + ": " + text);
    }
}
