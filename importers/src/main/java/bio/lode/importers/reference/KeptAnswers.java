package bio.lode.importers.reference;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.importers.anatomy.internal.Succession;
import bio.lode.importers.http.internal.Timer;
import bio.lode.importers.reference.internal.Fact;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The services' answers in a library: what need not be asked again, and the keeping of what was. */
final class KeptAnswers {
    /** For so long, a question whose answer left a record incomplete is not asked again. Nor is a search. */
    private static final Duration REMEMBERED = Duration.ofDays(30);

    private final ReferenceLibrary library;
    private final Timer timer;

    KeptAnswers(ReferenceLibrary library, Timer timer) {
        this.library = library;
        this.timer = timer;
    }

    static String entryQuestion(String accession) {
        return "entry " + accession;
    }

    static String domainsQuestion(String accession) {
        return "domains " + accession;
    }

    static String searchQuestion(String symbol, @Nullable Integer taxon) {
        return "search " + symbol + (taxon == null ? "" : " in " + taxon);
    }

    boolean needsEntry(String accession) {
        boolean settled = library.record(accession)
                .filter(record -> record.successors() != null
                        || !record.accession().equals(accession)
                        || record.coverage().contains(ProteinRecord.Aspect.FEATURES))
                .filter(record -> library.read(
                        false, facts -> Succession.of(accession, facts).certain()))
                .isPresent();
        return !settled && !isAnswered(entryQuestion(accession));
    }

    boolean needsDomains(ProteinRecord record) {
        return !record.coverage().contains(ProteinRecord.Aspect.DOMAINS)
                && !isAnswered(domainsQuestion(record.accession()));
    }

    boolean isAnswered(String question) {
        return library.read(
                false, facts -> facts.answeredSince(question, timer.now().minus(REMEMBERED)));
    }

    void keep(Map<String, List<Fact>> answers, String service) {
        library.write(facts -> {
            answers.forEach(
                    (question, answer) -> facts.answer(question, sourceOf(answer, service), answer, timer.now()));
            return answers.size();
        });
    }

    private static String sourceOf(List<Fact> answer, String service) {
        return !answer.isEmpty() && answer.get(0) instanceof Fact.Sourced fact
                ? fact.origin().source()
                : service;
    }
}
