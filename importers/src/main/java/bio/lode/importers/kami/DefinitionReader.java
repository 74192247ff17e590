package bio.lode.importers.kami;

import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Product;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.Placed;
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
import bio.lode.importers.kami.internal.ResidueReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads protein definitions in KAMI's JSON or KAMIStudio's dump: one object, a list, or one a line. */
public final class DefinitionReader {
    private static final Keys DEFINITION =
            Keys.vital("protoform", "products").alias("gene", "protoform").passingOver("_id", "corpus_id");
    private static final Keys PRODUCT = Keys.vital("residues", "removed_components", "missing", "wild_type")
            .and("desc")
            .mistakenFor("removed_components", "removed", "remove", "removes", "removed_regions", "deletions")
            .mistakenFor("wild_type", "wt");
    private static final Keys REMOVED =
            Keys.vital("regions", "sites", "residues", "states").mistakenFor("regions", "domain", "domains");

    private static final Keys STRETCH = Keys.vital("start", "end").mistakenFor("end", "to", "stop");

    private final Warnings warnings = new Warnings();
    private final KeyPolicy policy = new KeyPolicy(Dialect.DEFINITIONS, warnings);

    private DefinitionReader() {}

    /**
     * Returns all the definitions in the file's order. Two may be of the same protein.
     *
     * @param warn hears of what was left out, once for each key and file
     * @throws bio.lode.importers.input.UnreadableFileException if any record is bad
     */
    public static List<Placed<Definition>> read(Input input, BiConsumer<Place, String> warn) {
        List<Placed<Definition>> definitions = new ArrayList<>();
        input.forEachDocument(document -> {
            if (!Appearance.of(document).couldBe(Appearance.DEFINITIONS)) {
                throw Appearance.refusal(document, "expected definitions: JSON with 'protoform' and 'products'");
            }
            DefinitionReader reader = new DefinitionReader();
            JsonRecords.forEach(document, (json, place) -> {
                try {
                    definitions.add(new Placed<>(reader.definition(json), place));
                } catch (BadRecordException e) {
                    throw e.spoilFile(place);
                }
                reader.warnings.tell(place, warn);
            });
        });
        return List.copyOf(definitions);
    }

    private Definition definition(JsonValue json) {
        Fields fields = policy.read(json, DEFINITION);
        String protein = ActorReader.proteinId(fields.required("protoform"));
        List<Product> products = fields.required("products").entries().stream()
                .map(this::product)
                .toList();
        return json.make(() -> new Definition(protein, products));
    }

    private Product product(JsonValue json) {
        Fields fields = policy.read(json, PRODUCT);
        ActorReader parts = new ActorReader(policy);
        Conditions removed = fields.optional("removed_components", components -> removed(components, parts));
        return json.make(() -> new Product(
                json.key(),
                fields.optional("desc", JsonValue::word),
                fields.truth("wild_type", false),
                fields.list("residues", parts::residue),
                removed == null ? Conditions.NONE : removed,
                fields.list("missing", this::stretch)));
    }

    /** Without an end, it runs to the end of the protein. */
    private Span stretch(JsonValue json) {
        Fields fields = policy.read(json, STRETCH);
        JsonValue end = fields.getEvenIfBlank("end");
        return json.make(() -> new Span(
                ResidueReader.position(fields.required("start")),
                end == null ? Span.LAST_POSITION : ResidueReader.position(end)));
    }

    private Conditions removed(JsonValue json, ActorReader parts) {
        Fields fields = policy.read(json, REMOVED);
        return new Conditions(
                fields.list("regions", parts::region),
                fields.list("sites", parts::site),
                fields.list("residues", parts::residue),
                fields.list("states", parts::state),
                List.of(),
                List.of());
    }
}
