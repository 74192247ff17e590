package bio.lode.corpus.internal.editing;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.aggregation.Patterns;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.draft.Identities;
import bio.lode.corpus.internal.packaging.PackageStore;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Scope;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the definitions, rulings and models that speak of something which the corpus does not have. */
public final class LooseEnds {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final Reading reading;
    private final Map<Shelf.Key, String> found = new LinkedHashMap<>();

    private LooseEnds(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
        this.reading = new Reviser(actionGraph).reading();
    }

    /** Makes a change, and returns the entries that it leaves loose, each with the reason. */
    public static Map<Shelf.Key, String> leftBy(Hierarchy hierarchy, ActionGraph actionGraph, Runnable change) {
        Set<Shelf.Key> before = new LooseEnds(hierarchy, actionGraph).find().keySet();
        change.run();
        Map<Shelf.Key, String> after = new LooseEnds(hierarchy, actionGraph).find();
        after.keySet().removeAll(before);
        return after;
    }

    private Map<Shelf.Key, String> find() {
        Shelf.DEFINITIONS.all(hierarchy).forEach((key, definition) -> {
            if (actionGraph.protoform(definition.protein()) == null) {
                found.put(
                        key,
                        "the product %s is defined for %s, which no interaction mentions"
                                .formatted(definition.products().get(0).name(), definition.protein()));
            }
        });
        Map<Shelf.Key, Ruling> rulings = Shelf.RULINGS.all(hierarchy);
        rulings.forEach((key, ruling) -> {
            if (ruling.words() != null && !hasSubject(ruling) && !isCarriedOn(ruling, rulings)) {
                found.put(key, "no interaction is left to which it applies that " + ruling.words());
            }
        });
        Shelf.MODELS.all(hierarchy).forEach((key, model) -> {
            try {
                Trial.of(hierarchy, () -> check(model), checked -> false);
            } catch (KnowledgeException misfit) {
                found.put(key, "the model " + model.name() + " does not fit: " + misfit.getMessage());
            }
        });
        return found;
    }

    /** Whether what a split made of a statement has been split again, so that the later ruling builds on this one. */
    private static boolean isCarriedOn(Ruling ruling, Map<Shelf.Key, Ruling> rulings) {
        Ruling next = null;
        if (ruling.decision() instanceof Ruling.SameProtein same) {
            next = new Ruling(same.into(), ruling.statement(), same, null);
        } else if (ruling.decision() instanceof Ruling.SameResidue same) {
            next = new Ruling(
                    ruling.accession(),
                    ruling.statement(),
                    new Ruling.SameResidue(Integer.toString(same.into()), 0),
                    null);
        }
        return ruling.statement() != null && next != null && rulings.containsKey(Shelf.RULINGS.key(next.key()));
    }

    private boolean hasSubject(Ruling ruling) {
        Ruling.Decision decision = ruling.decision();

        NodeId protoform = actionGraph.protoform(
                decision instanceof Ruling.SameProtein same ? reading.accession(same.into()) : ruling.accession());
        if (protoform == null) {
            return false;
        }
        if (decision instanceof Ruling.SameResidue same) {
            int position = requireNonNull(reading.residue(ruling.accession(), Residue.at('A', same.into()))
                    .position());
            return actionGraph.withIdentity(Identities.residue(protoform, position, "")) != null;
        }
        String pin = decision instanceof Ruling.Description part
                ? part.pin()
                : decision instanceof Ruling.SamePart same ? same.into() : null;
        return pin == null
                || actionGraph.partsOf(protoform).values().stream()
                        .anyMatch(part -> reading.pin(ruling.accession(), pin).equals(part.pin())
                                && part.mentions().size() > 1);
    }

    private void check(Scope scope) {
        PackageStore store = new PackageStore(hierarchy);
        Stream.concat(
                        scope.packages().stream().filter(id -> !store.has(NodeId.of(id))),
                        scope.proteins().stream().filter(name -> actionGraph.named(name) == null))
                .findFirst()
                .ifPresent(missing -> {
                    throw new KnowledgeException("its scope has " + missing + ", which is not in the corpus");
                });
    }

    /** Costs what the model holds, where instantiating it would cost what the corpus holds. */
    private Model check(Model model) {
        Optional.ofNullable(model.scope()).ifPresent(this::check);
        Patterns patterns = new Patterns(hierarchy, actionGraph);
        model.initialConditions().forEach(condition -> patterns.add(condition.species()));
        model.observables().forEach(observable -> patterns.add(observable.pattern()));
        for (Model.ChosenProducts selection :
                Objects.requireNonNullElse(model.definitions(), List.<Model.ChosenProducts>of())) {
            NodeId node = actionGraph.named(selection.protein());
            String accession =
                    node == null ? Accessions.normalised(selection.protein()) : actionGraph.accessionOf(node);
            List<String> products = Shelf.DEFINITIONS.about(hierarchy, accession).values().stream()
                    .map(definition -> definition.products().get(0).name())
                    .toList();
            if (products.isEmpty() || !products.containsAll(selection.products())) {
                throw new KnowledgeException("it uses products of " + selection.protein() + " that are not defined");
            }
        }
        return model;
    }
}
