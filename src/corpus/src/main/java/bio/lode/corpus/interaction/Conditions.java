package bio.lode.corpus.interaction;

import java.util.List;
import java.util.stream.Stream;

/**
 * What must hold of a protoform, region or site for an interaction to happen. All of it must hold.
 *
 * @param regions that it must have; only on a protoform
 * @param sites that it must have; not on a site
 * @param boundTo each is a molecule of its own, other than those that act
 * @param unboundFrom partners that it must not hold; they may have states, but no partners of their own
 */
public record Conditions(
        List<Region> regions,
        List<Site> sites,
        List<Residue> residues,
        List<State> states,
        List<Actor> boundTo,
        List<Actor> unboundFrom) {

    public static final Conditions NONE =
            new Conditions(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    public Conditions {
        regions = List.copyOf(regions);
        sites = List.copyOf(sites);
        residues = List.copyOf(residues);
        states = List.copyOf(states);
        boundTo = List.copyOf(boundTo);
        unboundFrom = List.copyOf(unboundFrom);
    }

    Conditions with(Region region) {
        return new Conditions(plus(regions, region), sites, residues, states, boundTo, unboundFrom);
    }

    Conditions with(Site site) {
        return new Conditions(regions, plus(sites, site), residues, states, boundTo, unboundFrom);
    }

    Conditions with(Residue residue) {
        return new Conditions(regions, sites, plus(residues, residue), states, boundTo, unboundFrom);
    }

    Conditions with(State state) {
        return new Conditions(regions, sites, residues, plus(states, state), boundTo, unboundFrom);
    }

    Conditions withPartner(Actor partner, boolean bound) {
        return bound
                ? new Conditions(regions, sites, residues, states, plus(boundTo, partner), unboundFrom)
                : new Conditions(regions, sites, residues, states, boundTo, plus(unboundFrom, partner));
    }

    static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
