package bio.lode.app.studio.interaction;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Target;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.shorthand.internal.Shorthand;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the form holds: a statement that may be unfinished or wrong. Any statement comes back from it unchanged, but
 * for evidence that says nothing. Fields
 * that the chosen type does not use keep what was typed, and say nothing.
 */
final class StatementInput {
    enum Shape {
        BINDING("binds"),
        UNBINDING("unbinds"),
        MODIFICATION("modifies"),
        LIGAND_MODIFICATION("modifies, while bound to it,"),
        SELF_MODIFICATION("modifies itself"),
        ANONYMOUS_MODIFICATION("is modified, by no known enzyme");

        final String verb;

        Shape(String verb) {
            this.verb = verb;
        }

        boolean hasTwoActors() {
            return this != SELF_MODIFICATION && this != ANONYMOUS_MODIFICATION;
        }

        boolean modifies() {
            return this != BINDING && this != UNBINDING;
        }
    }

    /** Where one molecule of a ligand modification holds the other. */
    static final class ContactInput {
        Contact.Level level = Contact.Level.PROTOFORM;
        PartInput region = new PartInput();
        PartInput site = new PartInput();

        static ContactInput of(Contact contact) {
            ContactInput input = new ContactInput();
            input.level = contact.level();
            input.region = PartInput.of(contact.region());
            input.site = PartInput.of(contact.site());
            return input;
        }

        Contact toContact() {
            return new Contact(
                    level,
                    level == Contact.Level.PROTOFORM ? region.toRegion() : null,
                    level == Contact.Level.SITE ? null : site.toSite());
        }
    }

    Shape shape = Shape.BINDING;
    ActorInput first = new ActorInput();
    ActorInput second = new ActorInput();
    PartInput ownRegion = new PartInput();
    PartInput ownSite = new PartInput();
    ContactInput firstContact = new ContactInput();
    ContactInput secondContact = new ContactInput();
    String state = "phosphorylation";
    boolean value = true;
    String residue = "";

    /** Some sources give the target in the state that it has afterwards. It makes no difference to the nugget. */
    boolean targetAsAfterwards;

    String rate = "";
    String description = "";
    String annotation = "";
    List<EvidenceInput> evidence = new ArrayList<>(List.of(new EvidenceInput()));

    static StatementInput of(Statement statement) {
        StatementInput input = new StatementInput();
        input.take(statement.interaction());
        input.rate = Objects.toString(statement.rate(), "");
        input.description = Objects.toString(statement.description(), "");
        input.annotation = Objects.toString(statement.annotation(), "");
        input.evidence =
                statement.evidence().stream().map(EvidenceInput::of).collect(Collectors.toCollection(ArrayList::new));
        return input;
    }

    private void take(Interaction interaction) {
        if (interaction instanceof Interaction.Binding binding) {
            take(Shape.BINDING, binding.left(), binding.right());
        } else if (interaction instanceof Interaction.Unbinding unbinding) {
            take(Shape.UNBINDING, unbinding.left(), unbinding.right());
        } else if (interaction instanceof Interaction.Modification change) {
            take(Shape.MODIFICATION, change.enzyme(), change.substrate());
        } else if (interaction instanceof Interaction.LigandModification change) {
            take(Shape.LIGAND_MODIFICATION, change.enzyme(), change.substrate());
            firstContact = ContactInput.of(change.enzymeContact());
            secondContact = ContactInput.of(change.substrateContact());
        } else if (interaction instanceof Interaction.SelfModification change) {
            take(Shape.SELF_MODIFICATION, change.enzyme(), null);
            ownRegion = PartInput.of(change.substrateRegion());
            ownSite = PartInput.of(change.substrateSite());
        } else {
            take(Shape.ANONYMOUS_MODIFICATION, ((Interaction.AnonymousModification) interaction).substrate(), null);
        }
        if (interaction instanceof Interaction.Change change) {
            State changed = change.target() instanceof Residue carrier
                    ? requireNonNull(carrier.state())
                    : (State) change.target();
            residue = change.target() instanceof Residue carrier ? Shorthand.of(carrier) : "";
            state = changed.name();
            value = change.value();
            targetAsAfterwards = changed.on() == value;
        }
    }

    private void take(Shape newShape, Actor one, @Nullable Actor other) {
        shape = newShape;
        first = ActorInput.of(one);
        second = other == null ? new ActorInput() : ActorInput.of(other);
    }

    /** The actor that carries the target. */
    ActorInput substrate() {
        return shape.hasTwoActors() ? second : first;
    }

    /** Whether an actor, or a condition of one, is yet to be filled in. */
    boolean isUnfinished() {
        return first.isUnfinished() || (shape.hasTwoActors() && second.isUnfinished());
    }

    /** Throws a {@link KnowledgeException} if something is missing or cannot be read. */
    Statement toStatement() {
        return new Statement(
                toInteraction(),
                toRate(),
                description,
                annotation,
                evidence.stream()
                        .map(EvidenceInput::toEvidence)
                        .filter(given -> !given.equals(Evidence.UNSOURCED))
                        .toList());
    }

    @Nullable
    Rate toRate() {
        return Typed.trim(rate).isEmpty() ? null : Rate.parse(rate);
    }

    private Interaction toInteraction() {
        Actor one = first.toActor();
        return switch (shape) {
            case BINDING -> new Interaction.Binding(one, second.toActor());
            case UNBINDING -> new Interaction.Unbinding(one, second.toActor());
            case MODIFICATION -> new Interaction.Modification(one, second.toActor(), toTarget(), value);
            case LIGAND_MODIFICATION ->
                new Interaction.LigandModification(
                        one, second.toActor(), toTarget(), value, firstContact.toContact(), secondContact.toContact());
            case SELF_MODIFICATION ->
                new Interaction.SelfModification(one, ownRegion.toRegion(), ownSite.toSite(), toTarget(), value);
            case ANONYMOUS_MODIFICATION -> new Interaction.AnonymousModification(one, toTarget(), value);
        };
    }

    Target toTarget() {
        State changed = new State(state, targetAsAfterwards == value);
        if (residue.isBlank()) {
            return changed;
        }
        Residue carrier = ConditionInput.readResidue(residue);
        State implied = carrier.state();
        if (implied != null && !implied.name().equals(changed.name())) {
            throw new KnowledgeException(
                    "'%s' is about phosphorylation, but what changes is %s".formatted(residue.strip(), changed.name()));
        }
        return carrier.with(changed);
    }
}
