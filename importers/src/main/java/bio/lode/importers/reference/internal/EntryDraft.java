package bio.lode.importers.reference.internal;

import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@link ProteinEntry} while a reader fills it in. Text that is null or blank counts as not given. */
public final class EntryDraft {
    private static final Pattern DOMAIN_ID = Pattern.compile("IPR\\d{6}|PF\\d{5}");

    public int entryVersion;
    public int sequenceVersion;
    public @Nullable String name;
    public @Nullable Integer taxon;
    public @Nullable Boolean reviewed;
    public @Nullable String sequence;
    public @Nullable Integer length;
    public final List<SequenceFeature> features = new ArrayList<>();
    public final List<ProteinEntry.NamedIsoform> isoforms = new ArrayList<>();

    /** The comments on domains, and the cautions. */
    public final List<String> remarks = new ArrayList<>();

    private final Set<String> symbols = new LinkedHashSet<>();
    private final Set<String> synonyms = new LinkedHashSet<>();
    private final Set<Key> ids = Tables.set();
    private final SortedMap<String, String> signatures = new TreeMap<>();

    public void symbol(@Nullable String symbol) {
        given(symbol).ifPresent(symbols::add);
    }

    public void synonym(@Nullable String synonym) {
        given(synonym).ifPresent(synonyms::add);
    }

    public void id(Key.Space space, @Nullable String id) {
        given(id).ifPresent(value -> ids.add(new Key(space, value)));
    }

    /** A cross-reference of UniProt; those to other databases than the few that Lode uses are passed over. */
    public void crossReference(String database, String id, String entryName, String geneId) {
        switch (database) {
            case "HGNC" -> id(Key.Space.HGNC, id);
            case "GeneID" -> id(Key.Space.ENTREZ_GENE, id);
            case "Ensembl" -> id(Key.Space.ENSEMBL_GENE, geneId);
            default -> {
                if (DOMAIN_ID.matcher(id).matches()) {
                    signatures.put(id, entryName);
                }
            }
        }
    }

    public ProteinEntry build(String accession, ProteinEntry.Kind kind, Origin origin) {
        String residues = given(sequence).map(Values::sequence).orElse(null);
        if (residues != null && length != null && length != residues.length()) {
            throw new MalformedException("the sequence of %s has %d residues, and is said to have %d"
                    .formatted(accession, residues.length(), length));
        }
        return new ProteinEntry(
                accession,
                kind,
                origin,
                entryVersion,
                sequenceVersion,
                given(name).orElse(null),
                List.copyOf(symbols),
                List.copyOf(synonyms),
                taxon,
                reviewed,
                List.copyOf(ids),
                residues,
                residues == null ? length : Integer.valueOf(residues.length()),
                Inactivity.marked(features, name, remarks),
                List.copyOf(isoforms),
                signatures);
    }

    /** For a row that names a gene and no protein; empty if it has no symbol. */
    public Optional<GeneNames> gene() {
        return symbols.stream()
                .findFirst()
                .map(symbol -> new GeneNames(symbol, List.copyOf(synonyms), List.copyOf(ids)));
    }

    private static Optional<String> given(@Nullable String text) {
        return Optional.ofNullable(text).map(String::strip).filter(value -> !value.isEmpty());
    }
}
