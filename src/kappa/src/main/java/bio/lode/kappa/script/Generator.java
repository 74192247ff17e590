package bio.lode.kappa.script;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.instance.InstantiatedModel.RealisedNugget;
import bio.lode.corpus.instance.Omission;
import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Scope;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.kappa.analysis.Analysis;
import bio.lode.kappa.analysis.DeadRule;
import bio.lode.kappa.internal.Layout;
import bio.lode.kappa.syntax.KappaModel;
import bio.lode.kappa.syntax.ModelRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Takes one model through the steps to its script: bonds, initial mixture, rules, names, analysis, layout. */
final class Generator {

    private final InstantiatedModel model;
    private final Model.Rates defaults;
    private final Set<Assumption> assumptions;
    private final Map<NodeId, Protein> proteins = new HashMap<>();
    private final ModelBonds modelBonds = new ModelBonds();
    private final Namespace labels = Namespace.ofLabels();
    private final Map<NodeId, Entity.StateNode> idleEnzymes;
    private final Inputs inputs;
    private final List<String> warnings;
    private final List<Omission> omissions;

    private record Unfolded(Nugget nugget, List<RuleAction> actions) {}

    Generator(InstantiatedModel model, Set<Assumption> assumptions) {
        this.model = model;
        this.defaults = model.settings().rates();
        this.assumptions = assumptions;
        this.warnings = new ArrayList<>(model.warnings());
        this.omissions = new ArrayList<>(model.omissions());
        this.idleEnzymes = idleEnzymes(model);
        this.inputs = new Inputs(model);
        model.proteins().forEach(protein -> proteins.put(protein.protoform().id(), protein));
    }

    AnalysedScript generate() {
        makeBonds();
        Mixture mixture = initialMixture();
        List<Unfolded> unfolded = model.nuggets().stream().map(this::unfold).toList();
        Observables observables = new Observables(model, proteins, modelBonds, warnings::add);
        Set<Port> ports = portsIn(unfolded, observables);

        Signatures signatures = new Signatures(model.proteins(), ports);
        KappaNotation notation = new KappaNotation(signatures);
        List<KappaRule> rules = rulesOf(unfolded, notation);

        // Labels are given out in this order so that a modeller's own observables keep their names.
        List<Layout.Named> variables = Stream.of(DefaultRate.values())
                .flatMap(kind -> kind.variables(defaults).stream())
                .toList();
        variables.forEach(variable -> labels.take(variable.name()));
        List<Layout.Named> observed = observables.write(rules, notation, labels);
        Map<String, KappaRule> labelled = new LinkedHashMap<>();
        labels.takeAll(rules, rule -> rule.name, rule -> rule.fullName, (rule, label) -> labelled.put(label, rule));

        CuratorsWords words = new CuratorsWords(model.proteins(), ports, signatures, omissions);
        Analysis analysis = Analysis.of(inKappa(signatures, labelled, mixture, notation), words);
        List<Layout.Rule> written = analysis.model().rules().stream()
                .map(rule -> write(requireNonNull(labelled.get(rule.label())), rule, analysis))
                .toList();
        List<Layout.Init> inits = analysis.model().initials().stream()
                .map(initial ->
                        new Layout.Init(initial.copies(), initial.molecules().toString()))
                .toList();
        String title = SafeTexts.comment(
                "Kappa script of the model '" + model.settings().name() + "', written by Lode");
        Layout layout =
                new Layout(title, preface(), signatures.declarations(), variables, written, inits, observed, leftOut());
        List<NuggetRules> nuggets = NuggetRules.of(labelled, defaults, omissions, analysis);
        return new AnalysedScript(scriptOf(layout, nuggets, analysis, words), analysis, words, nuggets);
    }

    private Mixture initialMixture() {
        Mixture mixture = new Mixture(model, proteins, modelBonds);
        if (assumptions.contains(Assumption.ACTIVE_ENZYMES)) {
            mixture.switchOn(idleEnzymes.values(), (state, product) -> true);
        }
        if (startsInputs()) {
            inputs.startIn(mixture);
        }
        return mixture;
    }

    private void makeBonds() {
        for (RealisedNugget realised : model.nuggets()) {
            if (realised.nugget().reaction() instanceof Reaction.OfBond bond && bond.forms()) {
                modelBonds.make(modelBonds.between(
                        bond.bond(), bond.left().place(), bond.right().place()));
            }
        }
    }

    /** What the analysis needs of the script. Building it spares reading the text back. */
    private KappaModel inKappa(
            Signatures signatures, Map<String, KappaRule> labelled, Mixture mixture, KappaNotation notation) {
        List<ModelRule> rules = new ArrayList<>();
        labelled.forEach((label, rule) -> rules.add(rule.inKappa(label, notation, defaults)));
        List<KappaModel.Initial> initials = mixture.portions().stream()
                .map(portion -> new KappaModel.Initial(portion.count(), notation.of(portion.species()), 0))
                .toList();
        return new KappaModel(signatures.all(), rules, List.of(), List.of(), initials, List.of());
    }

    private Script scriptOf(Layout layout, List<NuggetRules> nuggets, Analysis analysis, CuratorsWords words) {
        List<Script.DeadRule> dead = new ArrayList<>();
        for (DeadRule rule : analysis.deadRules()) {
            boolean curable = !assumptions.contains(Assumption.ACTIVE_ENZYMES)
                    && words.stateNeverOn(rule.cause())
                            .filter(idleEnzymes::containsKey)
                            .isPresent();
            dead.add(new Script.DeadRule(
                    rule.label(), rule.cause().words(), curable ? Assumption.ACTIVE_ENZYMES : null));
        }
        int unrealised = (int)
                nuggets.stream().filter(nugget -> nugget.rules().isEmpty()).count();
        return new Script(
                Templates.render(layout),
                proteins.size(),
                layout.rules().size(),
                unrealised,
                List.copyOf(dead),
                idleInputs(analysis, words),
                List.copyOf(warnings));
    }

    private boolean startsInputs() {
        Scope scope = model.settings().scope();
        return scope != null && scope.startsInputs();
    }

    /** An input that an initial condition or an assumption has on is the cause of no dead rule. */
    private List<String> idleInputs(Analysis analysis, CuratorsWords words) {
        Set<NodeId> neverOn = new HashSet<>();
        analysis.deadRules().forEach(rule -> words.stateNeverOn(rule.cause()).ifPresent(neverOn::add));
        return startsInputs() ? List.of() : inputs.inWords(neverOn::contains);
    }

    private Unfolded unfold(RealisedNugget realised) {
        Nugget nugget = realised.nugget();
        Unfolding unfolding = new Unfolding(proteins, modelBonds, realised.realisation(), nugget.sentence());
        List<RuleAction> actions = RuleAction.allOf(nugget.reaction(), unfolding, modelBonds);
        if (actions.isEmpty()) {
            String reason = "its bonds cannot all be as it asks at once, as when two partners need one place";
            omissions.add(new Omission(nugget, null, null, reason));
            warnings.add("no rule is written for '" + nugget.sentence() + "': " + reason);
        } else {
            Set<Omission> unplaced = new LinkedHashSet<>();
            unfolding.forEachUnplaced(
                    actions.stream().map(RuleAction::left).toList(),
                    (protein, product) -> unplaced.add(new Omission(
                            nugget, protein, product, "it has no place at which its bonds can be as asked")));
            omissions.addAll(unplaced);
        }
        if (unfolding.missesHeldActor()) {
            warnings.add("the rules for '%s' leave out the case that the two molecules hold each other there"
                    .formatted(nugget.sentence()));
        }
        return new Unfolded(nugget, actions);
    }

    private Set<Port> portsIn(List<Unfolded> unfolded, Observables observables) {
        Set<Port> ports = new HashSet<>();
        modelBonds.made().forEach(bondKind -> Collections.addAll(ports, bondKind.near(), bondKind.far()));
        Stream.concat(
                        unfolded.stream().flatMap(one -> one.actions().stream()).map(RuleAction::left),
                        observables.patterns())
                .forEach(pattern -> pattern.agents()
                        .forEach(agent -> ports.addAll(agent.links().keySet())));
        return ports;
    }

    private List<KappaRule> rulesOf(List<Unfolded> unfolded, KappaNotation notation) {
        RuleSet rules = new RuleSet(notation);
        unfolded.forEach(one -> rules.add(one.nugget(), one.actions()));
        if (assumptions.contains(Assumption.REVERSIBLE_BONDS)) {
            rules.reverse(modelBonds.made(), proteins);
        }
        return rules.all();
    }

    /** The activities that an enzyme needs and nothing switches on. */
    private static Map<NodeId, Entity.StateNode> idleEnzymes(InstantiatedModel model) {
        Map<NodeId, Entity.StateNode> idle = new LinkedHashMap<>();
        for (RealisedNugget realised : model.nuggets()) {
            if (realised.nugget().reaction() instanceof Reaction.OfState change && change.enzyme() != null) {
                change.enzyme().molecule().states().stream()
                        .filter(test -> test.on() && test.state().name().equals(StateWords.ACTIVITY))
                        .forEach(test -> idle.put(test.state().id(), test.state()));
            }
        }
        idle.keySet().removeAll(Inputs.switchedOnIn(model));
        return idle;
    }

    private Layout.Rule write(KappaRule rule, ModelRule inKappa, Analysis analysis) {
        String label = inKappa.label();
        List<String> comments = new ArrayList<>();
        for (Nugget nugget : rule.nuggets) {
            List<String> publications = nugget.publications();
            comments.add(
                    nugget.sentence() + (publications.isEmpty() ? "" : " [" + String.join(", ", publications) + "]"));
            inferredIn(nugget).ifPresent(comments::add);
        }
        if (rule.nuggets.isEmpty()) {
            comments.add("Assumed, since no interaction breaks this bond.");
        }
        if (rule.isDoubled()) {
            comments.add("Stands for its mirror image too, hence twice the rate.");
        }
        Rate rate = rule.rate(defaults);
        if (rate.unary() != null && !rule.action.isBimolecular()) {
            comments.add("Acts within one complex, so of the rate " + rate + " only the unary part counts.");
        }
        if (rule.hasConflictingRates()) {
            warnings.add("the rule '%s' comes from interactions with different rates; it has %s"
                    .formatted(label, rule.rateText(defaults)));
        }
        analysis.whyDead(label).ifPresent(dead -> comments.add("Can never fire: " + dead.explanation() + "."));
        return new Layout.Rule(
                comments.stream().map(SafeTexts::comment).toList(),
                label,
                inKappa.left().toString(),
                inKappa.right().toString(),
                rule.rateText(defaults));
    }

    private static Optional<String> inferredIn(Nugget nugget) {
        List<String> inferred = nugget.inferred();
        return inferred.isEmpty()
                ? Optional.empty()
                : Optional.of("Inferred from the mechanism: " + String.join(", ", inferred) + ".");
    }

    private List<String> preface() {
        List<String> lines = new ArrayList<>(List.of("Corpus content " + model.contentDigest()));
        Optional.ofNullable(model.settings().description())
                .map(SafeTexts::comment)
                .ifPresent(lines::add);
        Optional.ofNullable(model.settings().scope())
                .map(scope -> Stream.concat(scope.packages().stream(), scope.proteins().stream())
                        .collect(joining(", ")))
                .ifPresent(names -> lines.add(SafeTexts.comment("Scope: " + names)));
        List<String> started = inputs.inWords(state -> startsInputs());
        if (!started.isEmpty()) {
            lines.add(SafeTexts.comment("Assumed at the start, since nothing in the scope brings it about: "
                    + String.join(", ", started) + "."));
        }
        if (assumptions.contains(Assumption.ACTIVE_ENZYMES)) {
            lines.add("Assumed: an enzyme that no interaction switches on starts active.");
        }
        if (assumptions.contains(Assumption.REVERSIBLE_BONDS)) {
            lines.add("Assumed: a bond that no interaction breaks falls apart at the default rate.");
        }
        return lines;
    }

    private List<Layout.LeftOut> leftOut() {
        Map<GraphId, Layout.LeftOut> byNugget = new LinkedHashMap<>();
        for (Omission omission : omissions) {
            byNugget.computeIfAbsent(
                            omission.nugget().id(),
                            any -> new Layout.LeftOut(
                                    SafeTexts.comment(omission.nugget().sentence()), new ArrayList<>()))
                    .causes()
                    .add(SafeTexts.comment(omission.cause()));
        }
        return List.copyOf(byNugget.values());
    }
}
