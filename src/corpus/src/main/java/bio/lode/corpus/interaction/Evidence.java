package bio.lode.corpus.interaction;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why an interaction is believed, or doubted.
 *
 * @param source a file or database
 * @param record the record's id or number in the source
 * @param publications such as {@code PMID:1322798} or a DOI
 * @param text a quotation
 * @param author who added it; a corpus fills this in if it is missing
 * @param time when it was added, likewise
 */
public record Evidence(
        @Nullable String source,
        @Nullable String record,
        List<String> publications,
        @Nullable String text,
        Status status,
        @Nullable String author,
        @Nullable Instant time) {

    /** An observation for which no source is given. */
    public static final Evidence UNSOURCED = new Evidence(null, null, List.of(), null, Status.OBSERVED, null, null);

    public enum Status {
        OBSERVED,
        INFERRED,
        HYPOTHESIS,
        /** The source says that the interaction does not happen. */
        CONTRADICTED
    }

    public Evidence {
        source = Texts.optional(source);
        record = Texts.optional(record);
        publications = Texts.set(publications);
        text = Texts.optional(text);
        author = Texts.optional(author);
    }

    public static Evidence from(String source, String record) {
        return new Evidence(source, record, List.of(), null, Status.OBSERVED, null, null);
    }

    public Evidence citing(String publication) {
        return new Evidence(source, record, Conditions.plus(publications, publication), text, status, author, time);
    }

    public Evidence withStatus(Status newStatus) {
        return new Evidence(source, record, publications, text, newStatus, author, time);
    }

    public Evidence addedBy(@Nullable String curator, @Nullable Instant when) {
        return new Evidence(source, record, publications, text, status, curator, when);
    }
}
