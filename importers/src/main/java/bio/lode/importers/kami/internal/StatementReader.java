package bio.lode.importers.kami.internal;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Interaction.Binding;
import bio.lode.corpus.interaction.Interaction.LigandModification;
import bio.lode.corpus.interaction.Interaction.Modification;
import bio.lode.corpus.interaction.Interaction.SelfModification;
import bio.lode.corpus.interaction.Interaction.Unbinding;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Target;
import bio.lode.importers.json.internal.Fields;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.json.internal.Keys;
import java.util.List;
import java.util.Map;

/** Reads one record of an interactions file. */
final class StatementReader {
    private enum Type {
        BINDING,
        UNBINDING,
        MODIFICATION,
        ANONYMOUS_MODIFICATION,
        SELF_MODIFICATION,
        LIGAND_MODIFICATION
    }

    private enum TargetType {
        RESIDUE,
        STATE
    }

    private static final Choice<Type> TYPES = Choice.ofTypes(Type.values(), Map.of());
    private static final Choice<TargetType> TARGET_TYPES = Choice.ofTypes(TargetType.values(), Map.of());
    private static final Choice<Contact.Level> LEVELS =
            Choice.ofWords(Contact.Level.values(), Map.of("gene", Contact.Level.PROTOFORM));

    private static final Keys ANY =
            Keys.vital("type", "evidence").and("rate", "desc", "annotation").passingOver("_id", "corpus_id");
    private static final Keys BOND = ANY.andVital("left", "right");
    private static final Keys CHANGE = ANY.andVital("target", "value").mistakenFor("value", "mod_value", "val");
    private static final Keys ANONYMOUS = CHANGE.andVital("substrate");
    private static final Keys SELF = CHANGE.andVital("enzyme", "substrate_region", "substrate_site");
    private static final Keys MODIFICATION = CHANGE.andVital("enzyme", "substrate");
    private static final Keys LIGAND = MODIFICATION
            .andVital("enzyme_bnd_subactor", "enzyme_bnd_region", "enzyme_bnd_site")
            .andVital("substrate_bnd_subactor", "substrate_bnd_region", "substrate_bnd_site");

    private final KeyPolicy policy;
    private final ActorReader actors;
    private final Type type;
    private final Fields fields;

    private StatementReader(JsonValue json, KeyPolicy policy) {
        this.policy = policy;
        this.actors = new ActorReader(policy);
        this.type = TYPES.read(Fields.required(json, "type"));
        this.fields = policy.read(json, keysOf(type));
    }

    /** The origin is the evidence of a record that names none. */
    static Statement read(JsonValue json, KeyPolicy policy, Evidence origin) {
        return json.make(() -> new StatementReader(json, policy).statement(origin));
    }

    private static Keys keysOf(Type type) {
        return switch (type) {
            case BINDING, UNBINDING -> BOND;
            case MODIFICATION -> MODIFICATION;
            case ANONYMOUS_MODIFICATION -> ANONYMOUS;
            case SELF_MODIFICATION -> SELF;
            case LIGAND_MODIFICATION -> LIGAND;
        };
    }

    private Statement statement(Evidence origin) {
        Interaction interaction = interaction();
        List<Evidence> evidence = fields.list("evidence", json -> EvidenceJson.read(json, policy));
        return new Statement(
                interaction,
                fields.optional("rate", json -> json.make(() -> Rate.parse(json.wordOrNumber()))),
                fields.optional("desc", JsonValue::text),
                fields.optional("annotation", JsonValue::text),
                evidence.isEmpty() ? List.of(origin) : evidence);
    }

    private Interaction interaction() {
        return switch (type) {
            case BINDING -> new Binding(actor("left"), actor("right"));
            case UNBINDING -> new Unbinding(actor("left"), actor("right"));
            case MODIFICATION -> new Modification(actor("enzyme"), actor("substrate"), target(), value());
            case ANONYMOUS_MODIFICATION -> new AnonymousModification(actor("substrate"), target(), value());
            case SELF_MODIFICATION ->
                new SelfModification(
                        actor("enzyme"),
                        fields.optional("substrate_region", actors::region),
                        fields.optional("substrate_site", actors::site),
                        target(),
                        value());
            case LIGAND_MODIFICATION ->
                new LigandModification(
                        actor("enzyme"),
                        actor("substrate"),
                        target(),
                        value(),
                        contact("enzyme"),
                        contact("substrate"));
        };
    }

    private Actor actor(String role) {
        return actors.actor(fields.required(role));
    }

    private boolean value() {
        return fields.truth("value", true);
    }

    private Target target() {
        JsonValue json = fields.required("target");
        TargetType targetType = TARGET_TYPES.read(Fields.required(json, "type"));
        JsonValue data = policy.read(json, ActorReader.TYPED).required("data");
        return targetType == TargetType.RESIDUE ? actors.residue(data) : actors.state(data);
    }

    private Contact contact(String role) {
        Contact.Level level = fields.optional(role + "_bnd_subactor", LEVELS::read);
        return new Contact(
                level == null ? Contact.Level.PROTOFORM : level,
                fields.optional(role + "_bnd_region", actors::region),
                fields.optional(role + "_bnd_site", actors::site));
    }
}
