package bio.lode.importers.model;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Scope;
import bio.lode.importers.json.internal.JsonOutput;
import bio.lode.importers.kami.internal.ActorWriter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a model file, which {@link ModelReader} reads back. Defaults are spelt out, for the user to edit. */
public final class ModelWriter {
    private ModelWriter() {}

    /**
     * The writer is flushed and left open.
     *
     * @throws KnowledgeException if the model selects from one protein's definition twice, which a file cannot say
     */
    public static void write(Model model, Writer out) throws IOException {
        ObjectNode json = JsonOutput.object().put("name", model.name());
        JsonOutput.putIfGiven(json, "desc", model.description());
        Scope scope = model.scope();
        if (scope != null) {
            ObjectNode lists = json.putObject("scope");
            JsonOutput.putIfAny(lists, "pathways", scope.packages(), TextNode::valueOf);
            JsonOutput.putIfAny(lists, "proteins", scope.proteins(), TextNode::valueOf);
            lists.put("start_inputs", scope.startsInputs());
        }
        List<Model.ChosenProducts> selections = model.definitions();
        if (selections != null) {
            json.set("definitions", definitions(selections));
        }
        json.putObject("rates")
                .put("binding", model.rates().binding().toString())
                .put("unbinding", model.rates().unbinding().toString())
                .put("modification", model.rates().modification().toString());
        json.put("default_count", model.defaultCount());
        JsonOutput.putIfAny(json, "initial_conditions", model.initialConditions(), ModelWriter::initialCondition);
        JsonOutput.putIfAny(json, "observables", model.observables(), ModelWriter::observable);
        JsonOutput.write(json, out);
    }

    private static ObjectNode definitions(List<Model.ChosenProducts> selections) {
        ObjectNode json = JsonOutput.object();
        for (Model.ChosenProducts selection : selections) {
            if (json.has(selection.protein())) {
                throw new KnowledgeException("the model lists the definition of " + selection.protein() + " twice");
            }
            if (selection.products().isEmpty()) {
                json.put(selection.protein(), ModelReader.ALL);
            } else {
                JsonOutput.putIfAny(json, selection.protein(), selection.products(), TextNode::valueOf);
            }
        }
        return json;
    }

    private static ObjectNode initialCondition(Model.InitialCondition condition) {
        return JsonOutput.object().put("count", condition.count()).set("species", actor(condition.species()));
    }

    private static ObjectNode observable(Model.Observable observable) {
        return JsonOutput.object().put("name", observable.name()).set("pattern", actor(observable.pattern()));
    }

    private static JsonNode actor(Actor actor) {
        String id = actor.protoform().id();
        return actor.equals(Protoform.of(id).asActor()) ? TextNode.valueOf(id) : ActorWriter.actor(actor);
    }
}
