package bio.lode.importers.indra.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Interaction.LigandModification;
import bio.lode.corpus.interaction.Interaction.Modification;
import bio.lode.corpus.interaction.Interaction.SelfModification;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.chemistry.internal.Modifications;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Locus;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.drafting.internal.Skipped.Reason;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.text.internal.Quoting;
import java.util.List;
import java.util.Locale;

/** One of INDRA's statements, by its type. */
final class IndraStatement {
    private static final Change PHOSPHORYLATION = new Change(Locus.PHOSPHORYLATION, true, "");

    private final Members json;
    private final RecordReading reading;
    private final Agents agents;
    private final Support support;

    IndraStatement(JsonValue statement, RecordReading reading, String source) {
        this.json = Members.of(statement);
        this.reading = reading;
        this.agents = new Agents(reading);
        this.support = new Support(json, reading, source);
    }

    Statement read() {
        reading.score(json.word("belief"));
        String type = NearWords.plainLetters(json.required("type").word());
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "complex" -> statement(complex(), support.unlessIndirect());
            case "autophosphorylation" -> statement(inCis(), support.unlessIndirect());
            case "transphosphorylation" -> statement(inTrans(), support.unlessIndirect());
            case "activation", "gtpactivation" -> statement(switching("subj", "obj", true), support.ifDirect());
            case "inhibition" -> statement(switching("subj", "obj", false), support.ifDirect());
            case "gef", "rasgef" -> statement(switching("gef", "ras", true), support.unlessIndirect());
            case "gap", "rasgap" -> statement(switching("gap", "ras", false), support.unlessIndirect());
            case "activeform" -> statement(activeForm(), support.all());
            case "translocation" -> throw new Skipped(Reason.TRANSPORT, "it is a translocation");
            case "increaseamount", "decreaseamount", "hasactivity" ->
                throw new Skipped(Reason.NO_MECHANISM_STATED, type + " is neither a binding nor a modification");
            case "conversion", "influence", "association", "event" ->
                throw new Skipped(Reason.NOT_A_PROTEIN_INTERACTION, "it is of the type " + type);
            default -> statement(modification(type), support.unlessIndirect());
        };
    }

    private static Statement statement(Interaction interaction, List<Evidence> evidence) {
        return new Statement(interaction, null, null, null, evidence);
    }

    /** INDRA leaves an agent out where the text does not name it. */
    private Members agent(String key) {
        return json.object(key)
                .orElseThrow(() -> new Skipped(Reason.NO_MECHANISM_STATED, "it names no agent as '" + key + "'"));
    }

    private Actor actor(String key) {
        return agents.read(agent(key)).asActor();
    }

    private Target target(Change change) {
        return Locus.of(json.word("residue"), json.word("position")).target(change, reading);
    }

    private Interaction modification(String type) {
        Change change = Modifications.byName(type)
                .orElseThrow(() -> json.get("sub").isPresent()
                        ? new Skipped(Reason.UNKNOWN_MODIFICATION, Quoting.quote(type) + " is no known modification")
                        : Skipped.malformed(Quoting.quote(type) + " is no type of statement that Lode knows"));
        Actor enzyme = actor("enz");
        reading.warnUnlessAble(enzyme.protoform(), change);
        return new Modification(enzyme, actor("sub"), target(change), change.value());
    }

    private Interaction inCis() {
        return new SelfModification(actor("enz"), null, null, target(PHOSPHORYLATION), true);
    }

    /** The enzyme's one bound partner is the substrate. */
    private Interaction inTrans() {
        Members enzyme = agent("enz");
        List<Members> partners =
                enzyme.items("bound_conditions").stream().map(Members::of).toList();
        if (partners.size() != 1 || !partners.get(0).truth("is_bound").orElse(true)) {
            throw new Skipped(
                    Reason.NO_MECHANISM_STATED, "the enzyme is not bound to exactly one agent, its substrate");
        }
        return new LigandModification(
                agents.withoutPartners(enzyme).asActor(),
                agents.read(Members.of(partners.get(0).required("agent"))).asActor(),
                target(PHOSPHORYLATION),
                true,
                Contact.ANYWHERE,
                Contact.ANYWHERE);
    }

    private Interaction switching(String cause, String affected, boolean on) {
        return new Modification(actor(cause), actor(affected), new State(StateWords.ACTIVITY, !on), on);
    }

    /** Its conditions are all that it says, so with one lost the protein would switch without cause. */
    private Interaction activeForm() {
        Protoform protein = agents.read(agent("agent"));
        if (!agents.lostConditions().isEmpty()) {
            throw new Skipped(
                    Reason.NO_MECHANISM_STATED,
                    "an interaction cannot say that " + String.join(" and ", agents.lostConditions()));
        }
        Conditions given = protein.conditions();
        List<State> states = given.states().stream()
                .filter(state -> !state.name().equals(StateWords.ACTIVITY))
                .toList();
        Conditions causes =
                new Conditions(List.of(), List.of(), given.residues(), states, given.boundTo(), given.unboundFrom());
        if (causes.equals(Conditions.NONE)) {
            throw new Skipped(Reason.NO_MECHANISM_STATED, "it gives no condition for the activity");
        }
        boolean on = json.required("is_active").truth();
        return new AnonymousModification(
                protein.withConditions(causes).asActor(), new State(StateWords.ACTIVITY, !on), on);
    }

    private Interaction complex() {
        List<Members> members = json.required("members").items().stream()
                .filter(member -> !member.isAbsent())
                .map(Members::of)
                .toList();
        if (members.size() < 2) {
            throw new Skipped(Reason.NO_MECHANISM_STATED, "the complex has fewer than two members");
        }
        if (members.size() == 2) {
            return new Interaction.Binding(
                    agents.read(members.get(0)).asActor(),
                    agents.read(members.get(1)).asActor());
        }
        return openContact(members);
    }

    /** Three or more in a complex do not say who touches whom, so a curator is asked for a pair. */
    private Interaction openContact(List<Members> members) {
        List<Members> proteins = members.stream()
                .filter(member -> new Grounding(member).mayBeProtein())
                .toList();
        if (proteins.size() < 2) {
            throw new Skipped(Reason.NOT_A_PROTEIN_INTERACTION, "fewer than two of its members are proteins");
        }
        List<Protoform> candidates = proteins.stream()
                .flatMap(member -> reading.candidate(aside -> new Agents(aside).read(member)).stream())
                .distinct()
                .toList();
        String names = members.stream().map(member -> member.word("name")).collect(joining(", "));
        String doubt = "a complex of " + Quoting.shortened(names, 200) + " does not say who touches whom";
        return new Interaction.Binding(
                reading.blank("one member", Unplaced.Cause.UNKNOWN_CONTACT, doubt, candidates)
                        .asActor(),
                reading.blank("another member", Unplaced.Cause.UNKNOWN_CONTACT, doubt, candidates)
                        .asActor());
    }
}
