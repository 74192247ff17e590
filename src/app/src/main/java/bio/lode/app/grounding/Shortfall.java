package bio.lode.app.grounding;

import bio.lode.app.report.Counted;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.grounding.ProteinRecord.Aspect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the proteins that grounding has left pending still lack, and so what would help.
 *
 * @param entries how many lack their whole UniProt entry, which also gives names and sequence
 * @param matches how many lack their InterPro or Pfam matches
 */
record Shortfall(List<String> pending, long entries, long matches) {
    static Shortfall of(List<String> pending, Map<String, ProteinRecord> known) {
        return new Shortfall(
                pending,
                lacking(pending, known, Set.of(Aspect.NAMES, Aspect.SEQUENCE, Aspect.FEATURES)),
                lacking(pending, known, Set.of(Aspect.DOMAINS)));
    }

    private static long lacking(List<String> pending, Map<String, ProteinRecord> known, Set<Aspect> aspects) {
        return pending.stream()
                .map(known::get)
                .filter(record -> record == null || !record.coverage().containsAll(aspects))
                .count();
    }

    /** Nothing if no protein is pending, or the library has got all their facts meanwhile. */
    List<String> advice(boolean online) {
        List<String> facts = new ArrayList<>();
        List<String> files = new ArrayList<>();
        if (entries > 0) {
            facts.add("the whole UniProt entry of " + entries);
            files.add("UniProt's flat file or JSON, which hold more than a table or FASTA");
        }
        if (matches > 0) {
            facts.add("the InterPro or Pfam matches of " + matches);
            files.add("InterPro's protein2ipr.dat or Pfam's regions");
        }
        if (facts.isEmpty()) {
            return List.of();
        }
        return List.of(
                "%s still pending: %s. %s %s. %s, or load %s ('lode reference load'). What is known is used meanwhile"
                        .formatted(
                                Counted.of(pending.size(), "protein") + (pending.size() == 1 ? " is" : " are"),
                                Grounding.some(pending, ", "),
                                online ? "The services did not give" : "Lode is offline, and the reference data lacks",
                                String.join(" and ", facts),
                                online ? "Refresh the facts later" : "Before you try again, go online",
                                String.join(", and ", files)));
    }
}
