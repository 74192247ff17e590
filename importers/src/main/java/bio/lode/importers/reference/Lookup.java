package bio.lode.importers.reference;

import static bio.lode.importers.reference.KeptAnswers.domainsQuestion;
import static bio.lode.importers.reference.KeptAnswers.entryQuestion;
import static bio.lode.importers.reference.KeptAnswers.searchQuestion;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.anatomy.internal.Isoforms;
import bio.lode.importers.http.internal.Patience;
import bio.lode.importers.http.internal.ServiceException;
import bio.lode.importers.http.internal.Timer;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.interpro.internal.InterProClient;
import bio.lode.importers.reference.Services.Service;
import bio.lode.importers.reference.internal.Fact;
import bio.lode.importers.reference.internal.FactIndex;
import bio.lode.importers.reference.internal.IsoformSequence;
import bio.lode.importers.reference.internal.ProteinEntry;
import bio.lode.importers.uniprot.internal.UniProtClient;
import java.net.URI;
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
    private static final int MOST_MERGERS = 3;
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
    private final KeptAnswers kept;
    private final Services services;
    private final Service<UniProtClient> uniprot;
    private final Service<InterProClient> interpro;
    private final Progress progress;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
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
        this(
                library,
                new KeptAnswers(library, timer),
                new Services(addresses, withUniprot, withInterpro, timer),
                (service, done, all) -> {});
    }

    private Lookup(ReferenceLibrary library, KeptAnswers kept, Services services, Progress progress) {
        this.library = library;
        this.kept = kept;
        this.services = services;
        this.uniprot = services.uniprot;
        this.interpro = services.interpro;
        this.progress = progress;
    }

    private static Patience patienceWith(URI address) {
        return ServiceAddresses.isLoopback(address) ? Patience.USUAL.unspaced() : Patience.USUAL;
    }

    /** For another piece of work. It has its own warnings, but shares the pace of requests, and which services are given up. */
    public Lookup another(Progress listener) {
        return new Lookup(library, kept, services, listener);
    }

    /** What has gone wrong so far. */
    public List<String> warnings() {
        synchronized (warnings) {
            return List.copyOf(warnings);
        }
    }

    private <T> T inTurn(Supplier<T> work) {
        synchronized (services) {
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
        String question = searchQuestion(symbol, taxon);
        if (!symbol.isEmpty()
                && !kept.isAnswered(question)
                && library.candidates(ProteinDirectory.Namespace.ENTRY_NAME, name, taxon)
                        .isEmpty()) {
            ask(uniprot, () -> kept.keep(Map.of(question, search(symbol, taxon)), uniprot.name));
        }
        return library.named(name, taxon);
    }

    private List<Fact> search(String symbol, @Nullable Integer taxon) throws ServiceException {
        Optional<String> accession =
                ENTRY_NAME.matcher(symbol).matches() ? uniprot.client.accessionOf(symbol) : Optional.empty();
        if (accession.isPresent()) {
            kept.keep(
                    Map.of(entryQuestion(accession.get()), withIsoforms(uniprot.client.entry(accession.get()))),
                    uniprot.name);
            return List.of();
        }
        List<Fact> reviewed = uniprot.client.search(symbol, taxon, true);
        // Of all organisms together, unreviewed entries are too many to choose from.
        return reviewed.isEmpty() && taxon != null ? uniprot.client.search(symbol, taxon, false) : reviewed;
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
                    .filter(accession -> asked.add(accession) && (afresh || kept.needsEntry(accession)))
                    .toList());
        }
        fetchDomains(bases.stream()
                .flatMap(base -> library.record(base).stream())
                .filter(record -> record.successors() == null && (afresh || kept.needsDomains(record)))
                .map(ProteinRecord::accession)
                .distinct()
                .toList());
        Map<String, ProteinRecord> records = library.about(accessions);
        bases.stream()
                .filter(base -> library.record(base).isEmpty() && kept.isAnswered(entryQuestion(base)))
                .forEach(base -> warnings.add("UniProt does not know " + base + "; check the accession"));
        return records;
    }

    private Optional<String> primaryOf(String accession) {
        return library.record(accession).map(ProteinRecord::accession);
    }

    private void fetchEntries(List<String> accessions) {
        for (int from = 0; from < accessions.size(); from += UniProtClient.BATCH) {
            List<String> batch = accessions.subList(from, Math.min(from + UniProtClient.BATCH, accessions.size()));
            ask(uniprot, () -> fetchBatch(batch));
            progress.at(uniprot.name, from + batch.size(), accessions.size());
        }
    }

    /** A batch omits secondary, inactive and unknown accessions alike. Only a single request tells which it is. */
    private void fetchBatch(List<String> batch) throws ServiceException {
        Map<String, List<Fact>> answers = new LinkedHashMap<>();
        Map<String, Fact> entries = new HashMap<>();
        FactIndex.only(ProteinEntry.class, uniprot.client.entries(batch))
                .forEach(entry -> entries.put(entry.accession(), entry));
        for (String accession : batch) {
            Fact found = entries.get(accession);
            if (found instanceof ProteinEntry entry
                    && Isoforms.undescribed(entry).isEmpty()) {
                answers.put(entryQuestion(accession), List.of(entry));
            } else {
                ask(
                        uniprot,
                        () -> answers.put(
                                entryQuestion(accession),
                                withIsoforms(found == null ? uniprot.client.entry(accession) : Optional.of(found))));
            }
        }
        kept.keep(answers, uniprot.name);
    }

    /** With the sequences of the isoforms that its features do not describe. */
    private List<Fact> withIsoforms(Optional<Fact> answer) throws ServiceException {
        List<Fact> facts = new ArrayList<>(answer.stream().toList());
        if (answer.orElse(null) instanceof ProteinEntry entry) {
            for (String isoform : Isoforms.undescribed(entry)) {
                uniprot.client
                        .entry(isoform)
                        .filter(IsoformSequence.class::isInstance)
                        .ifPresent(facts::add);
            }
        }
        return facts;
    }

    private void fetchDomains(List<String> accessions) {
        int done = 0;
        for (String accession : accessions) {
            ask(
                    interpro,
                    () -> kept.keep(
                            Map.of(domainsQuestion(accession), List.of(interpro.client.matches(accession))),
                            interpro.name));
            progress.at(interpro.name, ++done, accessions.size());
        }
    }

    private void ask(Service<?> service, Asking asking) {
        try {
            if (service.isGivenUp()) {
                service.lastFailure().ifPresent(warnings::add);
            } else if (!unwritable) {
                asking.run();
            }
        } catch (ServiceException failure) {
            warnings.add(service.failed(failure));
        } catch (LibraryException failure) {
            unwritable = true;
            warnings.add("answers cannot be kept: " + failure.getMessage());
        }
    }
}
