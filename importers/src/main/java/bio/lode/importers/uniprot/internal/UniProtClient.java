package bio.lode.importers.uniprot.internal;

import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.http.internal.Answer;
import bio.lode.importers.http.internal.ServiceException;
import bio.lode.importers.http.internal.WebService;
import bio.lode.importers.reference.internal.Fact;
import bio.lode.importers.reference.internal.IsoformSequence;
import bio.lode.importers.reference.internal.JsonResults;
import bio.lode.importers.reference.internal.MalformedException;
import bio.lode.importers.reference.internal.Origin;
import bio.lode.importers.reference.internal.Values;
import bio.lode.importers.reference.internal.Withdrawal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Asks UniProt's REST service. An answer is returned whole or not at all. */
public final class UniProtClient {
    /** The service takes 1,000, but whole entries are large. Only they tell the secondary accessions. */
    public static final int BATCH = 100;

    private static final String SEARCH_FIELDS = "accession,id,gene_names,protein_name,organism_id,length";
    private static final String PAGE_SIZE = "500";
    private static final Set<Integer> NOT_THERE = Set.of(404, 410);
    private static final int SEE_OTHER = 303;
    private static final Pattern NEXT = Pattern.compile("<([^>]*)> *; *rel=\"?next\"?");
    private static final Pattern PLAIN_WORD = Pattern.compile("(?!(?:AND|OR|NOT|TO)$)\\w+");

    private final WebService service;

    public UniProtClient(WebService service) {
        this.service = service;
    }

    /** The entries of those base accessions that are primary and in use. It omits the others without a word. */
    public List<Fact> entries(Collection<String> accessions) throws ServiceException {
        return pages(
                service.url("uniprotkb", "accessions")
                        .addEncodedQueryParameter("accessions", String.join(",", accessions))
                        .addQueryParameter("format", "json")
                        .build(),
                true);
    }

    /** An entry, an isoform's sequence, or where a secondary or inactive accession went. Empty if it is unknown. */
    public Optional<Fact> entry(String accession) throws ServiceException {
        Set<Integer> expected = new HashSet<>(NOT_THERE);
        expected.add(SEE_OTHER);
        return service.get(service.url("uniprotkb", accession + ".json").build(), expected, answer -> {
            if (answer.status() == SEE_OTHER) {
                return Optional.of(new Withdrawal(accession, List.of(targetOf(answer)), originOf(answer)));
            }
            if (NOT_THERE.contains(answer.status())) {
                return Optional.empty();
            }
            List<Fact> facts = factsOf(answer, true);
            if (facts.size() != 1 || !facts.get(0).subject().equals(Accessions.base(accession))) {
                throw new MalformedException("it is not about " + accession);
            }
            // Asked for an isoform that it does not store, the service gives the entry itself.
            return Optional.of(facts.get(0))
                    .filter(fact -> Values.isIsoform(accession) == (fact instanceof IsoformSequence));
        });
    }

    /** The accession of an entry name such as {@code EGFR_HUMAN}. */
    public Optional<String> accessionOf(String entryName) throws ServiceException {
        return service.get(
                service.url("uniprotkb", entryName + ".json").build(),
                Set.of(SEE_OTHER, 400, 404),
                answer -> answer.status() == SEE_OTHER ? Optional.of(targetOf(answer)) : Optional.empty());
    }

    /** The names of the proteins that have the symbol, be it as a synonym. */
    public List<Fact> search(String symbol, @Nullable Integer taxon, boolean reviewed) throws ServiceException {
        String term = PLAIN_WORD.matcher(symbol).matches()
                ? symbol
                : '"' + symbol.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        String query =
                "gene_exact:" + term + (taxon == null ? "" : " AND organism_id:" + taxon) + " AND reviewed:" + reviewed;
        return pages(
                service.url("uniprotkb", "search")
                        .addQueryParameter("query", query)
                        .addEncodedQueryParameter("fields", SEARCH_FIELDS)
                        .addQueryParameter("format", "json")
                        .addQueryParameter("size", PAGE_SIZE)
                        .build(),
                false);
    }

    private List<Fact> pages(HttpUrl first, boolean whole) throws ServiceException {
        return service.pages(first, Set.of(), answer -> {
            Matcher next = NEXT.matcher(String.join(",", answer.headers().values("Link")));
            return new WebService.Page<>(factsOf(answer, whole), next.find() ? next.group(1) : null);
        });
    }

    private static List<Fact> factsOf(Answer answer, boolean whole) {
        List<Fact> facts = new ArrayList<>();
        JsonResults.forEach(
                "its answer",
                answer.text(),
                entry -> facts.add(UniProtJson.factOf(entry, whole, originOf(answer))),
                UniProtJson::requireSound);
        return facts;
    }

    private static String targetOf(Answer redirect) {
        String path = Objects.toString(redirect.headers().get("Location"), "").replaceFirst("(\\.json)?(\\?.*)?$", "");
        return Values.accession(path.substring(path.lastIndexOf('/') + 1));
    }

    private static Origin originOf(Answer answer) {
        return Origin.service("UniProt", answer.release("X-UniProt-Release"));
    }
}
