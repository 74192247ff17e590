package bio.lode.corpus.interaction;

/** A protoform, region or site, each of which can carry conditions. The methods return a copy with one more. */
public sealed interface Conditioned<T> permits Protoform, Region, Site {
    Conditions conditions();

    T withConditions(Conditions conditions);

    default T with(Residue residue) {
        return withConditions(conditions().with(residue));
    }

    default T with(State state) {
        return withConditions(conditions().with(state));
    }

    default T boundTo(Actor partner) {
        return withConditions(conditions().withPartner(partner, true));
    }

    default T unboundFrom(Actor partner) {
        return withConditions(conditions().withPartner(partner, false));
    }
}
