package bio.lode.corpus.interaction;

import bio.lode.corpus.internal.words.Accessions;
import java.util.List;

/**
 * What looks like a mechanism in a source, but does not say of which proteins. It makes no nugget; it waits on a
 * corpus's review list until a curator fills its blanks or dismisses it.
 *
 * @param summary for a curator: what the source says, and what it leaves open
 * @param drafts statements in which each blank stands as a protoform, with the blank's name as its id; the first one's
 *     evidence says where this comes from
 */
public record Unplaced(Cause cause, String summary, List<Statement> drafts, List<Blank> blanks) {

    public enum Cause {
        UNIDENTIFIED_PROTEIN("unidentified protein"),
        UNKNOWN_ENZYME("unknown enzyme in a complex"),
        UNKNOWN_CONTACT("contact not determined"),
        OVERSIZED_FAMILY("oversized family");

        private final String phrase;

        Cause(String phrase) {
            this.phrase = phrase;
        }

        /** The reason under which an import counts a record that gave nothing else. */
        public String phrase() {
            return phrase;
        }
    }

    /**
     * A protein that the source leaves open.
     *
     * @param name such as "enzyme" or "ERK"; never an accession
     * @param candidates those that the source or the reference data suggest, each in the state in which it would act
     */
    public record Blank(String name, List<Protoform> candidates) {
        public Blank {
            name = Texts.required(name, "a blank's name");
            candidates = List.copyOf(candidates);
            if (Accessions.isAccession(name)) {
                throw new KnowledgeException("a blank cannot be named by the accession " + name);
            }
        }
    }

    public Unplaced {
        drafts = List.copyOf(drafts);
        blanks = List.copyOf(blanks);
        if (drafts.isEmpty() || blanks.isEmpty()) {
            throw new KnowledgeException("an unplaced record needs a draft and a blank: " + summary);
        }
    }

    public Evidence evidence() {
        return drafts.get(0).evidence().get(0);
    }
}
