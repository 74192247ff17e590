package bio.lode.importers.product;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.model.ProductRequest;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.drafting.internal.Symbols;
import bio.lode.importers.input.Document;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.Placed;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.internal.Appearance;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.table.internal.Table;
import bio.lode.importers.text.internal.Quoting;
import bio.lode.importers.text.internal.TableText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a text with a protein and its products on each line, such as {@code BRAF V600E}. */
public final class ProductListReader {
    private static final int MOST_PRODUCTS = 100_000;
    private static final int MOST_CHARACTERS = 4_000_000;
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z},;\"]*+");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s\\p{Z},;]");
    private static final String[] PROTEIN_COLUMNS = {
        "accession", "uniprot", "uniprot id", "gene", "gene symbol", "gene name", "hugo symbol", "symbol", "protein"
    };
    private static final String[] PRODUCT_COLUMNS = {
        "protein change",
        "hgvsp short",
        "hgvsp",
        "aa change",
        "aa mutation",
        "mutation",
        "variant",
        "product",
        "isoform"
    };

    private ProductListReader() {}

    /** Whether the input is for this reader, and not for the one of definitions in JSON. */
    public static boolean isList(Input input) {
        List<Appearance> appearances = new ArrayList<>();
        input.forEachDocument(document -> appearances.add(Appearance.of(document)));
        return appearances.stream().allMatch(one -> one == Appearance.TEXT || one == Appearance.TABLE);
    }

    /**
     * Passes over blank lines and comments from a # on. Of a table with a header such as "Gene,Mutation", it reads those two columns.
     *
     * @throws UnreadableFileException if any line is bad
     */
    public static List<Placed<ProductRequest>> read(Input input) {
        List<Placed<ProductRequest>> lines = new ArrayList<>();
        input.forEachDocument(document -> Table.withHeader(
                        document, header -> header.column(PROTEIN_COLUMNS) >= 0 && header.column(PRODUCT_COLUMNS) >= 0)
                .ifPresentOrElse(table -> addRows(table, document.name(), lines), () -> addLines(document, lines)));
        return List.copyOf(lines);
    }

    private static void addLines(Document document, List<Placed<ProductRequest>> lines) {
        Iterator<String> texts = textOf(document).lines().iterator();
        for (int number = 1; texts.hasNext(); number++) {
            String text = texts.next().replaceFirst("#.*", "");
            if (!BLANK.matcher(text).matches() && !TableText.isFence(text)) {
                Place place = new Place(document.name(), 0, number);
                requireNoHeading(text, place);
                requireNoDate(Typed.trim(text).split("[\\s,;]", 2)[0], place);
                add(text, place, lines);
            }
        }
    }

    private static void addRows(Table table, String file, List<Placed<ProductRequest>> lines) {
        Header header = table.header();
        table.forEachRow(row -> {
            Place place = new Place(file, 0, row.line());
            String protein = header.cell(row, PROTEIN_COLUMNS);
            if (protein.isEmpty() || row.width() > header.row().width()) {
                throw new UnreadableFileException(
                        place,
                        protein.isEmpty() ? "the row names no protein" : "the row has more cells than the header");
            }
            requireNoDate(protein, place);
            if (BETWEEN_NAMES.matcher(protein).find()) {
                throw new UnreadableFileException(
                        place,
                        Quoting.quote(protein) + " is more than one name; give one gene symbol or accession a row");
            }
            add(protein + " " + header.cell(row, PRODUCT_COLUMNS), place, lines);
        });
    }

    private static void requireNoHeading(String line, Place place) {
        if (Stream.of(PRODUCT_COLUMNS).anyMatch(Typed.trim(line)::equalsIgnoreCase)) {
            throw new UnreadableFileException(place, "the table does not say of which proteins; add a column 'Gene'");
        }
    }

    private static void requireNoDate(String protein, Place place) {
        if (Symbols.isDate(protein)) {
            throw new UnreadableFileException(
                    place, Quoting.quote(protein) + " " + Symbols.TURNED_INTO_A_DATE + "; " + Symbols.TYPE_IT_AGAIN);
        }
    }

    private static void add(String text, Place place, List<Placed<ProductRequest>> lines) {
        try {
            ProductRequest.parse(text).forEach(request -> lines.add(new Placed<>(request, place)));
            if (lines.size() > MOST_PRODUCTS) {
                throw new UnreadableFileException(
                        place, "there are more than " + MOST_PRODUCTS + " products; split the file");
            }
        } catch (KnowledgeException refusal) {
            throw new UnreadableFileException(place, Quoting.printable(String.valueOf(refusal.getMessage())), refusal);
        }
    }

    private static String textOf(Document document) {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        try {
            for (int count; (count = document.text().read(buffer)) >= 0; ) {
                if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
                    throw new UnreadableFileException(
                            Place.of(document.name()), "it has more than " + MOST_CHARACTERS + " characters; split it");
                }
            }
        } catch (IOException unreadable) {
            throw new UnreadableFileException(Place.of(document.name()), "it cannot be read; try again", unreadable);
        }
        return text.toString();
    }
}
