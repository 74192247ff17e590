package bio.lode.corpus.model;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Rate;
import bio.lode.engine.text.internal.Typed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings under which a corpus becomes a Kappa script. Proteins are named by accession or gene symbol.
 *
 * @param scope the part of the corpus that it has; null stands for all
 * @param definitions the definitions that it uses; a protein that is not listed is wild type. Null stands for all
 * @param defaultCount the number of molecules of each product that no initial condition starts with
 * @param observables if there are none, they are generated
 */
public record Model(
        String name,
        @Nullable String description,
        @Nullable Scope scope,
        @Nullable List<ChosenProducts> definitions,
        Rates rates,
        long defaultCount,
        List<InitialCondition> initialConditions,
        List<Observable> observables) {

    public static final long DEFAULT_COUNT = 100;
    public static final long MOST_MOLECULES = 1_000_000_000;

    /** The products of one definition that a model has; none listed stands for all. */
    public record ChosenProducts(String protein, List<String> products) {
        public ChosenProducts {
            products = List.copyOf(products);
        }
    }

    /** The rates of the nuggets that have none of their own. */
    public record Rates(Rate binding, Rate unbinding, Rate modification) {
        public static final Rates DEFAULT = new Rates(Rate.of(0.001), Rate.of(0.1), Rate.of(0.01));

        public Rates {
            if (unbinding.unary() != null || modification.unary() != null) {
                throw new KnowledgeException("of the default rates, only that of binding can have a unary part");
            }
        }
    }

    /** So many copies of a molecule in the given states, with the partners that it is bound to (thesis 4.5.2). */
    public record InitialCondition(long count, Actor species) {
        public InitialCondition {
            requireCount(count);
        }
    }

    /** Counts the molecules that meet the pattern's conditions. */
    public record Observable(String name, Actor pattern) {
        public Observable {
            name = Typed.trim(name);
            if (name.isEmpty()) {
                throw new KnowledgeException("an observable's name is empty");
            }
        }
    }

    public Model {
        name = Typed.trim(name);
        definitions = definitions == null ? null : List.copyOf(definitions);
        initialConditions = List.copyOf(initialConditions);
        observables = List.copyOf(observables);
        requireCount(defaultCount);
        if (name.isEmpty()) {
            throw new KnowledgeException("a model's name is empty");
        }
        Set<String> names = new HashSet<>();
        for (Observable observable : observables) {
            if (!names.add(observable.name())) {
                throw new KnowledgeException("two observables are named " + observable.name());
            }
        }
    }

    private static void requireCount(long count) {
        if (count < 0 || count > MOST_MOLECULES) {
            throw new KnowledgeException("the count " + count + " is not between 0 and " + MOST_MOLECULES);
        }
    }

    /** The whole corpus with all its definitions, and defaults for the rest. */
    public static Model named(String name) {
        return new Model(name, null, null, null, Rates.DEFAULT, DEFAULT_COUNT, List.of(), List.of());
    }

    public Model withDefinitions(ChosenProducts... selections) {
        return new Model(
                name, description, scope, List.of(selections), rates, defaultCount, initialConditions, observables);
    }

    public Model withScope(@Nullable Scope newScope) {
        return new Model(name, description, newScope, definitions, rates, defaultCount, initialConditions, observables);
    }

    public Model withRates(Rates newRates) {
        return new Model(name, description, scope, definitions, newRates, defaultCount, initialConditions, observables);
    }

    public Model startingWith(long count, Actor species) {
        List<InitialCondition> more = new ArrayList<>(initialConditions);
        more.add(new InitialCondition(count, species));
        return new Model(name, description, scope, definitions, rates, defaultCount, more, observables);
    }

    public Model observing(String observableName, Actor pattern) {
        List<Observable> more = new ArrayList<>(observables);
        more.add(new Observable(observableName, pattern));
        return new Model(name, description, scope, definitions, rates, defaultCount, initialConditions, more);
    }
}
