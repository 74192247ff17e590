package bio.lode.app.editing;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.grounding.Inquiry;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.corpus.review.OpenRecord;
import bio.lode.engine.text.internal.Typed;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Settles the records that imports could not place. */
@Singleton
public final class Reviews {
    /** Stands for all of a blank's candidates. */
    public static final String ALL_CANDIDATES = "all";

    /** A blank of these is named after what it stands for, so it means the same in every record. */
    private static final Set<Unplaced.Cause> NAMED =
            EnumSet.of(Unplaced.Cause.UNIDENTIFIED_PROTEIN, Unplaced.Cause.OVERSIZED_FAMILY);

    private final Corpora corpora;
    private final Grounding grounding;

    Reviews(Corpora corpora, Grounding grounding) {
        this.corpora = corpora;
        this.grounding = grounding;
    }

    /**
     * Fills the blanks of records, as one commit. Its result is what there is to review in what that has added.
     *
     * @param ids none for every record of an unidentified protein or family that has just these blanks, or some of them
     * @param proteins for each blank, in any letter case: accessions, gene symbols or {@link #ALL_CANDIDATES}
     */
    public Changed<List<String>> settle(CommitRequest request, List<String> ids, Map<String, List<String>> proteins) {
        Inquiry inquiry = grounding.inquiry();
        Map<String, List<String>> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.putAll(proteins);
        return corpora.change(request, corpus -> {
            List<OpenRecord> records =
                    ids.isEmpty() ? allWith(corpus.reviewList().open(), given.keySet()) : named(corpus, ids);
            requireUsed(given.keySet(), records);
            Set<String> flags = new LinkedHashSet<>();
            for (OpenRecord record : records) {
                Addition addition = corpus.reviewList()
                        .settle(record, filling(record, given, corpus), inquiry, request.author(), Instant.now());
                addition.outcomes().forEach(outcome -> flags.addAll(((Outcome.Accepted) outcome).flags()));
                flags.addAll(addition.proteinFlags());
            }
            flags.addAll(inquiry.warnings());
            return Attempt.kept(List.copyOf(flags), "Settle " + subjectOf(records));
        });
    }

    public Changed<List<String>> dismiss(CommitRequest request, List<String> ids) {
        return corpora.change(request, corpus -> {
            List<OpenRecord> records = named(corpus, ids);
            records.forEach(corpus.reviewList()::dismiss);
            return Attempt.kept(List.of(), "Dismiss " + subjectOf(records));
        });
    }

    /** What a record would add, with each blank standing for its protein. */
    public static List<String> sentencesOf(OpenRecord record) {
        return sentencesOf(record, ProteinFacts.NONE);
    }

    /** The same, with the symbols and the numbering of the reference library. */
    public List<String> previewOf(OpenRecord record) {
        return sentencesOf(record, grounding.library());
    }

    /** A candidate's symbol and id. Many sources give no symbol, so the reference library is asked. */
    public String labelOf(Protoform candidate) {
        String accession = Accessions.base(candidate.id());
        ProteinRecord known = grounding.library().about(Set.of(accession)).get(accession);
        String symbol = known == null || known.symbol() == null ? candidate.symbol() : known.symbol();
        return symbol == null ? candidate.id() : symbol + " (" + candidate.id() + ")";
    }

    private static List<String> sentencesOf(OpenRecord record, ProteinFacts facts) {
        Corpus scratch = Corpus.create();
        scratch.add(record.unplaced().drafts(), facts, "", Instant.EPOCH);
        return scratch.nuggets().stream().map(Nugget::sentence).toList();
    }

    private static List<OpenRecord> named(Corpus corpus, List<String> ids) {
        return ids.stream().map(corpus.reviewList()::get).distinct().toList();
    }

    /** The records of unidentified proteins and families that these blanks would settle. */
    public static List<OpenRecord> allWith(List<OpenRecord> open, Set<String> blanks) {
        return open.stream()
                .filter(record -> NAMED.contains(record.unplaced().cause())
                        && record.unplaced().blanks().stream().allMatch(blank -> blanks.contains(blank.name())))
                .toList();
    }

    private static void requireUsed(Set<String> given, List<OpenRecord> records) {
        List<String> blanks = records.stream()
                .flatMap(record -> record.unplaced().blanks().stream())
                .map(Unplaced.Blank::name)
                .distinct()
                .toList();
        for (String name : given) {
            if (blanks.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new Refusal(
                        records.isEmpty()
                                ? "no unidentified protein or family on the review list is called '" + name
                                        + "', or its records have other blanks too"
                                : "there is no blank '%s'; there are: %s".formatted(name, String.join(", ", blanks)));
            }
        }
    }

    private Map<String, List<String>> filling(OpenRecord record, Map<String, List<String>> given, Corpus corpus) {
        Map<String, List<String>> accessions = new HashMap<>();
        for (Unplaced.Blank blank : record.unplaced().blanks()) {
            accessions.put(
                    blank.name(),
                    given.getOrDefault(blank.name(), List.of()).stream()
                            .flatMap(name -> accessionsOf(Typed.trim(name), blank, corpus))
                            .distinct()
                            .toList());
        }
        return accessions;
    }

    private Stream<String> accessionsOf(String name, Unplaced.Blank blank, Corpus corpus) {
        if (name.equals(ALL_CANDIDATES)) {
            return blank.candidates().stream().map(Protoform::id);
        }
        List<String> candidates = blank.candidates().stream()
                .filter(one -> name.equalsIgnoreCase(one.id()) || name.equalsIgnoreCase(one.symbol()))
                .map(Protoform::id)
                .distinct()
                .toList();
        if (candidates.size() > 1) {
            throw new Refusal("%s is the symbol of %s; name one by its accession"
                    .formatted(name, String.join(" and ", candidates)));
        }
        Optional<String> known = Accessions.isAccession(name)
                ? Optional.empty()
                : corpus.protein(name).map(protein -> protein.protoform().accession());
        return Stream.of(candidates.stream()
                .findFirst()
                .or(() -> known)
                .orElseGet(() -> grounding.inquiry().accession(name, null)));
    }

    private static String subjectOf(List<OpenRecord> records) {
        return records.size() == 1
                ? "the unplaced "
                        + Descriptions.sourceOf(records.get(0).unplaced().evidence())
                : records.size() + " unplaced records";
    }
}
