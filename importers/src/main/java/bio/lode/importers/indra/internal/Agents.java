package bio.lode.importers.indra.internal;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.importers.chemistry.internal.AminoAcidNames;
import bio.lode.importers.chemistry.internal.Modifications;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Locus;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the agents of one statement into protoforms with their conditions. */
final class Agents {
    private static final int MOST_CONDITIONS = 500;

    private final RecordReading reading;
    private final List<String> lost = new ArrayList<>();

    Agents(RecordReading reading) {
        this.reading = reading;
    }

    /** The conditions met so far that a nugget cannot say. Each has been warned of. */
    List<String> lostConditions() {
        return lost;
    }

    Protoform read(Members agent) {
        Protoform protein = withoutPartners(agent);
        for (JsonValue item : conditions(agent, "bound_conditions")) {
            Members condition = Members.of(item);
            Members partner = Members.of(condition.required("agent"));
            boolean bound = condition.truth("is_bound").orElse(true);
            Grounding grounding = new Grounding(partner);
            if (grounding.mayBeProtein()) {
                Actor other = read(partner).asActor();
                protein = bound ? protein.boundTo(other) : protein.unboundFrom(other);
            } else {
                lose(agent, (bound ? "is" : "is not") + " bound to " + Quoting.quote(grounding.name()));
            }
        }
        return protein;
    }

    Protoform withoutPartners(Members agent) {
        Grounding grounding = new Grounding(agent);
        if (!grounding.mayBeProtein()) {
            throw new Skipped(
                    Skipped.Reason.NOT_A_PROTEIN_INTERACTION, Quoting.quote(grounding.name()) + " is no protein");
        }
        Protoform protein = grounding.protein(reading);
        for (JsonValue modification : conditions(agent, "mods")) {
            protein = modified(protein, Members.of(modification), agent);
        }
        for (JsonValue mutation : conditions(agent, "mutations")) {
            protein = mutated(protein, Members.of(mutation), agent);
        }
        Optional<Members> activity = agent.object("activity");
        if (activity.isPresent()) {
            protein = protein.with(new State(
                    StateWords.ACTIVITY, activity.get().truth("is_active").orElse(true)));
        }
        if (!agent.word("location").isEmpty()) {
            lose(agent, "is in " + Quoting.quote(agent.word("location")));
        }
        return protein;
    }

    private static List<JsonValue> conditions(Members agent, String kind) {
        List<JsonValue> conditions = agent.items(kind);
        if (conditions.size() > MOST_CONDITIONS) {
            throw Skipped.malformed("an agent has more than " + MOST_CONDITIONS + " " + kind);
        }
        return conditions;
    }

    private Protoform modified(Protoform protein, Members modification, Members agent) {
        String type = modification.required("mod_type").word();
        boolean present = modification.truth("is_modified").orElse(true);
        Optional<Change> change = Modifications.byName(type);
        if (change.isEmpty()) {
            lose(agent, (present ? "has" : "lacks") + " a modification of the kind " + Quoting.quote(type));
            return protein;
        }
        return Locus.of(modification.word("residue"), modification.word("position"))
                .require(protein, new State(change.get().state(), change.get().value() == present), reading);
    }

    /** A mutation to an amino acid that is not given still says that the wild type's is gone. */
    private Protoform mutated(Protoform protein, Members mutation, Members agent) {
        Optional<String> from = AminoAcidNames.letter(mutation.word("residue_from"));
        Optional<String> to = AminoAcidNames.letter(mutation.word("residue_to"));
        String position = mutation.word("position");
        boolean substitution = to.isPresent()
                || (from.isPresent() && mutation.word("residue_to").isEmpty());
        if (!substitution || !position.matches("\\d{1,6}")) {
            lose(agent, "is mutated in a way that is not given as a substitution at a position");
            return protein;
        }
        String tested = to.or(() -> from).orElseThrow();
        return protein.with(new Residue(tested, Integer.valueOf(position), to.isPresent(), null, from.orElse(null)));
    }

    private void lose(Members agent, String predicate) {
        String condition = Quoting.quote(agent.word("name")) + " " + predicate;
        lost.add(condition);
        reading.warn("the condition that " + condition + " is left out: an interaction cannot say it");
    }
}
