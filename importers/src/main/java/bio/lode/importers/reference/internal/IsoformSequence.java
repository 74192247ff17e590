package bio.lode.importers.reference.internal;

import bio.lode.corpus.internal.words.Accessions;
import java.util.List;

/** The residues of an isoform, as FASTA gives them. */
public record IsoformSequence(String id, List<String> names, String sequence, Origin origin) implements Fact.Sourced {
    @Override
    public String subject() {
        return Accessions.base(id);
    }
}
