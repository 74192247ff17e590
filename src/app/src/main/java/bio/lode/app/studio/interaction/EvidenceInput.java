package bio.lode.app.studio.interaction;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.importers.shorthand.internal.Shorthand;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** A piece of evidence in the form. */
final class EvidenceInput {
    String publications = "";

    /** As a source gave them, which need not be as ids. They hold until their field is changed. */
    List<String> statedPublications = List.of();

    String text = "";
    String source = "";
    String record = "";
    Evidence.Status status = Evidence.Status.OBSERVED;
    String author = "";
    String time = "";

    static EvidenceInput of(Evidence evidence) {
        EvidenceInput input = new EvidenceInput();
        input.statedPublications = evidence.publications();
        input.publications = String.join("; ", evidence.publications());
        input.text = Objects.toString(evidence.text(), "");
        input.source = Objects.toString(evidence.source(), "");
        input.record = Objects.toString(evidence.record(), "");
        input.status = evidence.status();
        input.author = Objects.toString(evidence.author(), "");
        input.time = Objects.toString(evidence.time(), "");
        return input;
    }

    Evidence toEvidence() {
        List<String> cited = publications.equals(String.join("; ", statedPublications))
                ? statedPublications
                : Shorthand.publications(publications);
        return new Evidence(source, record, cited, text, status, author, time.isEmpty() ? null : Instant.parse(time));
    }
}
