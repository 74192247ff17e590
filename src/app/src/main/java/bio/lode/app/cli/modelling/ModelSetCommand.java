package bio.lode.app.cli.modelling;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Sources;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Changed;
import bio.lode.app.modelling.Models;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Scope;
import bio.lode.importers.model.ModelReader;
import bio.lode.kappa.script.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "set",
        description = "Make or change a model. A file replaces all of it; the options then change what they name.")
final class ModelSetCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Mixin
    Sources sources;

    @Parameters(index = "1", paramLabel = "NAME", description = "The name of the model.")
    String name;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The model as JSON; - is standard input.")
    @Nullable
    Path file;

    @Option(
            names = "--pathway",
            paramLabel = "PATHWAY",
            description = "Have just the interactions of these pathways or collections. May be repeated.")
    List<String> packages = new ArrayList<>();

    @Option(
            names = "--protein",
            split = ",",
            paramLabel = "PROTEIN",
            description = "Have just the interactions among these proteins, and those of any --pathway.")
    List<String> proteins = new ArrayList<>();

    @Option(
            names = "--start-inputs",
            negatable = true,
            description = "Start with the states on that these interactions need, and that none of them switches on.")
    @Nullable
    Boolean startInputs;

    @Option(names = "--whole-corpus", description = "Have all interactions again.")
    boolean wholeCorpus;

    @Option(
            names = "--definition",
            paramLabel = "PROTEIN[=PRODUCT,...]",
            description = "Use just these definitions, or just these of their products. May be repeated.")
    List<String> definitions = new ArrayList<>();

    @Option(names = "--binding-rate", paramLabel = "RATE", description = "For bindings without a rate of their own.")
    @Nullable
    String bindingRate;

    @Option(names = "--unbinding-rate", paramLabel = "RATE", description = "The same for unbindings.")
    @Nullable
    String unbindingRate;

    @Option(names = "--modification-rate", paramLabel = "RATE", description = "The same for modifications.")
    @Nullable
    String modificationRate;

    @Option(
            names = "--default-count",
            paramLabel = "N",
            description = "The molecules of each product that no initial condition names.")
    @Nullable
    Long defaultCount;

    @Option(
            names = "--count",
            paramLabel = "PROTEIN[:PRODUCT]=N",
            description = "Start with so many free, unmodified molecules. May be repeated.")
    Map<String, Long> counts = new LinkedHashMap<>();

    @Override
    public @Nullable String misuse() {
        return wholeCorpus && !(packages.isEmpty() && proteins.isEmpty())
                ? "--whole-corpus cannot go with --pathway or --protein"
                : null;
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        Optional<Model> fromFile = readFile(invocation);
        Changed<Script> changed = invocation
                .bean(Models.class)
                .save(corpus.request(invocation), name, (open, stored) -> edited(open, fromFile.orElse(stored)));
        KappaCommand.advise(changed.result(), invocation);
        corpus.report(changed, invocation);
        return DONE;
    }

    private Optional<Model> readFile(Invocation invocation) throws IOException {
        if (file == null) {
            return Optional.empty();
        }
        try (Sources open = sources) {
            return Optional.of(open.of(file, invocation).parse(input -> ModelReader.read(input, name)));
        }
    }

    private Model edited(Corpus open, Model model) {
        Model.Rates rates = new Model.Rates(
                bindingRate == null ? model.rates().binding() : Rate.parse(bindingRate),
                unbindingRate == null ? model.rates().unbinding() : Rate.parse(unbindingRate),
                modificationRate == null ? model.rates().modification() : Rate.parse(modificationRate));
        List<Model.InitialCondition> conditions = new ArrayList<>(model.initialConditions());
        counts.forEach((protein, count) -> {
            String[] parts = protein.split(":", 2);
            Actor free = new Actor(Protoform.of(parts[0]), null, null, parts.length == 1 ? null : parts[1]);
            conditions.removeIf(known -> isSameFreeProtein(open, known.species(), free));
            conditions.add(new Model.InitialCondition(count, free));
        });
        return new Model(
                model.name(),
                model.description(),
                scopeOf(model),
                definitions.isEmpty()
                        ? model.definitions()
                        : definitions.stream().map(ModelSetCommand::selection).toList(),
                rates,
                defaultCount == null ? model.defaultCount() : defaultCount,
                conditions,
                model.observables());
    }

    private @Nullable Scope scopeOf(Model model) {
        Scope scope = wholeCorpus ? null : model.scope();
        if (!packages.isEmpty() || !proteins.isEmpty()) {
            scope = new Scope(packages, proteins, scope != null && scope.startsInputs());
        }
        if (scope == null && startInputs != null) {
            throw new Refusal(
                    "only a model of pathways or proteins has inputs; for the whole corpus, see --assume-active");
        }
        return scope == null || startInputs == null ? scope : scope.startingInputs(startInputs);
    }

    private static boolean isSameFreeProtein(Corpus open, Actor species, Actor free) {
        return species.protoform().conditions().equals(Conditions.NONE)
                && species.region() == null
                && species.site() == null
                && Objects.equals(species.variant(), free.variant())
                && open.protein(species.protoform().id())
                        .equals(open.protein(free.protoform().id()));
    }

    private static Model.ChosenProducts selection(String argument) {
        String[] parts = argument.split("=", 2);
        return new Model.ChosenProducts(
                parts[0].strip(),
                parts.length == 1
                        ? List.of()
                        : Stream.of(parts[1].split(",", -1)).map(String::strip).toList());
    }
}
