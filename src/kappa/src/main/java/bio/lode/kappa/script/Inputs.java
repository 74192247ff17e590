package bio.lode.kappa.script;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.instance.InstantiatedModel.RealisedNugget;
import bio.lode.corpus.instance.Omission;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.graph.NodeId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The states that a model's nuggets need to be on, and that none of them switches on. Where a model is cut out of a
 * corpus, these are where the signal would come in.
 */
final class Inputs {
    /** With the products for which some nugget is realised that needs it: Y317F is never phosphorylated at 317. */
    private final Map<Entity.StateNode, Set<String>> products = new TreeMap<>(Entity.BY_CONTENT);

    /** A model of the whole corpus has none. */
    Inputs(InstantiatedModel model) {
        if (model.settings().scope() == null) {
            return;
        }
        Set<NodeId> switchedOn = switchedOnIn(model);
        for (RealisedNugget realised : model.nuggets()) {
            realised.nugget().reaction().molecules().stream()
                    .flatMap(Molecule::withBoundPartners)
                    .forEach(molecule -> molecule.states().stream()
                            .filter(test -> test.on()
                                    && !switchedOn.contains(test.state().id()))
                            .forEach(test -> products.computeIfAbsent(test.state(), any -> new HashSet<>())
                                    .addAll(realised.realisation().productsOf(molecule))));
        }
    }

    /**
     * The states that some nugget switches on. It counts even where the model's products cannot realise it: a mutant
     * that cannot be activated must not be assumed to be active.
     */
    static Set<NodeId> switchedOnIn(InstantiatedModel model) {
        Stream<Nugget> unrealised = model.omissions().stream()
                .filter(omission -> omission.protein() != null)
                .map(Omission::nugget);
        Set<NodeId> states = new HashSet<>();
        Stream.concat(model.nuggets().stream().map(RealisedNugget::nugget), unrealised)
                .forEach(nugget -> {
                    if (nugget.reaction() instanceof Reaction.OfState change && change.value()) {
                        states.add(change.target().id());
                    }
                });
        return states;
    }

    void startIn(Mixture mixture) {
        mixture.switchOn(
                products.keySet(),
                (state, product) -> requireNonNull(products.get(state)).contains(product));
    }

    /** "SHC1 Y427 phosphorylated" for each of those that pass. */
    List<String> inWords(Predicate<NodeId> wanted) {
        return products.keySet().stream()
                .filter(state -> wanted.test(state.id()))
                .map(state -> (state.protoform().label() + " " + state.place()).strip() + " "
                        + StateWords.of(state.name()).adjective(true))
                .toList();
    }
}
