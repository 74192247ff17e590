package bio.lode.importers.model;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Model.ChosenProducts;
import bio.lode.corpus.model.Model.InitialCondition;
import bio.lode.corpus.model.Model.Observable;
import bio.lode.corpus.model.Model.Rates;
import bio.lode.corpus.model.Scope;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.internal.Appearance;
import bio.lode.importers.json.internal.BadRecordException;
import bio.lode.importers.json.internal.Fields;
import bio.lode.importers.json.internal.JsonRecords;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.json.internal.Keys;
import bio.lode.importers.json.internal.Warnings;
import bio.lode.importers.kami.internal.ActorReader;
import bio.lode.importers.kami.internal.Dialect;
import bio.lode.importers.kami.internal.KeyPolicy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a model file, all of it or nothing. */
public final class ModelReader {
    /** Stands for every definition, or every product of one. */
    static final String ALL = "all";

    private static final Keys MODEL = Keys.vital(
            "name", "desc", "scope", "definitions", "rates", "default_count", "initial_conditions", "observables");
    private static final Keys SCOPE = Keys.vital("pathways", "proteins", "start_inputs");
    private static final Keys RATES = Keys.vital("binding", "unbinding", "modification");
    private static final Keys INITIAL_CONDITION = Keys.vital("count", "species");
    private static final Keys OBSERVABLE = Keys.vital("name", "pattern");

    private final KeyPolicy policy = new KeyPolicy(Dialect.MODEL, new Warnings());

    private ModelReader() {}

    /**
     * Returns the one model that the input holds.
     *
     * @param name overrides the name in the file; if it is null, the file must have one
     * @throws UnreadableFileException if anything in the file is not understood
     */
    public static Model read(Input input, @Nullable String name) {
        List<Model> models = new ArrayList<>();
        input.forEachDocument(document -> {
            if (!Appearance.of(document).couldBe(Appearance.MODEL)) {
                throw Appearance.refusal(document, "expected a model's settings in JSON");
            }
            JsonRecords.forEach(document, (json, record) -> {
                Place place = new Place(record.file(), 0, record.line());
                if (!models.isEmpty()) {
                    throw new UnreadableFileException(place, "a second model starts here; give one model at a time");
                }
                try {
                    models.add(new ModelReader().model(json, name));
                } catch (BadRecordException e) {
                    throw e.spoilFile(place);
                }
            });
        });
        if (models.isEmpty()) {
            throw new UnreadableFileException(Place.of(input.name()), "there is no model in it; write one in { }");
        }
        return models.get(0);
    }

    private Model model(JsonValue json, @Nullable String name) {
        Fields fields = policy.read(json, MODEL);
        JsonValue definitions = fields.getEvenIfBlank("definitions");
        Rates rates = fields.optional("rates", this::rates);
        Long defaultCount = fields.optional("default_count", ModelReader::count);
        return json.make(() -> new Model(
                name == null ? fields.required("name").wordOrNumber() : name,
                fields.optional("desc", JsonValue::word),
                fields.optional("scope", this::scope),
                definitions == null || isAll(definitions)
                        ? null
                        : definitions.entries().stream()
                                .map(ModelReader::selection)
                                .toList(),
                rates == null ? Rates.DEFAULT : rates,
                defaultCount == null ? Model.DEFAULT_COUNT : defaultCount,
                fields.list("initial_conditions", this::initialCondition),
                fields.list("observables", this::observable)));
    }

    /** One that lists nothing is refused: it reads as "no interaction", but no scope stands for all. */
    private Scope scope(JsonValue json) {
        Fields fields = policy.read(json, SCOPE);
        return json.make(() -> new Scope(
                fields.list("pathways", JsonValue::wordOrNumber),
                fields.list("proteins", JsonValue::wordOrNumber),
                Boolean.TRUE.equals(fields.optional("start_inputs", JsonValue::truth))));
    }

    private static boolean isAll(JsonValue json) {
        return json.isText() && NearWords.fold(json.word()).equals(ALL);
    }

    /** An empty list is refused: it reads as "no product", but a selection without products stands for all. */
    private static ChosenProducts selection(JsonValue json) {
        if (json.key().isEmpty()) {
            throw json.fault(BadRecordException.Reason.MALFORMED, "a protein's name is empty");
        }
        if (isAll(json)) {
            return new ChosenProducts(json.key(), List.of());
        }
        boolean almostAll =
                json.isText() && NearWords.nearMiss(json.word(), List.of(ALL)).isPresent();
        if (almostAll || json.holdsNothing() || json.items().stream().anyMatch(JsonValue::isAbsent)) {
            throw json.expected("\"all\" or the names of products in [ ]");
        }
        return new ChosenProducts(
                json.key(), json.items().stream().map(JsonValue::wordOrNumber).toList());
    }

    private Rates rates(JsonValue json) {
        Fields fields = policy.read(json, RATES);
        return json.make(() -> new Rates(
                rate(fields.get("binding"), Rates.DEFAULT.binding()),
                rate(fields.get("unbinding"), Rates.DEFAULT.unbinding()),
                rate(fields.get("modification"), Rates.DEFAULT.modification())));
    }

    private static Rate rate(@Nullable JsonValue json, Rate otherwise) {
        return json == null ? otherwise : json.make(() -> Rate.parse(json.wordOrNumber()));
    }

    private static long count(JsonValue json) {
        long count = json.wholeNumber();
        if (count < 0 || count > Model.MOST_MOLECULES) {
            throw json.expected("a count from 0 to " + Model.MOST_MOLECULES);
        }
        return count;
    }

    private InitialCondition initialCondition(JsonValue json) {
        Fields fields = policy.read(json, INITIAL_CONDITION);
        return json.make(
                () -> new InitialCondition(count(fields.required("count")), actor(fields.required("species"))));
    }

    private Observable observable(JsonValue json) {
        Fields fields = policy.read(json, OBSERVABLE);
        return json.make(
                () -> new Observable(fields.required("name").wordOrNumber(), actor(fields.required("pattern"))));
    }

    private Actor actor(JsonValue json) {
        return new ActorReader(policy).actor(json);
    }
}
