package bio.lode.importers.table.simple.internal;

import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.drafting.internal.Symbols;
import bio.lode.importers.input.ProteinDirectory.Namespace;
import bio.lode.importers.shorthand.internal.Organisms;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.text.internal.Quoting;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the protein that a curator means by {@code P00533}, {@code EGFR} or {@code EGFR (P00533)}. */
final class Names {
    private static final String NO_ACCESSION = "no accession";
    private static final Pattern DECLARED = Pattern.compile("(?<![^\\s,;:])([^\\s,;:()]++)\\s*+\\(([^()]{1,40})\\)");

    /** A symbol means what the table says of it in rows of the same organism. */
    private record Key(String symbol, String organism) {
        static Key of(String symbol, String organism) {
            return new Key(
                    symbol.toUpperCase(Locale.ROOT),
                    Organisms.taxonOf(organism).map(String::valueOf).orElse(Header.fold(organism)));
        }
    }

    private record Declaration(String symbol, String id) {}

    private final Map<Key, Map<String, Declaration>> declared = new HashMap<>();

    /** Notes each symbol to which the cell gives an accession. */
    void learn(String cell, String organism) {
        DECLARED.matcher(cell)
                .results()
                .forEach(found -> declaration(found.group(1), found.group(2))
                        .ifPresent(
                                one -> declared.computeIfAbsent(Key.of(one.symbol(), organism), any -> new TreeMap<>())
                                        .putIfAbsent(one.id(), one)));
    }

    private static Optional<Declaration> declaration(String outside, String inside) {
        String id = inside.strip();
        if (Accessions.isAccession(id) && !Symbols.isAccession(outside)) {
            return Optional.of(new Declaration(outside, Accessions.normalised(id)));
        }
        return id.equalsIgnoreCase(NO_ACCESSION) ? Optional.of(new Declaration(outside, outside)) : Optional.empty();
    }

    /** The words by which the other cells of a row may refer to the protein that this cell names. */
    static List<String> aliases(String cell, Protoform protein) {
        Matcher parts = DECLARED.matcher(cell);
        return Stream.of(cell, parts.matches() ? parts.group(1) : cell, protein.id(), protein.symbol())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    Protoform protein(String written, String organism, RecordReading reading) {
        String name = NearWords.plainLetters(written);
        Integer taxon = organism.isEmpty() ? null : taxon(organism);
        Matcher parts = DECLARED.matcher(name);
        Optional<Declaration> own = parts.matches() ? declaration(parts.group(1), parts.group(2)) : Optional.empty();
        if (own.isPresent()) {
            return checked(own.get(), taxon, reading);
        }
        if (Symbols.isAccession(name)) {
            return reading.protein(name, "", taxon);
        }
        requireOneName(name);
        Map<String, Declaration> meanings = declared.getOrDefault(Key.of(name, organism), Map.of());
        if (meanings.size() > 1) {
            throw Skipped.malformed("the table gives %s the accessions %s; say in this row which is meant"
                    .formatted(Quoting.quote(name), String.join(" and ", meanings.keySet())));
        }
        if (meanings.size() == 1) {
            return checked(meanings.values().iterator().next(), taxon, reading);
        }
        return lookUp(name, taxon, reading);
    }

    /** Without an organism in the row, a filter for a single one tells which is meant. */
    private static Protoform lookUp(String name, @Nullable Integer given, RecordReading reading) {
        Set<Integer> wanted = reading.settings().organisms();
        Integer taxon = given == null && wanted.size() == 1 ? wanted.iterator().next() : given;
        Namespace namespace = name.contains("_") ? Namespace.ENTRY_NAME : Namespace.GENE_SYMBOL;
        if (reading.settings().directory().accessions(namespace, name, taxon).isEmpty()) {
            String doubt = "is not in the reference data; give its accession once, as in 'EGFR (P00533)',"
                    + " or load reference data ('lode reference load')";
            return reading.blank(name, Unplaced.Cause.UNIDENTIFIED_PROTEIN, doubt, List.of(), taxon);
        }
        return reading.lookUp(namespace, name, name, taxon);
    }

    /** Dragging a cell down a spreadsheet counts its accession up, so the symbol is held against it where it can be. */
    private static Protoform checked(Declaration declaration, @Nullable Integer taxon, RecordReading reading) {
        reading.settings()
                .directory()
                .record(Accessions.base(declaration.id()))
                .filter(known -> known.symbol() != null
                        && !declaration.symbol().equalsIgnoreCase(known.symbol())
                        && known.synonyms().stream().noneMatch(declaration.symbol()::equalsIgnoreCase))
                .ifPresent(known -> reading.warn("%s is %s in the reference data, not %s; check the accession"
                        .formatted(declaration.id(), known.symbol(), Quoting.quote(declaration.symbol()))));
        return reading.protein(declaration.id(), declaration.symbol(), taxon);
    }

    private static void requireOneName(String name) {
        if (Symbols.isDate(name)) {
            throw Skipped.malformed(
                    Quoting.quote(name) + " " + Symbols.TURNED_INTO_A_DATE + "; " + Symbols.TYPE_IT_AGAIN);
        }
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*")) {
            throw Skipped.malformed(Quoting.quote(name) + " is not the name of one protein; write a gene symbol, an"
                    + " accession or both, as in 'EGFR (P00533)', and one row for each protein");
        }
    }

    private static Integer taxon(String organism) {
        return Organisms.taxonOf(organism)
                .orElseThrow(() -> Skipped.malformed("the organism " + Quoting.quote(organism)
                        + " is unknown; write an NCBI taxon number or one of " + String.join(", ", Organisms.names())));
    }
}
