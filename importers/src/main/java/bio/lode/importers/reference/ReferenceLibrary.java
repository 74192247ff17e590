package bio.lode.importers.reference;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.anatomy.internal.NameSearch;
import bio.lode.importers.anatomy.internal.RecordAssembly;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.input.ProteinDirectory.Namespace;
import bio.lode.importers.reference.internal.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What UniProt and InterPro know about proteins, as far as it has been loaded from files or fetched by a {@link Lookup}.
 * It never uses the network. Its answers depend on what it holds, and not on the order in which that came. Threads and
 * processes may share it. Any method may throw a {@link LibraryException}.
 */
public final class ReferenceLibrary implements ProteinFacts, ProteinDirectory, AutoCloseable {
    private static final int MOST_RECORDS = 30_000;
    private static final int MOST_NAMES = 200_000;

    private final LibraryFile file;
    private final FactStore store;
    private final Memo<Optional<ProteinRecord>> records = new Memo<>(MOST_RECORDS);
    private final Memo<List<Candidate>> candidates = new Memo<>(MOST_NAMES);
    private long version;

    /** The file is made when there is first something to keep in it. */
    public ReferenceLibrary(Path path) {
        file = new LibraryFile(path);
        store = new FactStore(file);
    }

    /**
     * Loads all the files or, if one of them cannot be read, none. Their formats are found from their content.
     *
     * @throws bio.lode.importers.input.UnreadableFileException naming the file, the place and the cause
     */
    public List<Loaded> load(List<Input> inputs, LoadOptions options) {
        return write(facts -> new Loading(facts, options).load(inputs));
    }

    @Override
    public Map<String, ProteinRecord> about(Set<String> accessions) {
        Map<String, ProteinRecord> found = new TreeMap<>();
        accessions.forEach(accession -> record(accession).ifPresent(record -> found.put(accession, record)));
        return found;
    }

    @Override
    public synchronized Optional<ProteinRecord> record(String accession) {
        catchUp();
        return records.get(
                accession,
                () -> Accessions.isAccession(accession)
                        ? read(
                                Optional.empty(),
                                facts -> RecordAssembly.of(Accessions.base(Accessions.normalised(accession)), facts))
                        : Optional.empty());
    }

    @Override
    public List<String> accessions(Namespace namespace, String id, @Nullable Integer taxon) {
        return candidates(namespace, id, taxon).stream()
                .map(Candidate::accession)
                .toList();
    }

    /** The proteins with this entry name or, if there is none, with this gene symbol. */
    public List<Candidate> named(String name, @Nullable Integer taxon) {
        List<Candidate> entries = candidates(Namespace.ENTRY_NAME, name, taxon);
        return entries.isEmpty() ? candidates(Namespace.GENE_SYMBOL, name, taxon) : entries;
    }

    /** The first gene symbols and synonyms that begin so, in upper case. */
    public List<String> symbolsFrom(String start, int most) {
        return read(List.of(), facts -> facts.namesFrom(new Key(Key.Space.SYMBOL, start), most));
    }

    synchronized List<Candidate> candidates(Namespace namespace, String id, @Nullable Integer taxon) {
        catchUp();
        return candidates.get(
                namespace + " " + taxon + " " + id,
                () -> read(
                        List.of(),
                        facts -> NameSearch.find(new Key(spaceOf(namespace), id), taxon, facts).stream()
                                .map(found ->
                                        new Candidate(found.accession(), found.symbol(), found.name(), found.taxon()))
                                .toList()));
    }

    public LibraryStatus status() {
        return read(new LibraryStatus(0, 0, 0, 0, List.of(), List.of()), FactStore::status);
    }

    synchronized <T> T read(T ifAbsent, Function<FactStore, T> work) {
        return file.reading(ifAbsent, () -> {
            catchUp();
            return work.apply(store);
        });
    }

    synchronized <T> T write(Function<FactStore, T> work) {
        try {
            return file.writing(() -> work.apply(store));
        } finally {
            forget();
        }
    }

    /** Notices what other processes have written. */
    private void catchUp() {
        long now = file.version();
        if (now != version) {
            version = now;
            forget();
        }
    }

    private void forget() {
        store.forget();
        records.clear();
        candidates.clear();
    }

    private static Key.Space spaceOf(Namespace namespace) {
        return switch (namespace) {
            case GENE_SYMBOL -> Key.Space.SYMBOL;
            case ENTRY_NAME -> Key.Space.ENTRY_NAME;
            case ENTREZ_GENE -> Key.Space.ENTREZ_GENE;
            case HGNC -> Key.Space.HGNC;
            case ENSEMBL_GENE -> Key.Space.ENSEMBL_GENE;
        };
    }

    @Override
    public synchronized void close() {
        file.close();
        forget();
    }
}
