package bio.lode.kappa.script;

import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.engine.graph.NodeId;
import bio.lode.kappa.internal.Layout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A script's observables: the model's own, or else one for each state that a rule sets and each bond that is made. */
final class Observables {
    private final InstantiatedModel model;
    private final Map<NodeId, Protein> proteins;
    private final ModelBonds modelBonds;
    private final Map<String, List<SiteGraph>> own = new LinkedHashMap<>();

    Observables(
            InstantiatedModel model, Map<NodeId, Protein> proteins, ModelBonds modelBonds, Consumer<String> warnings) {
        this.model = model;
        this.proteins = proteins;
        this.modelBonds = modelBonds;
        for (InstantiatedModel.Observed observed : model.observables()) {
            Unfolding unfolding = new Unfolding(proteins, modelBonds, observed.realisation(), observed.name());
            List<SiteGraph> patterns = unfolding.complete(List.of(unfolding.roots(List.of(observed.molecule()))));
            own.put(observed.name(), patterns);
            if (patterns.isEmpty()) {
                warnings.accept("the observable '%s' is always 0, since no product of the model fits it"
                        .formatted(observed.name()));
            } else if (mayCountTwice(observed.molecule())) {
                warnings.accept(
                        "the observable '%s' counts a molecule once for each bond that fits; name the bond's place to count molecules"
                                .formatted(observed.name()));
            }
        }
    }

    /** Whether a "bound to" can hold through two ports at once, so that its patterns overlap. */
    private boolean mayCountTwice(Molecule root) {
        return root.withBoundPartners()
                .flatMap(molecule -> molecule.bonds().stream())
                .filter(Molecule.BondTest::bound)
                .anyMatch(test -> modelBonds.madeAt(test.place(), test.partner().place()).stream()
                                .map(BondKind::near)
                                .distinct()
                                .count()
                        > 1);
    }

    Stream<SiteGraph> patterns() {
        return own.values().stream().flatMap(List::stream);
    }

    List<Layout.Named> write(List<KappaRule> rules, KappaNotation notation, Namespace labels) {
        List<Layout.Named> written = new ArrayList<>();
        BiConsumer<String, List<SiteGraph>> add = (name, patterns) -> {
            Map<String, String> terms = new LinkedHashMap<>();
            patterns.forEach(
                    pattern -> terms.putIfAbsent(notation.canonical(pattern, 0), "|" + notation.of(pattern) + "|"));
            written.add(
                    new Layout.Named(labels.take(name), terms.isEmpty() ? "0" : String.join(" + ", terms.values())));
        };
        own.forEach(add);
        if (written.isEmpty()) {
            generate(rules, (name, pattern) -> add.accept(name, List.of(pattern)));
        }
        if (written.isEmpty()) {
            model.proteins()
                    .forEach(protein ->
                            add.accept(protein.protoform().label(), List.of(SiteGraph.EMPTY.plus(Agent.any(protein)))));
        }
        return written;
    }

    private void generate(List<KappaRule> rules, BiConsumer<String, SiteGraph> observables) {
        Set<NodeId> changing = new HashSet<>();
        for (KappaRule rule : rules) {
            if (rule.action instanceof RuleAction.OfState change) {
                changing.add(change.state());
            }
        }
        for (Protein protein : model.proteins()) {
            for (Entity.StateNode state : protein.anatomy().states()) {
                if (changing.contains(state.id())) {
                    String name = protein.protoform().label() + " " + state.place() + " "
                            + StateWords.of(state.name()).on();
                    observables.accept(
                            name, SiteGraph.EMPTY.plus(Agent.any(protein).with(state.id(), true)));
                }
            }
        }
        modelBonds
                .made()
                .forEach(bondKind ->
                        observables.accept(bondKind.label("bound to"), RuleSet.complexOf(bondKind, proteins)));
    }
}
