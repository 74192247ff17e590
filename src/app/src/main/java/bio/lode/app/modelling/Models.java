package bio.lode.app.modelling;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.model.Model;
import bio.lode.kappa.script.Assumption;
import bio.lode.kappa.script.Script;
import bio.lode.kappa.syntax.KappaException;
import bio.lode.kappa.syntax.KappaModel;
import bio.lode.kappa.syntax.KappaReader;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Stores models, and writes their scripts. */
@Singleton
public final class Models {
    private static final Model WHOLE_CORPUS = Model.named("whole corpus");

    private final Corpora corpora;

    Models(Corpora corpora) {
        this.corpora = corpora;
    }

    /** Edits the model of that name, or a new one. A model is stored only if it gives a script, which is returned. */
    public Changed<Script> save(CommitRequest request, String name, BiFunction<Corpus, Model, Model> edit) {
        return corpora.change(request, corpus -> {
            Model named = Model.named(name);
            Model before = corpus.models().stream()
                    .filter(model -> model.name().equals(named.name()))
                    .findFirst()
                    .orElse(named);
            return Attempt.kept(
                    Script.of(corpus.saveModel(edit.apply(corpus, before))), "Set the model " + named.name());
        });
    }

    /** Stores a model under a name that is still free. */
    public Changed<Script> create(CommitRequest request, Model model) {
        return save(request, model.name(), (corpus, before) -> {
            if (corpus.models().contains(before)) {
                throw new Refusal(
                        Refusal.Kind.CONFLICT, "there is a model " + model.name() + " already; choose another name");
            }
            return model;
        });
    }

    /** Checking a model of the whole corpus is lengthy work. One with a scope is not worth a copy of the corpus. */
    public static CommitRequest sized(CommitRequest request, Model model) {
        return model.scope() == null ? request.atLength() : request;
    }

    /** Has the change refused if someone else has meanwhile changed or removed this model. */
    public static CommitRequest replacing(CommitRequest request, String name) {
        return request.editing("the model " + name, corpus -> corpus.model(name));
    }

    /** The script of a named model, or else of the whole corpus with all its definitions. */
    public static Script script(Corpus corpus, @Nullable String model, Set<Assumption> assumptions) {
        return Script.of(instantiate(corpus, model), assumptions.toArray(Assumption[]::new));
    }

    /** Reads a script back for the simulator. If it is too large, the refusal calls it by the given words. */
    public static KappaModel runnable(Script script, String words) {
        try {
            return KappaReader.read(script.text());
        } catch (KappaException tooLarge) {
            throw new Refusal(words + ", " + tooLarge.getMessage(), tooLarge);
        }
    }

    /** A named model, or else the whole corpus with all its definitions. */
    public static InstantiatedModel instantiate(Corpus corpus, @Nullable String model) {
        if (corpus.nuggetCount() == 0) {
            throw new Refusal("the corpus holds no interaction; import some first");
        }
        return corpus.instantiate(model == null ? WHOLE_CORPUS : corpus.model(model));
    }
}
