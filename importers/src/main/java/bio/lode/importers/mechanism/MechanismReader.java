package bio.lode.importers.mechanism;

import bio.lode.corpus.mechanism.DomainFamily;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.Placed;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.internal.Appearance;
import bio.lode.importers.json.internal.BadRecordException;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import bio.lode.importers.json.internal.Fields;
import bio.lode.importers.json.internal.JsonRecords;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.json.internal.Keys;
import bio.lode.importers.kami.internal.ResidueReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads mechanisms: one object, or a list. Any unknown key is refused, since a mechanism rewrites a whole corpus. */
public final class MechanismReader {
    private static final Keys MECHANISM = Keys.vital("name", "description", "reason", "domain", "binds", "modifies");
    private static final Keys DOMAIN = Keys.vital(
            "label", "ids", "names", "excluded_ids", "excluded_words", "signature", "inert", "working", "needs");
    private static final Keys LISTED = Keys.vital("protein", "symbol", "start", "end");
    private static final Keys BINDS = Keys.vital("one_partner", "motif");
    private static final Keys MOTIF = Keys.vital("state", "value", "amino_acids", "prefix", "required");
    private static final Keys MODIFIES = Keys.vital("state", "value", "amino_acids");

    private MechanismReader() {}

    /** Throws an {@link UnreadableFileException} if any is bad, or two have one name. */
    public static List<Placed<DomainMechanism>> read(Input input) {
        Map<String, Placed<DomainMechanism>> byName = new LinkedHashMap<>();
        input.forEachDocument(document -> {
            Appearance appearance = Appearance.of(document);
            if (!appearance.couldBe(Appearance.OTHER_JSON)) {
                throw Appearance.refusal(document, "expected a mechanism: JSON with 'name' and 'domain'");
            }
            JsonRecords.forEach(document, (json, place) -> {
                try {
                    DomainMechanism mechanism = mechanism(json);
                    if (byName.put(mechanism.name(), new Placed<>(mechanism, place)) != null) {
                        throw json.fault(
                                Reason.MALFORMED, "there are two mechanisms " + mechanism.name() + "; keep one");
                    }
                } catch (BadRecordException e) {
                    throw e.spoilFile(place);
                }
            });
        });
        if (byName.isEmpty()) {
            throw new UnreadableFileException(Place.of(input.name()), "it holds no mechanism");
        }
        return List.copyOf(byName.values());
    }

    private static Fields fields(JsonValue json, Keys keys) {
        return keys.read(json, unknown -> {
            throw unknown.fault(Reason.UNKNOWN_KEY, "unknown key; " + NearWords.advice(unknown.key(), keys.names()));
        });
    }

    private static DomainMechanism mechanism(JsonValue json) {
        Fields fields = fields(json, MECHANISM);
        return json.make(() -> new DomainMechanism(
                fields.required("name").word(),
                fields.optional("description", JsonValue::word),
                fields.optional("reason", JsonValue::word),
                domain(fields.required("domain")),
                fields.optional("binds", MechanismReader::binds),
                fields.optional("modifies", MechanismReader::modifies)));
    }

    private static DomainFamily domain(JsonValue json) {
        Fields fields = fields(json, DOMAIN);
        return json.make(() -> new DomainFamily(
                fields.required("label").word(),
                fields.list("ids", JsonValue::word),
                fields.list("names", JsonValue::word),
                fields.list("excluded_ids", JsonValue::word),
                fields.list("excluded_words", JsonValue::word),
                fields.optional("signature", JsonValue::word),
                fields.list("inert", MechanismReader::listed),
                fields.list("working", MechanismReader::listed),
                fields.list("needs", JsonValue::word)));
    }

    private static DomainFamily.Listed listed(JsonValue json) {
        Fields fields = fields(json, LISTED);
        return json.make(() -> new DomainFamily.Listed(
                fields.required("protein").word(),
                fields.optional("symbol", JsonValue::word),
                fields.optional("start", ResidueReader::position),
                fields.optional("end", ResidueReader::position)));
    }

    private static DomainMechanism.Binds binds(JsonValue json) {
        Fields fields = fields(json, BINDS);
        return json.make(() -> new DomainMechanism.Binds(
                fields.required("one_partner").truth(), fields.optional("motif", MechanismReader::motif)));
    }

    private static DomainMechanism.Motif motif(JsonValue json) {
        Fields fields = fields(json, MOTIF);
        return json.make(() -> new DomainMechanism.Motif(
                fields.required("state").word(),
                fields.truth("value", true),
                fields.required("amino_acids").word(),
                fields.required("prefix").word(),
                fields.required("required").truth()));
    }

    private static DomainMechanism.Modifies modifies(JsonValue json) {
        Fields fields = fields(json, MODIFIES);
        return json.make(() -> new DomainMechanism.Modifies(
                fields.required("state").word(),
                fields.truth("value", true),
                fields.optional("amino_acids", JsonValue::word)));
    }
}
