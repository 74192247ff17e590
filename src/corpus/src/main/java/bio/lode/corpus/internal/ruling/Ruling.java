package bio.lode.corpus.internal.ruling;

import bio.lode.corpus.condition.Involvement;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.nugget.Kind;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One decision about a protein.
 *
 * @param statement the digest of the only statement that it applies to, as in a split; null for all
 * @param words what a diff says of it; null where it only serves another ruling
 */
public record Ruling(
        String accession,
        @Nullable String statement,
        Decision decision,
        @Nullable String words) {

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "is")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = SameProtein.class, name = "protein"),
        @JsonSubTypes.Type(value = SameResidue.class, name = "residue"),
        @JsonSubTypes.Type(value = Pin.class, name = "pin"),
        @JsonSubTypes.Type(value = SamePart.class, name = "part"),
        @JsonSubTypes.Type(value = Description.class, name = "description"),
        @JsonSubTypes.Type(value = SameState.class, name = "state"),
        @JsonSubTypes.Type(value = SameAction.class, name = "action"),
        @JsonSubTypes.Type(value = Requirement.class, name = "requirement"),
        @JsonSubTypes.Type(value = Waiver.class, name = "waiver")
    })
    public sealed interface Decision {
        /** What it is about. A protein has one decision on each subject. */
        String subject();
    }

    public record SameProtein(String into) implements Decision {
        static final String SUBJECT = "protein";

        @Override
        public String subject() {
            return SUBJECT;
        }
    }

    /** The residue is a position, or the letters of an unlocated one. */
    public record SameResidue(String residue, int into) implements Decision {
        @Override
        public String subject() {
            return "residue " + residue;
        }
    }

    /** Mentions with this gist mean the part with this pin, and no other; their own description may be set aside. */
    public record Pin(String gist, String pin, boolean blank) implements Decision {
        @Override
        public String subject() {
            return "pin " + gist;
        }
    }

    public record SamePart(String pin, String into) implements Decision {
        @Override
        public String subject() {
            return "part " + pin;
        }
    }

    /** The curator's own mention of a pinned part, which outranks all others. */
    public record Description(String pin, Kind kind, Descriptor descriptor) implements Decision {
        @Override
        public String subject() {
            return "description " + pin;
        }
    }

    public record SameState(Place carrier, String name, Place intoCarrier, String intoName) implements Decision {
        @Override
        public String subject() {
            return "state " + carrier.key() + " " + name;
        }
    }

    /** Actions with one label are one node. The action is named by the places that take part in it. */
    public record SameAction(String action, String label) implements Decision {
        @Override
        public String subject() {
            return "action " + action;
        }
    }

    /** All interactions in the scope ask this of the protein. Where two clash, that of the lower rank, the older, holds. */
    public record Requirement(Scope scope, Need need, int rank) implements Decision {
        @Override
        public String subject() {
            return "requirement " + scope.activity() + scope.place().key() + " " + scope.action() + " "
                    + need.question();
        }
    }

    /** What the protein does, and through which place; perhaps only in the action of this name. */
    public record Scope(
            Involvement activity, Place place, @Nullable String action) {}

    /** A statement is read without one of its conditions, and so no longer speaks of the partners in that. */
    public record Waiver(String condition, List<String> partners) implements Decision {
        @Override
        public String subject() {
            return "waiver " + condition;
        }
    }

    /** A pinned part, a residue, or else the whole protein. */
    public record Place(@Nullable String pin, @Nullable Residue residue) {
        public static final Place WHOLE = new Place(null, null);

        public String key() {
            if (residue != null) {
                return "@" + (residue.position() == null ? residue.aminoAcids() : residue.position());
            }
            return pin == null ? "" : "#" + pin;
        }
    }

    /** Whether it is about the protein, or about an action in which that takes part. */
    public boolean names(String protein) {
        return accession.equals(protein)
                || (decision instanceof SameAction same && isIn(same.action(), protein))
                || (decision instanceof Requirement requirement
                        && isIn(requirement.scope().action(), protein));
    }

    private static boolean isIn(@Nullable String action, String protein) {
        return action != null
                && Pattern.compile("[\\[ ]" + Pattern.quote(protein) + "[#@,\\]]")
                        .matcher(action)
                        .find();
    }

    /** Its name on its shelf. */
    public String key() {
        return Digests.of(accession + "\n" + statement + "\n" + decision.subject());
    }
}
