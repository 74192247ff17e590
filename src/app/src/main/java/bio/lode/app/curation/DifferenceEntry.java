package bio.lode.app.curation;

import bio.lode.corpus.history.Difference;
import bio.lode.engine.hierarchy.GraphId;
import java.util.List;

/** A difference as programs read it, with the accessions and the nuggets that it concerns. */
public record DifferenceEntry(String subject, List<String> changes, List<String> proteins, List<String> nuggets) {
    public static DifferenceEntry of(Difference difference) {
        return new DifferenceEntry(
                difference.subject(),
                difference.changes(),
                difference.proteins().stream()
                        .filter(accession -> !accession.isEmpty())
                        .sorted()
                        .toList(),
                difference.nuggets().stream().map(GraphId::name).sorted().toList());
    }
}
