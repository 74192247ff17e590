package bio.lode.importers.psimi.internal;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.interaction.Unplaced.Cause;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.chemistry.internal.EnzymeDomains;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.psimi.internal.Interpretation.Gap;
import bio.lode.importers.psimi.internal.Observation.Mark;
import bio.lode.importers.psimi.internal.SkippedException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds who modifies whom, and where. */
final class Reactions {
    /** Here a protein is attached, which curators list among the targets as well. */
    private static final Set<String> CONJUGATIONS = Set.of("ubiquitination", "sumoylation", "neddylation");

    private final Interpretation out;
    private final Observation observation;
    private final List<Participant> enzymes;
    private final List<Participant> targets;

    /** The actors that may stand on one side of a reaction, and what is open about them. */
    private record Side(List<Actor> actors, List<Gap> gaps) {
        static Side open(Gap gap) {
            return new Side(List.of(Protoform.of(gap.blank().name()).asActor()), List.of(gap));
        }
    }

    Reactions(Interpretation out, Observation observation) {
        this.out = out;
        this.observation = observation;
        this.enzymes = observation.inRole(Meaning.ENZYME);
        this.targets = observation.inRole(Meaning.ENZYME_TARGET);
    }

    boolean isReaction() {
        return observation.is(Meaning.REACTION) || !changesByType().isEmpty();
    }

    void state() {
        List<Participant> all = observation.participants();
        for (List<Participant> side : List.of(all, enzymes, targets)) {
            if (!side.isEmpty() && side.stream().noneMatch(Participant::hasProtein)) {
                throw Interpretation.notOfProteins(side);
            }
        }
        List<Change> changes = changesByType().isEmpty() ? changesByResult() : changesByType();
        if (changes.isEmpty()) {
            throw new SkippedException(
                    Reason.UNKNOWN_MODIFICATION,
                    "its type is " + observation.typeNames() + ", for which no state stands");
        }
        changes.forEach(this::state);
    }

    /** The roles alone imply no reaction in a binding, but they do together with a modification that results. */
    void stateResults() {
        if (observation.participants().size() == 2 && enzymes.size() == 1) {
            changesByResult().forEach(this::state);
        }
    }

    private List<Change> changesByType() {
        return observation.types().stream()
                .flatMap(type -> type.change().stream())
                .distinct()
                .toList();
    }

    private List<Change> changesByResult() {
        return observation.participants().stream()
                .filter(one -> one.hasProtein() && (one.role() == Meaning.ENZYME_TARGET || one.actsOnItself()))
                .flatMap(target -> out.partner(target).modifications().results().stream())
                .distinct()
                .toList();
    }

    private void state(Change change) {
        List<Participant> proteins = observation.participants().stream()
                .filter(Participant::hasProtein)
                .toList();
        boolean ofOneKind =
                proteins.stream().map(Participant::interactor).distinct().count() == 1;
        if (ofOneKind
                && (observation.is(Mark.INTRAMOLECULAR) || proteins.stream().allMatch(Participant::actsOnItself))) {
            ofItself(proteins, change);
            return;
        }
        if (proteins.size() == 1) {
            throw new SkippedException(Reason.NO_MECHANISM_STATED, "its one protein is not said to modify itself");
        }
        List<Participant> substrates =
                targets.stream().filter(Participant::hasProtein).toList();
        List<Participant> others = proteins.stream()
                .filter(one -> one.role() != Meaning.ENZYME && one.role() != Meaning.ENZYME_TARGET)
                .toList();
        List<Participant> possible = enzymes.isEmpty() ? (others.isEmpty() ? proteins : others) : enzymes;
        Optional<Participant> enzyme = enzyme(change);
        Side acting = enzyme.map(this::asEnzyme).orElseGet(() -> Side.open(open("enzyme", possible, change)));
        if (substrates.isEmpty()
                || substrates.size() == proteins.size()
                || (substrates.size() > 1 && CONJUGATIONS.contains(change.state()))) {
            List<Participant> candidates = substrates.isEmpty() ? (others.isEmpty() ? proteins : others) : substrates;
            modify(
                    acting,
                    Side.open(open("substrate", candidates, change)),
                    List.of(State.on(change.state())),
                    change,
                    false);
            return;
        }
        if (enzyme.isPresent()) {
            warnOfBystanders(enzyme.get());
        }
        for (Participant substrate : substrates) {
            modifySubstrate(acting, substrate, change);
        }
    }

    private void modifySubstrate(Side acting, Participant substrate, Change change) {
        Partner partner = out.partner(substrate);
        List<Feature> changed = partner.modifications().changedBy(change);
        Side actedOn = new Side(
                partner.actors(partner.ranges().waysOfSubstrate(), changed), partner.gaps(Cause.UNIDENTIFIED_PROTEIN));
        modify(acting, actedOn, places(partner, changed, change), change, enzymes.size() == 1);
    }

    /** Of several in the role, such as a kinase and its cyclin, the one that has a domain of the right kind. */
    private Optional<Participant> enzyme(Change change) {
        if (enzymes.size() == 1) {
            return Optional.of(enzymes.get(0));
        }
        List<Participant> able = new ArrayList<>();
        for (Participant enzyme : enzymes) {
            Optional<ProteinRecord> known = enzyme.hasProtein()
                    ? out.settings()
                            .directory()
                            .record(Accessions.base(
                                    out.partner(enzyme).identity().protoform().id()))
                    : Optional.empty();
            if (known.isEmpty()) {
                return Optional.empty();
            }
            if (EnzymeDomains.canSet(
                    known.get(), change.state(), change.value(), out.settings().catalysis())) {
                able.add(enzyme);
            }
        }
        return able.size() == 1 ? Optional.of(able.get(0)) : Optional.empty();
    }

    private Side asEnzyme(Participant enzyme) {
        Partner partner = out.partner(enzyme);
        return new Side(partner.actors(partner.ranges().waysOfEnzyme(), List.of()), partner.gaps(Cause.UNKNOWN_ENZYME));
    }

    private Gap open(String name, List<Participant> candidates, Change change) {
        return out.anyOf(
                name,
                candidates.stream().filter(Participant::hasProtein).toList(),
                Cause.UNKNOWN_ENZYME,
                "the record does not say which is the %s when %s is %s among %s"
                        .formatted(
                                name,
                                change.state(),
                                change.value() ? "set" : "removed",
                                Observation.labels(observation.participants())));
    }

    @SuppressWarnings("ReferenceEquality") // Two participants can be equal in all that the file says of them.
    private void warnOfBystanders(Participant enzyme) {
        List<Participant> bystanders = observation.participants().stream()
                .filter(one -> one != enzyme && one.role() != Meaning.ENZYME_TARGET)
                .toList();
        if (!bystanders.isEmpty()) {
            out.warn("left out, though the reaction may depend on them: " + Observation.labels(bystanders));
        }
    }

    /** The one molecule may be listed twice, with the same features or with those of each role. */
    private void ofItself(List<Participant> listed, Change change) {
        List<Feature> features = listed.stream()
                .flatMap(one -> one.features().stream())
                .distinct()
                .toList();
        Partner partner = out.partner(new Participant(listed.get(0).interactor(), Meaning.SELF, features, 1));
        boolean shown = listed.stream().noneMatch(one -> one.role() == Meaning.PUTATIVE_SELF);
        if (!shown) {
            out.warn(
                    "it is read as one molecule that modifies itself; the record leaves open that it is a second copy");
        }
        List<Feature> changed = partner.modifications().changedBy(change);
        List<Actor> actors = partner.actors(partner.ranges().waysOfEnzyme(), changed);
        for (Target target : places(partner, changed, change)) {
            for (Actor actor : actors) {
                out.state(
                        new Interaction.SelfModification(
                                without(target, actor, change), null, null, target, change.value()),
                        shown,
                        partner.gaps(Cause.UNKNOWN_ENZYME));
            }
        }
    }

    private static List<Target> places(Partner substrate, List<Feature> changed, Change change) {
        State state = State.on(change.state());
        return changed.isEmpty()
                ? List.of(state)
                : changed.stream()
                        .flatMap(feature -> substrate.modifications().places(feature, state).stream())
                        .distinct()
                        .toList();
    }

    private void modify(Side acting, Side actedOn, List<Target> places, Change change, boolean shown) {
        List<Gap> gaps =
                Stream.concat(acting.gaps().stream(), actedOn.gaps().stream()).toList();
        for (Target target : places) {
            for (Actor substrate : actedOn.actors()) {
                Actor ready = without(target, substrate, change);
                acting.actors()
                        .forEach(enzyme -> out.state(
                                new Interaction.Modification(enzyme, ready, target, change.value()), shown, gaps));
            }
        }
    }

    /** Drops the tests that the target implies, and those that cannot be told from it, which would contradict it. */
    private Actor without(Target target, Actor substrate, Change change) {
        Conditions all = substrate.protoform().conditions();
        List<Residue> residues = all.residues().stream()
                .filter(test -> !(target instanceof Residue residue && coincides(test, residue, change)))
                .toList();
        List<State> states = all.states().stream()
                .filter(test -> !(target instanceof State && coincides(test, change)))
                .toList();
        Conditions kept = new Conditions(all.regions(), all.sites(), residues, states, List.of(), List.of());
        return new Actor(substrate.protoform().withConditions(kept), substrate.region(), substrate.site(), null);
    }

    private boolean coincides(Residue test, Residue target, Change change) {
        if (!Objects.equals(test.position(), target.position())
                || (test.position() == null && !test.aminoAcids().equals(target.aminoAcids()))) {
            return false;
        }
        return test.state() == null
                ? !test.present() && !target.aminoAcids().contains(test.aminoAcids())
                : coincides(test.state(), change);
    }

    private boolean coincides(State test, Change change) {
        boolean same = test.name().equals(change.state());
        if (same && test.on() == change.value()) {
            out.warn(
                    "a condition on " + test.name() + " is left out: it cannot be told from what the reaction changes");
        }
        return same;
    }
}
