package bio.lode.app.importing;

import static java.util.Objects.requireNonNull;

import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.files.Source;
import bio.lode.app.modelling.Products;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Kind;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.model.ModelReader;
import bio.lode.kappa.script.Script;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the EGFR example from the files of {@code examples/egfr}, which the jar carries. */
@Singleton
public final class Demo {
    public static final String CORPUS = "egfr-demo";
    public static final String WILD_TYPE = "wild-type";
    public static final String MUTANT = "grb2-r86k";

    /** Each model has one product of GRB2, and is otherwise the same. */
    private static final List<Map.Entry<String, String>> MODELS =
            List.of(Map.entry(WILD_TYPE, "Ash-L"), Map.entry(MUTANT, "R86K"), Map.entry("grb3-3", "Grb3-3"));

    private final Corpora corpora;

    /**
     * What the example's corpus holds.
     *
     * @param scripts by the names of their models
     * @param losses what the mutant cannot do, each with its cause
     */
    public record Built(int nuggets, int proteins, Map<String, Script> scripts, List<String> losses) {}

    Demo(Corpora corpora) {
        this.corpora = corpora;
    }

    /** A corpus of that name that is there already is left as it is, since the user may have worked on it. */
    public Built build(String author) {
        CommitRequest request = new CommitRequest(CORPUS, Store.MAIN, author, null);
        return corpora.changeOrCreate(request, corpus -> Attempt.kept(build(corpus, author), "Build the EGFR example"))
                .result();
    }

    private static Built build(Corpus corpus, String author) {
        if (corpus.nuggetCount() == 0) {
            new Intake(corpus, ProteinFacts.NONE, author, ImportObserver.NONE)
                    .read(source("interactions.json"), ImportSettings.USUAL, false);
            Products.define(corpus, source("definitions.json"));
            MODELS.forEach(model -> source("model.json")
                    .read(input -> corpus.saveModel(ModelReader.read(input, model.getKey())
                            .withDefinitions(new Model.ChosenProducts("GRB2", List.of(model.getValue()))))));
        }
        Map<String, Script> scripts = new LinkedHashMap<>();
        corpus.models().forEach(model -> scripts.put(model.name(), Script.of(corpus.instantiate(model))));
        scripts.keySet().retainAll(MODELS.stream().map(Map.Entry::getKey).toList());
        List<String> losses = scripts.containsKey(MUTANT) ? losses(corpus) : List.of();
        return new Built(corpus.nuggetCount(), corpus.count(Kind.PROTOFORM), scripts, losses);
    }

    private static List<String> losses(Corpus corpus) {
        return corpus.instantiate(corpus.model(MUTANT)).omissions().stream()
                .map(omission -> "\"" + omission.nugget().sentence() + "\" does not hold for " + omission.cause())
                .toList();
    }

    private static Source source(String file) {
        return Source.of(
                file, () -> requireNonNull(Demo.class.getResourceAsStream("/bio/lode/demo/" + file), file), null);
    }
}
