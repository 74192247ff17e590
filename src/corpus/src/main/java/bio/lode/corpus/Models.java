package bio.lode.corpus;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.instantiation.Instantiation;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Scope;
import bio.lode.corpus.packaging.Members;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.text.internal.Typed;
import java.util.List;

/** A corpus's stored models, and the instantiation of any model. */
final class Models {
    private final Corpus corpus;
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final Definitions definitions;

    Models(Corpus corpus, Definitions definitions) {
        this.corpus = corpus;
        this.hierarchy = corpus.hierarchy;
        this.actionGraph = corpus.actionGraph;
        this.definitions = definitions;
    }

    InstantiatedModel save(Model model) {
        InstantiatedModel instantiated = instantiate(model);

        Shelf.MODELS.key(model.name()).set(hierarchy, Shelf.Entry.of("", instantiated.settings()));
        return instantiated;
    }

    void remove(String name) {
        Shelf.MODELS.key(named(name).name()).set(hierarchy, null);
    }

    Model named(String name) {
        return Shelf.MODELS.get(hierarchy, Typed.trim(name)).orElseThrow(() -> {
            String known = all().stream().map(Model::name).collect(joining(", "));
            return new KnowledgeException(
                    "there is no model " + name + (known.isEmpty() ? "" : "; there are: " + known));
        });
    }

    List<Model> all() {
        return List.copyOf(Shelf.MODELS.all(hierarchy).values());
    }

    InstantiatedModel instantiate(Model model) {
        Scope scope = model.scope();
        if (scope == null) {
            return Instantiation.of(actionGraph, model, definitions.all());
        }
        Members members = corpus.packages().within(scope);
        return Instantiation.of(
                actionGraph,
                model.withScope(corpus.packages().pinned(scope)),
                corpus.packages().nuggetsIn(scope, members),
                members.openRecords().size(),
                definitions::of);
    }
}
