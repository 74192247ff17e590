package bio.lode.importers.kami.internal;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import bio.lode.importers.json.internal.Fields;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.json.internal.Keys;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the molecules of one interaction, product or pattern, and counts them against the limits. */
public final class ActorReader {
    private static final int DEEPEST_PARTNER = 16;
    private static final int MOST_MOLECULES = 64;

    private enum Type {
        PROTOFORM,
        REGION_ACTOR,
        SITE_ACTOR
    }

    static final Keys TYPED = Keys.vital("type", "data");

    private static final Choice<Type> TYPES = Choice.ofTypes(Type.values(), Map.of("gene", Type.PROTOFORM));
    private static final Keys CARRIER = Keys.vital("residues", "states", "bound_to", "unbound_from");
    private static final Keys PROTOFORM = CARRIER.andVital("uniprotid", "regions", "sites")
            .and("hgnc_symbol", "synonyms", "xrefs")
            .mistakenFor("regions", "domain", "domains")
            .passingOver("location");
    private static final Keys PROTOFORM_ACTOR = PROTOFORM.andVital("variant_name");
    private static final Keys REGION_ACTOR =
            Keys.vital("protoform", "region", "variant_name").alias("gene", "protoform");
    private static final Keys SITE_ACTOR = REGION_ACTOR.andVital("site");
    private static final Keys PART = CARRIER.andVital("sites", "name", "interproid", "start", "end", "order")
            .and("label")
            .mistakenFor("start", "begin", "from")
            .mistakenFor("end", "stop", "to");

    private final KeyPolicy policy;
    private final ResidueReader residues;
    private int molecules;
    private int enclosing;

    public ActorReader(KeyPolicy policy) {
        this.policy = policy;
        this.residues = new ResidueReader(policy);
    }

    public Actor actor(JsonValue json) {
        molecules++;
        if (enclosing > DEEPEST_PARTNER) {
            throw json.fault(Reason.TOO_LARGE, "partners are nested more than " + DEEPEST_PARTNER + " deep");
        }
        if (molecules > MOST_MOLECULES) {
            throw json.fault(Reason.TOO_LARGE, "more than " + MOST_MOLECULES + " molecules take part");
        }
        enclosing++;
        Actor actor = isPlainName(json) ? protoform(json).asActor() : typedActor(json);
        enclosing--;
        return actor;
    }

    private boolean isPlainName(JsonValue json) {
        return json.isText() && policy.dialect() == Dialect.MODEL;
    }

    private Actor typedActor(JsonValue json) {
        Type type = TYPES.read(Fields.required(json, "type"));
        JsonValue data = policy.read(json, TYPED).required("data");
        if (type == Type.PROTOFORM) {
            Fields fields = policy.read(data, PROTOFORM_ACTOR);
            return new Actor(protoform(data, fields), null, null, fields.optional("variant_name", JsonValue::word));
        }
        Fields fields = policy.read(data, type == Type.SITE_ACTOR ? SITE_ACTOR : REGION_ACTOR);
        Protoform protoform = protoform(fields.required("protoform"));
        Region region =
                type == Type.SITE_ACTOR ? fields.optional("region", this::region) : region(fields.required("region"));
        Site site = type == Type.SITE_ACTOR ? site(fields.required("site")) : null;
        return data.make(() -> new Actor(protoform, region, site, fields.optional("variant_name", JsonValue::word)));
    }

    private Protoform protoform(JsonValue json) {
        return isPlainName(json)
                ? json.make(() -> Protoform.of(proteinId(json)))
                : protoform(json, policy.read(json, PROTOFORM));
    }

    private Protoform protoform(JsonValue json, Fields fields) {
        String symbol = fields.optional("hgnc_symbol", JsonValue::word);
        String id = policy.dialect() == Dialect.MODEL && symbol != null && fields.get("uniprotid") == null
                ? symbol
                : proteinId(fields.required("uniprotid"));
        Conditions conditions = conditions(fields, fields.list("regions", this::region));
        List<String> xrefs = Xrefs.read(fields.get("xrefs"));
        return json.make(() -> new Protoform(id, symbol, fields.words("synonyms"), xrefs, conditions));
    }

    /** Any text is an id, except what programs write for a missing one: that would make one protein of many. */
    public static String proteinId(JsonValue json) {
        String id = json.word();
        String plain = NearWords.plainLetters(id);
        if (!plain.equals(id) && Accessions.isAccession(plain)) {
            return plain;
        }
        return switch (id.toLowerCase(Locale.ROOT)) {
            case "null", "none", "nan", "na", "n/a", "#n/a", "-", "?" -> throw json.expected("a protein's id");
            default -> id;
        };
    }

    public Region region(JsonValue json) {
        Fields fields = policy.read(json, PART);
        return json.make(() -> new Region(descriptor(fields), conditions(fields, List.of())));
    }

    public Site site(JsonValue json) {
        Fields fields = policy.read(json, PART);
        return json.make(() -> new Site(descriptor(fields), conditions(fields, List.of())));
    }

    public Residue residue(JsonValue json) {
        return residues.residue(json);
    }

    public State state(JsonValue json) {
        return residues.state(json);
    }

    private Conditions conditions(Fields fields, List<Region> regions) {
        return new Conditions(
                regions,
                fields.list("sites", this::site),
                fields.list("residues", this::residue),
                fields.list("states", this::state),
                fields.list("bound_to", this::actor),
                fields.list("unbound_from", this::actor));
    }

    private Descriptor descriptor(Fields fields) {
        return new Descriptor(
                fields.words("name"),
                fields.words("interproid"),
                fields.words("label"),
                span(fields),
                fields.optional("order", ResidueReader::position));
    }

    private @Nullable Span span(Fields fields) {
        Integer start = fields.optional("start", ResidueReader::position);
        Integer end = fields.optional("end", ResidueReader::position);
        if (start != null && end != null) {
            return fields.required("start").make(() -> new Span(start, end));
        }
        if (start != null) {
            policy.loneBound(fields.required("start"), "end");
        } else if (end != null) {
            policy.loneBound(fields.required("end"), "start");
        }
        return null;
    }
}
