package bio.lode.importers.psimi.internal;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Unplaced.Cause;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.psimi.internal.BindingRanges.Way;
import bio.lode.importers.psimi.internal.Interpretation.Gap;
import bio.lode.importers.psimi.internal.Observation.Link;
import bio.lode.importers.psimi.internal.Observation.Mark;
import bio.lode.importers.psimi.internal.SkippedException.Reason;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds who touches whom in an interaction that is no reaction. */
final class Bindings {
    private final Interpretation out;
    private final Observation observation;
    private final boolean direct;

    Bindings(Interpretation out, Observation observation) {
        this.out = out;
        this.observation = observation;
        this.direct = observation.is(Meaning.DIRECT_INTERACTION) || observation.is(Meaning.COVALENT_BOND);
    }

    void state() {
        List<Participant> all = observation.participants();
        if (all.stream().filter(Participant::hasProtein).count() < Math.min(all.size(), 2)) {
            throw Interpretation.notOfProteins(all);
        }
        requireBinding();
        if (observation.is(Meaning.COVALENT_BOND)) {
            out.warn("that the bond is covalent is left out");
        }
        List<Participant> needed =
                all.stream().filter(one -> one.role() != Meaning.OPPONENT).toList();
        if (all.size() == 1) {
            withItself(all.get(0));
        } else if (all.size() == 2) {
            ofTwo(all.get(0), all.get(1), direct);
        } else if (needed.size() == 2 && needed.stream().allMatch(Participant::hasProtein)) {
            out.warn("the competition or inhibition by " + Observation.labels(observation.inRole(Meaning.OPPONENT))
                    + " is left out");
            ofTwo(needed.get(0), needed.get(1), false);
        } else {
            ofMany(all);
        }
    }

    private void requireBinding() {
        List<Participant> all = observation.participants();
        if (observation.is(Meaning.SELF_INTERACTION)
                || observation.is(Mark.INTRAMOLECULAR)
                || all.stream().allMatch(Participant::actsOnItself)) {
            throw new SkippedException(Reason.WITHIN_ONE_MOLECULE, "the contact is, or may be, within one molecule");
        }
        if (!direct && !observation.is(Meaning.PHYSICAL_ASSOCIATION)) {
            Reason otherwise =
                    observation.is(Meaning.FUNCTIONAL_ASSOCIATION) ? Reason.INDIRECT : Reason.NO_MECHANISM_STATED;
            throw new SkippedException(
                    observation.is(Meaning.ASSOCIATION) ? Reason.ASSOCIATION_ONLY : otherwise,
                    "its type is " + observation.typeNames() + ", which does not put the participants in one complex");
        }
        if (!direct && observation.is(Mark.COLOCALISED)) {
            throw new SkippedException(Reason.NO_MECHANISM_STATED, "its method shows only a colocalisation");
        }
    }

    /** However many copies there are, some two of them touch. */
    private void withItself(Participant only) {
        if (only.copies() < 2) {
            throw new SkippedException(Reason.NO_MECHANISM_STATED, "it has one participant, and not two copies of it");
        }
        ofTwo(only, only, direct);
    }

    private void ofTwo(Participant one, Participant other, boolean shown) {
        int usual = one.interactor().equals(other.interactor()) ? 2 : 1;
        if (Math.max(one.copies(), other.copies()) > usual) {
            out.warn("the stoichiometry is left out: the interaction is about one bond between two molecules");
        }
        List<Way> left = out.partner(one).ranges().ways(feature -> true);
        List<Way> right = out.partner(other).ranges().ways(feature -> true);
        boolean linked =
                observation.participants().size() == 2 && !observation.links().isEmpty();
        if (left.size() > 1 && right.size() > 1 && linked) {
            observation.links().forEach(link -> bind(link, shown));
        } else {
            bind(one, left, other, right, shown);
        }
    }

    private void ofMany(List<Participant> all) {
        List<Link> links = observation.links().stream()
                .filter(link -> all.get(link.one()).hasProtein()
                        && all.get(link.other()).hasProtein())
                .toList();
        if (!links.isEmpty()) {
            out.warn("the complex as a whole is left out: its contacts are taken one by one, and may need each other");
            links.forEach(link -> bind(link, false));
            return;
        }
        List<Participant> proteins =
                all.stream().filter(Participant::hasProtein).toList();
        String explanation =
                Observation.labels(all) + " are in one complex, but the record does not say who touches whom";
        List<Gap> gaps = Stream.of("first partner", "second partner")
                .map(name -> out.anyOf(name, proteins, Cause.UNKNOWN_CONTACT, explanation))
                .toList();
        out.state(
                new Interaction.Binding(
                        Protoform.of("first partner").asActor(),
                        Protoform.of("second partner").asActor()),
                false,
                gaps);
    }

    private void bind(Link link, boolean shown) {
        Participant one = observation.participants().get(link.one());
        Participant other = observation.participants().get(link.other());
        Predicate<Feature> linked = feature -> link.features().contains(feature.id());
        List<Way> left = out.partner(one).ranges().ways(linked);
        List<Way> right = out.partner(other).ranges().ways(linked);
        bind(one, left, other, right, shown);
    }

    private void bind(Participant one, List<Way> ways, Participant other, List<Way> otherWays, boolean shown) {
        if (ways.size() > 1 && otherWays.size() > 1) {
            out.warn("the binding ranges are left out: each side has several, and the record does not pair them");
            bind(one, List.of(Way.WHOLE), other, List.of(Way.WHOLE), shown);
            return;
        }
        Partner left = out.partner(one);
        Partner right = out.partner(other);
        String leftId = left.identity().protoform().id();
        String rightId = right.identity().protoform().id();
        if (!leftId.equals(rightId) && Accessions.base(leftId).equals(Accessions.base(rightId))) {
            out.warn(
                    leftId + " and " + rightId + " are products of one gene; the interaction does not tell them apart");
        }
        List<Gap> gaps = Stream.of(left, right)
                .flatMap(side -> side.gaps(Cause.UNKNOWN_CONTACT).stream())
                .toList();
        List<Actor> rightActors = right.actors(otherWays, List.of());
        for (Actor leftActor : left.actors(ways, List.of())) {
            rightActors.forEach(rightActor -> out.state(new Interaction.Binding(leftActor, rightActor), shown, gaps));
        }
    }
}
