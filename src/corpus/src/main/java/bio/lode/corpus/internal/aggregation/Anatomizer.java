package bio.lode.corpus.internal.aggregation;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.statement.Participant;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Brings reference facts into a corpus (thesis 4.2.3). A protein that has nuggets already has all its statements read
 * again, so that facts which arrive late give the same corpus as if they had been there from the start.
 */
public final class Anatomizer {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;

    public Anatomizer(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
    }

    /** Whether it is an accession about which a source has yet to answer. */
    public boolean isPending(String accession) {
        ProteinRecord known = actionGraph.reference(accession);
        return known == null ? Accessions.isAccession(accession) : !known.complete();
    }

    /**
     * Asks about the accessions, and keeps each answer that covers at least what the corpus has.
     *
     * @return the primary accessions whose facts have changed
     */
    public Set<String> learn(Collection<String> accessions, ProteinFacts facts) {
        Set<String> asked = Collections.unmodifiableSet(new TreeSet<>(accessions));
        Map<String, ProteinRecord> answers = new TreeMap<>(asked.isEmpty() ? Map.of() : facts.about(asked));
        answers.keySet().retainAll(asked);
        Map<String, ProteinRecord> news = new TreeMap<>();
        Set<String> inUse = new HashSet<>();
        answers.forEach((accession, answer) -> {
            String primary = answer.accession();
            if (!primary.equals(accession)) {
                news.put(accession, ProteinRecord.bare(primary, null));
            }
            ProteinRecord kept = keptOf(actionGraph.reference(primary), answer);
            if (kept != null) {
                news.put(primary, kept);
            }
            if (actionGraph.protoform(accession) != null) {
                Collections.addAll(inUse, accession, primary);
            }
        });
        shelve(news, inUse);
        return news.values().stream().map(ProteinRecord::accession).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Null if nothing changes. An entry that is withdrawn keeps its facts, since rules rest on them. */
    private static @Nullable ProteinRecord keptOf(@Nullable ProteinRecord known, ProteinRecord answer) {
        if (known == null) {
            return answer;
        }
        ProteinRecord kept = answer.coverage().containsAll(known.coverage()) ? answer : known;
        if (answer.successors() != null) {
            kept = known.withdrawnFor(answer.successors());
        }
        return kept.equals(known) ? null : kept;
    }

    private void shelve(Map<String, ProteinRecord> news, Set<String> inUse) {
        Revision revision = new Revision();
        news.forEach((accession, record) -> {
            Shelf.Key key = Shelf.REFERENCES.key(accession);
            Shelf.Entry entry = Shelf.Entry.of(record.accession(), record);
            if (inUse.contains(accession) || actionGraph.protoform(accession) != null) {
                revision.set(key, key.in(hierarchy), entry);
            } else {
                key.set(hierarchy, entry);
            }
        });
        if (!revision.entries().isEmpty()) {
            new Reviser(actionGraph).apply(hierarchy, revision);
        }
    }

    /** The same for the pending proteins of statements that are about to be added. */
    Set<String> learnAbout(List<Statement> statements, ProteinFacts facts) {
        Reading reading = new Sheets(actionGraph).reading();
        Set<String> stated = new HashSet<>();
        statements.forEach(
                statement -> Participant.allIn(statement.interaction()).forEach(one -> stated.add(one.accession())));
        return learn(
                stated.stream().map(reading::accession).filter(this::isPending).toList(), facts);
    }
}
