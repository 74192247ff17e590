package bio.lode.kappa.script;

import static java.util.Comparator.comparing;

import java.util.Comparator;

/** A kind of bond, seen from one of its ends. */
record Contact(Port near, Port far) {
    static final Comparator<Contact> BY_CONTENT =
            comparing(Contact::near, Port.BY_CONTENT).thenComparing(Contact::far, Port.BY_CONTENT);

    Contact reversed() {
        return new Contact(far, near);
    }

    /** The same from either end. */
    Contact unoriented() {
        return Port.BY_CONTENT.compare(near, far) <= 0 ? this : reversed();
    }

    boolean isMade() {
        return near.mates.contains(far);
    }

    String label(String verb) {
        return near.place.fullLabel() + " " + verb + " " + far.place.fullLabel();
    }
}
