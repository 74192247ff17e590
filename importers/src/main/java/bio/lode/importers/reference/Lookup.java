package bio.lode.importers.reference;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.anatomy.internal.Isoforms;
import bio.lode.importers.anatomy.internal.Succession;
import bio.lode.importers.http.internal.Patience;
import bio.lode.importers.http.internal.ServiceException;
import bio.lode.importers.http.internal.Timer;
import bio.lode.importers.http.internal.WebService;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.interpro.internal.InterProClient;
import bio.lode.importers.reference.internal.Fact;
import bio.lode.importers.reference.internal.FactIndex;
import bio.lode.importers.reference.internal.IsoformSequence;
import bio.lode.importers.reference.internal.ProteinEntry;
import bio.lode.importers.uniprot.internal.UniProtClient;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers from a library, after asking the services for what that lacks. Each answer is kept as it arrives. A service
 * that fails costs one wait and one warning, and leaves records incomplete; it never makes a call fail.
 */
public final class Lookup implements ProteinFacts {
    /** For so long, a question whose answer left a record incomplete is not asked again. Nor is a search. */
    private static final Duration REMEMBERED = Duration.ofDays(30);

    private static final int MOST_MERGERS = 3;
    private static final String UNIPROT = "UniProt";
    private static final String INTERPRO = "InterPro";
    private static final Pattern ENTRY_NAME = Pattern.compile("[A-Z0-9]{1,10}_[A-Z0-9]{1,5}");

    /** Hears how many of the proteins that a service is being asked about are done. */
    @FunctionalInterface
    public interface Progress {
        void at(String service, int done, int all);
    }

    @FunctionalInterface
    private interface Asking {
        void run() throws ServiceException;
    }

    private final ReferenceLibrary library;
    private final Timer timer;
    private final WebService uniprotService;
    private final WebService interproService;
    private final UniProtClient uniprot;
    private final InterProClient interpro;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    /** By service. Whoever asks while that is left to rest is told the same. */
    private final Map<String, String> lastFailures;

    private final Progress progress;

    /** Shared by all that are made from one, since they share its services. */
    private final Object turn;

    private boolean unwritable;

    public Lookup(ReferenceLibrary library, ServiceAddresses addresses) {
        this(library, addresses, patienceWith(addresses.uniprot()), patienceWith(addresses.interpro()), Timer.REAL);
    }

    Lookup(
            ReferenceLibrary library,
            ServiceAddresses addresses,
            Patience withUniprot,
            Patience withInterpro,
            Timer timer) {
        this.library = library;
        this.timer = timer;
        uniprotService = new WebService(addresses.uniprot(), Set.of(), withUniprot, timer);
        interproService = new WebService(addresses.interpro(), InterProClient.PASSING_FAULTS, withInterpro, timer);
        uniprot = new UniProtClient(uniprotService);
        interpro = new InterProClient(interproService);
        progress = (service, done, all) -> {};
        turn = new Object();
        lastFailures = new HashMap<>();
    }

    private Lookup(Lookup shared, Progress progress) {
        library = shared.library;
        timer = shared.timer;
        uniprotService = shared.uniprotService;
        interproService = shared.interproService;
        uniprot = shared.uniprot;
        interpro = shared.interpro;
        turn = shared.turn;
        lastFailures = shared.lastFailures;
        this.progress = progress;
    }

    private static Patience patienceWith(URI address) {
        return ServiceAddresses.isLoopback(address) ? Patience.USUAL.unspaced() : Patience.USUAL;
    }

    /** For another piece of work. It has its own warnings, but shares the pace of requests, and which services are given up. */
    public Lookup another(Progress listener) {
        return new Lookup(this, listener);
    }

    /** What has gone wrong so far. */
    public List<String> warnings() {
        synchronized (warnings) {
            return List.copyOf(warnings);
        }
    }

    private <T> T inTurn(Supplier<T> work) {
        synchronized (turn) {
            unwritable = false;
            return work.get();
        }
    }

    @Override
    public Map<String, ProteinRecord> about(Set<String> accessions) {
        return inTurn(() -> fetch(accessions, false));
    }

    /** Asks the services again, whatever the library holds. Where they fail, that stands. */
    public Map<String, ProteinRecord> afresh(Set<String> accessions) {
        return inTurn(() -> fetch(accessions, true));
    }

    /**
     * The proteins with this gene symbol or entry name. UniProt is asked even if the library has one, since it may have
     * others.
     */
    public List<Candidate> named(String name, @Nullable Integer taxon) {
        return inTurn(() -> find(name, taxon));
    }

    private List<Candidate> find(String name, @Nullable Integer taxon) {
        String symbol = name.strip().toUpperCase(Locale.ROOT);
        String question = "search " + symbol + (taxon == null ? "" : " in " + taxon);
        if (!symbol.isEmpty()
                && !isAnswered(question)
                && library.candidates(ProteinDirectory.Namespace.ENTRY_NAME, name, taxon)
                        .isEmpty()) {
            ask(UNIPROT, uniprotService, () -> keep(Map.of(question, search(symbol, taxon)), UNIPROT));
        }
        return library.named(name, taxon);
    }

    private List<Fact> search(String symbol, @Nullable Integer taxon) throws ServiceException {
        Optional<String> accession =
                ENTRY_NAME.matcher(symbol).matches() ? uniprot.accessionOf(symbol) : Optional.empty();
        if (accession.isPresent()) {
            keep(Map.of(entryQuestion(accession.get()), withIsoforms(uniprot.entry(accession.get()))), UNIPROT);
            return List.of();
        }
        List<Fact> reviewed = uniprot.search(symbol, taxon, true);
        // Of all organisms together, unreviewed entries are too many to choose from.
        return reviewed.isEmpty() && taxon != null ? uniprot.search(symbol, taxon, false) : reviewed;
    }

    private Map<String, ProteinRecord> fetch(Set<String> accessions, boolean afresh) {
        SortedSet<String> bases = accessions.stream()
                .filter(Accessions::isAccession)
                .map(accession -> Accessions.base(Accessions.normalised(accession)))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> asked = new HashSet<>();
        for (int round = 0; round < MOST_MERGERS; round++) {
            boolean first = round == 0;
            fetchEntries(bases.stream()
                    .flatMap(base -> first ? Stream.of(base) : primaryOf(base).stream())
                    .filter(accession -> asked.add(accession) && (afresh || needsEntry(accession)))
                    .toList());
        }
        fetchDomains(bases.stream()
                .flatMap(base -> library.record(base).stream())
                .filter(record -> record.successors() == null && (afresh || needsDomains(record)))
                .map(ProteinRecord::accession)
                .distinct()
                .toList());
        Map<String, ProteinRecord> records = library.about(accessions);
        bases.stream()
                .filter(base -> library.record(base).isEmpty() && isAnswered(entryQuestion(base)))
                .forEach(base -> warnings.add("UniProt does not know " + base + "; check the accession"));
        return records;
    }

    private Optional<String> primaryOf(String accession) {
        return library.record(accession).map(ProteinRecord::accession);
    }

    private boolean needsEntry(String accession) {
        boolean settled = library.record(accession)
                .filter(record -> record.successors() != null
                        || !record.accession().equals(accession)
                        || record.coverage().contains(ProteinRecord.Aspect.FEATURES))
                .filter(record -> library.read(
                        false, facts -> Succession.of(accession, facts).certain()))
                .isPresent();
        return !settled && !isAnswered(entryQuestion(accession));
    }

    private boolean needsDomains(ProteinRecord record) {
        return !record.coverage().contains(ProteinRecord.Aspect.DOMAINS)
                && !isAnswered("domains " + record.accession());
    }

    private boolean isAnswered(String question) {
        return library.read(
                false, facts -> facts.answeredSince(question, timer.now().minus(REMEMBERED)));
    }

    private static String entryQuestion(String accession) {
        return "entry " + accession;
    }

    private void fetchEntries(List<String> accessions) {
        for (int from = 0; from < accessions.size(); from += UniProtClient.BATCH) {
            List<String> batch = accessions.subList(from, Math.min(from + UniProtClient.BATCH, accessions.size()));
            ask(UNIPROT, uniprotService, () -> fetchBatch(batch));
            progress.at(UNIPROT, from + batch.size(), accessions.size());
        }
    }

    /** A batch omits secondary, inactive and unknown accessions alike. Only a single request tells which it is. */
    private void fetchBatch(List<String> batch) throws ServiceException {
        Map<String, List<Fact>> answers = new LinkedHashMap<>();
        Map<String, Fact> entries = new HashMap<>();
        FactIndex.only(ProteinEntry.class, uniprot.entries(batch))
                .forEach(entry -> entries.put(entry.accession(), entry));
        for (String accession : batch) {
            Fact found = entries.get(accession);
            if (found instanceof ProteinEntry entry
                    && Isoforms.undescribed(entry).isEmpty()) {
                answers.put(entryQuestion(accession), List.of(entry));
            } else {
                ask(
                        UNIPROT,
                        uniprotService,
                        () -> answers.put(
                                entryQuestion(accession),
                                withIsoforms(found == null ? uniprot.entry(accession) : Optional.of(found))));
            }
        }
        keep(answers, UNIPROT);
    }

    /** With the sequences of the isoforms that its features do not describe. */
    private List<Fact> withIsoforms(Optional<Fact> answer) throws ServiceException {
        List<Fact> facts = new ArrayList<>(answer.stream().toList());
        if (answer.orElse(null) instanceof ProteinEntry entry) {
            for (String isoform : Isoforms.undescribed(entry)) {
                uniprot.entry(isoform).filter(IsoformSequence.class::isInstance).ifPresent(facts::add);
            }
        }
        return facts;
    }

    private void fetchDomains(List<String> accessions) {
        int done = 0;
        for (String accession : accessions) {
            ask(
                    INTERPRO,
                    interproService,
                    () -> keep(Map.of("domains " + accession, List.of(interpro.matches(accession))), INTERPRO));
            progress.at(INTERPRO, ++done, accessions.size());
        }
    }

    private void ask(String name, WebService service, Asking asking) {
        try {
            if (service.isGivenUp()) {
                Optional.ofNullable(lastFailures.get(name)).ifPresent(warnings::add);
            } else if (!unwritable) {
                asking.run();
            }
        } catch (ServiceException failure) {
            String warning = name + " could not be asked: " + failure.getMessage();
            lastFailures.put(name, warning);
            warnings.add(warning);
        } catch (LibraryException failure) {
            unwritable = true;
            warnings.add("answers cannot be kept: " + failure.getMessage());
        }
    }

    private void keep(Map<String, List<Fact>> answers, String service) {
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
