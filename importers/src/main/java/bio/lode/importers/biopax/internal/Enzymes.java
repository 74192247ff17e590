package bio.lode.importers.biopax.internal;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.chemistry.internal.EnzymeDomains;
import bio.lode.importers.input.ImportSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds, in one catalyst, the proteins that bring about one kind of change. */
final class Enzymes {
    private final ImportSettings settings;
    private final ReactionName name;
    private final Set<State> kinds;
    private final Set<Form> units = Tables.set();
    private final List<Occurrence> found = new ArrayList<>();
    private final List<Occurrence> undecided = new ArrayList<>();
    private boolean inferred;

    /** @param kinds of which the enzyme must do one */
    Enzymes(Event.Influence catalyst, Set<State> kinds, ReactionName name, ImportSettings settings) {
        this.settings = settings;
        this.name = name;
        this.kinds = kinds;
        catalyst.activeUnits().forEach(unit -> units.addAll(unit.forms()));
        search(catalyst.proteins(), new ArrayList<>());
    }

    /** Several are alternatives. */
    List<Occurrence> found() {
        return found;
    }

    /** The members of those complexes in which the enzyme cannot be told. */
    List<Occurrence> undecided() {
        return undecided;
    }

    /** Whether a choice rests on domains or on the reaction's name. */
    boolean inferred() {
        return inferred;
    }

    private void search(Species node, List<Occurrence.Step> path) {
        if (node.kind() == Species.Kind.PROTEIN) {
            node.collect(path, found);
            return;
        }
        List<Occurrence.Step> steps = IntStream.range(0, node.parts().size())
                .mapToObj(index -> new Occurrence.Step(node, index))
                .filter(step -> step.part().species().hasProteins())
                .toList();
        List<Occurrence.Step> chosen = node.kind() == Species.Kind.FAMILY ? steps : narrow(steps);
        if (node.kind() != Species.Kind.FAMILY && !isOneProtein(chosen)) {
            node.collect(path, undecided);
            return;
        }
        for (Occurrence.Step step : chosen) {
            path.add(step);
            search(step.part().species(), path);
            path.remove(path.size() - 1);
        }
    }

    private List<Occurrence.Step> narrow(List<Occurrence.Step> components) {
        List<Occurrence.Step> left = keep(components, part -> !Collections.disjoint(part.forms(), units));
        left = keep(left, part -> units.containsAll(part.forms()));
        if (isOneProtein(left)) {
            return left;
        }
        inferred = true;
        // A protein of which the reference data know nothing may have the domain as well.
        if (left.stream()
                .flatMap(step -> genes(step.part().species()))
                .allMatch(gene -> !gene.identified() || domainsKnown(gene, settings))) {
            left = keep(
                    left,
                    part -> genes(part).anyMatch(gene -> kinds.stream().anyMatch(kind -> can(gene, kind, settings))));
        }
        return isOneProtein(left) ? left : keep(left, this::isNamed);
    }

    private boolean isNamed(Species part) {
        boolean named = part.kind() != Species.Kind.COMPLEX && kinds.stream().anyMatch(kind -> name.names(part, kind));
        return named || part.parts().stream().anyMatch(inner -> isNamed(inner.species()));
    }

    /** Those that pass, or all if none does. */
    private static List<Occurrence.Step> keep(List<Occurrence.Step> steps, Predicate<Species> test) {
        List<Occurrence.Step> passing =
                steps.stream().filter(step -> test.test(step.part().species())).toList();
        return passing.isEmpty() ? steps : passing;
    }

    /** Two references count as two proteins even if a slip has given them one accession. */
    private static boolean isOneProtein(List<Occurrence.Step> steps) {
        return steps.stream()
                        .map(step -> genes(step.part().species()).collect(Collectors.toSet()))
                        .distinct()
                        .count()
                <= 1;
    }

    private static Stream<Gene> genes(Species species) {
        return species.forms().stream().map(Form::gene);
    }

    static boolean can(Gene gene, State kind, ImportSettings settings) {
        return record(gene, settings)
                .filter(known -> EnzymeDomains.canSet(known, kind.name(), kind.on(), settings.catalysis()))
                .isPresent();
    }

    static boolean lacksDomain(Gene gene, State kind, ImportSettings settings) {
        return record(gene, settings)
                .filter(known -> EnzymeDomains.lacks(known, kind.name(), kind.on(), settings.catalysis()))
                .isPresent();
    }

    private static boolean domainsKnown(Gene gene, ImportSettings settings) {
        return record(gene, settings).filter(EnzymeDomains::areKnown).isPresent();
    }

    private static Optional<ProteinRecord> record(Gene gene, ImportSettings settings) {
        return gene.identified() ? settings.directory().record(Accessions.base(gene.id())) : Optional.empty();
    }
}
