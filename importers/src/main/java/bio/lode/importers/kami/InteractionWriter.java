package bio.lode.importers.kami;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Interaction.Binding;
import bio.lode.corpus.interaction.Interaction.LigandModification;
import bio.lode.corpus.interaction.Interaction.Modification;
import bio.lode.corpus.interaction.Interaction.SelfModification;
import bio.lode.corpus.interaction.Interaction.Unbinding;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Target;
import bio.lode.importers.json.internal.JsonOutput;
import bio.lode.importers.kami.internal.ActorWriter;
import bio.lode.importers.kami.internal.EvidenceJson;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes statements as KAMI's interactions JSON, with Lode's extensions. Importing it gives equal statements. */
public final class InteractionWriter {
    private InteractionWriter() {}

    /** Holds one statement at a time. Equal statements give equal text. The writer is flushed and left open. */
    public static void write(Stream<Statement> statements, Writer out) throws IOException {
        JsonOutput.writeList(statements.map(InteractionWriter::statement), out);
    }

    private static ObjectNode statement(Statement statement) {
        ObjectNode json = interaction(statement.interaction());
        JsonOutput.putIfGiven(json, "rate", statement.rate());
        JsonOutput.putIfGiven(json, "desc", statement.description());
        JsonOutput.putIfGiven(json, "annotation", statement.annotation());
        JsonOutput.putIfAny(json, "evidence", statement.evidence(), EvidenceJson::write);
        return json;
    }

    private static ObjectNode interaction(Interaction interaction) {
        if (interaction instanceof Binding binding) {
            return pair("Binding", "left", binding.left(), "right", binding.right());
        }
        if (interaction instanceof Unbinding unbinding) {
            return pair("Unbinding", "left", unbinding.left(), "right", unbinding.right());
        }
        if (interaction instanceof Modification plain) {
            ObjectNode json = pair("Modification", "enzyme", plain.enzyme(), "substrate", plain.substrate());
            return withChange(json, plain.target(), plain.value());
        }
        if (interaction instanceof AnonymousModification anonymous) {
            ObjectNode json = single("AnonymousModification", "substrate", anonymous.substrate());
            return withChange(json, anonymous.target(), anonymous.value());
        }
        if (interaction instanceof SelfModification self) {
            ObjectNode json = single("SelfModification", "enzyme", self.enzyme());
            ActorWriter.putParts(json, "substrate_", self.substrateRegion(), self.substrateSite());
            return withChange(json, self.target(), self.value());
        }
        LigandModification ligand = (LigandModification) interaction;
        ObjectNode json = pair("LigandModification", "enzyme", ligand.enzyme(), "substrate", ligand.substrate());
        putContact(json, "enzyme_bnd_", ligand.enzymeContact());
        putContact(json, "substrate_bnd_", ligand.substrateContact());
        return withChange(json, ligand.target(), ligand.value());
    }

    private static ObjectNode single(String type, String role, Actor actor) {
        return JsonOutput.object().put("type", type).set(role, ActorWriter.actor(actor));
    }

    private static ObjectNode pair(String type, String role, Actor actor, String otherRole, Actor other) {
        return single(type, role, actor).set(otherRole, ActorWriter.actor(other));
    }

    private static ObjectNode withChange(ObjectNode json, Target target, boolean value) {
        json.set("target", ActorWriter.target(target));
        return json.put("value", value);
    }

    private static void putContact(ObjectNode json, String prefix, Contact contact) {
        json.put(prefix + "subactor", contact.level().name().toLowerCase(Locale.ROOT));
        ActorWriter.putParts(json, prefix, contact.region(), contact.site());
    }
}
