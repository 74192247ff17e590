package bio.lode.corpus;

import static java.util.Comparator.comparing;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.packaging.Atoms;
import bio.lode.corpus.internal.packaging.PathwayImport;
import bio.lode.corpus.internal.packaging.Rearrangement;
import bio.lode.corpus.internal.statement.Participant;
import bio.lode.corpus.internal.statement.Substitution;
import bio.lode.corpus.internal.storage.Review;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.corpus.review.OpenRecord;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.engine.text.internal.Typed;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The records that look like mechanisms but leave a protein open. The list is versioned with its corpus. */
public final class ReviewList {
    /** Past this, filling the blanks of one record is more likely a slip than knowledge. */
    public static final int MOST_STATEMENTS = 10_000;

    private static final int SHORTEST_ID = 4;

    private final Corpus corpus;
    private final Hierarchy hierarchy;

    ReviewList(Corpus corpus) {
        this.corpus = corpus;
        this.hierarchy = corpus.hierarchy;
    }

    /**
     * Notes what one record of a file has given this time. Its unplaced parts join the list unless they have been on it.
     * What it left open in an earlier import and has now answered, say with new reference data, leaves the list.
     *
     * @return how many have joined
     */
    public int note(List<Statement> placed, List<Unplaced> unplaced) {
        if (unplaced.isEmpty() && hierarchy.graph(Shelf.REVIEWS.graph()).nodeCount() == 0) {
            return 0;
        }
        return corpus.atomically(() -> {
            Map<Shelf.Key, Unplaced> keyed = Tables.map();
            unplaced.forEach(one -> keyed.put(Review.keyOf(one), one));
            List<Statement> now = new ArrayList<>(placed);
            unplaced.forEach(one -> now.addAll(one.drafts()));
            dropAnswered(now, keyed.keySet());
            keyed.keySet().removeIf(key -> key.in(hierarchy) != null);
            keyed.forEach((key, one) -> set(key, one, Review.Standing.OPEN));
            return keyed.size();
        });
    }

    private void dropAnswered(List<Statement> now, Set<Shelf.Key> stillOpen) {
        now.stream()
                .map(statement -> originOf(statement.evidence().get(0)))
                .distinct()
                .forEach(origin -> Shelf.REVIEWS.about(hierarchy, origin).forEach((key, review) -> {
                    if (review.standing() == Review.Standing.OPEN
                            && !stillOpen.contains(key)
                            && now.stream().anyMatch(statement -> answers(statement, review.unplaced()))) {
                        key.set(hierarchy, null);
                        new Rearrangement(hierarchy)
                                .drop(Atoms.ofRecord(key.name()))
                                .apply();
                    }
                }));
    }

    /** Two files may share a name and number their records alike, so the origin alone proves nothing. */
    private static boolean answers(Statement statement, Unplaced earlier) {
        Evidence evidence = statement.evidence().get(0);
        Set<String> ids = idsIn(statement);
        boolean fills = earlier.blanks().stream().anyMatch(blank -> !ids.contains(blank.name()));
        earlier.blanks().forEach(blank -> ids.add(blank.name()));
        return fills
                && evidence.withStatus(earlier.evidence().status()).equals(earlier.evidence())
                && earlier.drafts().stream().anyMatch(draft -> ids.containsAll(idsIn(draft)));
    }

    private static Set<String> idsIn(Statement statement) {
        return Participant.allIn(statement.interaction()).stream()
                .map(Participant::accession)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** By source and record. */
    public List<OpenRecord> open() {
        List<OpenRecord> open = new ArrayList<>();
        Shelf.REVIEWS.all(hierarchy).forEach((key, review) -> {
            if (review.standing() == Review.Standing.OPEN) {
                open.add(new OpenRecord(key.name(), review.unplaced()));
            }
        });
        open.sort(comparing((OpenRecord one) ->
                        String.valueOf(one.unplaced().evidence().source()))
                .thenComparing(one ->
                        String.valueOf(one.unplaced().evidence().record()).length())
                .thenComparing(one -> String.valueOf(one.unplaced().evidence().record())));
        return open;
    }

    /** By its id, or a start of it that no other has. Throws a {@link KnowledgeException} if it is not open. */
    public OpenRecord get(String id) {
        String start = Typed.trim(id).toLowerCase(Locale.ROOT);
        Graph shelf = hierarchy.graph(Shelf.REVIEWS.graph());
        List<String> found = start.length() < SHORTEST_ID
                ? List.of()
                : shelf.contains(NodeId.of(start))
                        ? List.of(start)
                        : shelf.nodes().stream()
                                .map(NodeId::name)
                                .filter(name -> name.startsWith(start))
                                .toList();
        if (found.size() != 1) {
            throw new KnowledgeException("the review list has "
                    + (found.isEmpty() ? "no record " : "several records that start with ") + id);
        }
        Review review = Shelf.REVIEWS.get(hierarchy, found.get(0)).orElseThrow();
        if (review.standing() != Review.Standing.OPEN) {
            throw new KnowledgeException("the record %s has been %s"
                    .formatted(id, review.standing().name().toLowerCase(Locale.ROOT)));
        }
        return new OpenRecord(found.get(0), review.unplaced());
    }

    public void dismiss(OpenRecord record) {
        hierarchy.atomically(() -> close(record, Review.Standing.DISMISSED));
    }

    /**
     * Fills the blanks, adds the statements that this gives, and takes the record off the list.
     *
     * @param proteins for each blank, the accessions that it stands for; each combination gives its own statements
     * @throws KnowledgeException if a blank is left, or a statement would contradict itself; nothing changes then
     */
    public Addition settle(
            OpenRecord record, Map<String, List<String>> proteins, ProteinFacts facts, String author, Instant time) {
        List<Statement> statements = filled(record.unplaced(), proteins);
        return corpus.atomically(() -> {
            close(record, Review.Standing.SETTLED);
            Addition addition = corpus.add(statements, facts, author, time);
            for (Outcome outcome : addition.outcomes()) {
                if (outcome instanceof Outcome.Refused refused) {
                    throw new KnowledgeException(
                            "the record " + record.id() + " cannot be settled so: " + refused.cause());
                }
            }
            PathwayImport.place(hierarchy, record.id(), statements, addition.outcomes());
            return addition;
        });
    }

    private static List<Statement> filled(Unplaced unplaced, Map<String, List<String>> proteins) {
        List<Statement> statements = unplaced.drafts();
        for (Unplaced.Blank blank : unplaced.blanks()) {
            List<String> accessions = proteins.getOrDefault(blank.name(), List.of());
            if (accessions.isEmpty()) {
                throw new KnowledgeException("no protein is given for the blank '" + blank.name() + "'");
            }
            if ((long) statements.size() * accessions.size() > MOST_STATEMENTS) {
                throw new KnowledgeException(
                        "that would make more than " + MOST_STATEMENTS + " statements of one record");
            }
            List<Statement> drafts = statements;
            statements = accessions.stream()
                    .map(accession -> new Substitution(Map.of(blank.name(), candidate(blank, accession))))
                    .flatMap(substitution -> drafts.stream()
                            .map(draft -> new Statement(
                                    substitution.in(draft.interaction()),
                                    draft.rate(),
                                    draft.description(),
                                    draft.annotation(),
                                    draft.evidence())))
                    .distinct()
                    .toList();
        }
        return statements;
    }

    /** A candidate brings the state in which the source has it. */
    private static Protoform candidate(Unplaced.Blank blank, String accession) {
        Protoform given = Protoform.of(accession);
        return Stream.concat(
                        blank.candidates().stream().filter(one -> one.id().equals(given.id())),
                        blank.candidates().stream()
                                .filter(one -> Accessions.base(one.id()).equals(given.id())))
                .findFirst()
                .orElse(given);
    }

    private void close(OpenRecord record, Review.Standing standing) {
        set(Shelf.REVIEWS.key(record.id()), get(record.id()).unplaced(), standing);
    }

    private void set(Shelf.Key key, Unplaced unplaced, Review.Standing standing) {
        key.set(hierarchy, Shelf.Entry.of(originOf(unplaced.evidence()), new Review(unplaced, standing)));
    }

    private static String originOf(Evidence evidence) {
        return evidence.source() + " " + evidence.record();
    }
}
