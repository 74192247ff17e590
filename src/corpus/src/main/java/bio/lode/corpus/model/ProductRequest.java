package bio.lode.corpus.model;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.words.Accessions;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product as a biologist names it, before the protein has been looked up.
 *
 * @param protein a gene symbol or an accession; with an isoform's suffix, positions are in that isoform's numbering
 * @param product changes such as {@code V600E}, an isoform's id or name, {@code WT} or {@link #ISOFORMS}; empty for the
 *     isoform that the protein names
 */
public record ProductRequest(String protein, String product) {
    /** Stands for all of a protein's isoforms. */
    public static final String ISOFORMS = "isoforms";

    private static final int LONGEST_LINE = 2000;
    private static final Pattern LINE = Pattern.compile("([^\\s,;:]+)(?:[\\s,;]+|:(?!:)\\s*|$)(.*)");
    private static final Pattern PRODUCT = Pattern.compile("(?:\\[[^\\]]*+]|[^\\s,])++");

    /** A product, and what its author should know about it. */
    public record Derived(Product product, List<String> notes) {}

    /** Reads a protein followed by its products, such as {@code EGFR L858R L858R+T790M}, or isoforms' ids. */
    public static List<ProductRequest> parse(String line) {
        if (line.length() > LONGEST_LINE) {
            throw new KnowledgeException("the line has more than " + LONGEST_LINE + " characters; split it");
        }
        String plain = Normalizer.normalize(line, Normalizer.Form.NFKC)
                .replaceAll("\\p{Pd}|−", "-")
                .replaceAll("[\"“”\\p{Cf}]", "")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?([+/]) ?", "$1")
                .replaceAll("(?i)\\bp\\. ", "p.")
                .replaceAll("^[ ,;]+|[ ,;]+$", "");
        Matcher parts = LINE.matcher(plain);
        if (!parts.matches()) {
            throw new KnowledgeException(
                    plain.contains("::")
                            ? plain + " cannot be modelled: it is a fusion, which is the product of two genes"
                            : "give a protein and then its products, such as BRAF V600E");
        }
        String protein = Accessions.normalised(parts.group(1));
        List<String> products = PRODUCT.matcher(parts.group(2))
                .results()
                .map(found -> found.group().replace(" ", ""))
                .toList();
        if (isIsoform(protein) && products.stream().allMatch(ProductRequest::isIsoform)) {
            return Stream.concat(Stream.of(protein), products.stream())
                    .map(id -> new ProductRequest(Accessions.normalised(id), ""))
                    .toList();
        }
        if (products.isEmpty()) {
            throw new KnowledgeException(
                    "%s is followed by no product; write BRAF V600E, P62993-2 or GRB2 isoforms".formatted(protein));
        }
        return products.stream()
                .map(product -> new ProductRequest(protein, product))
                .toList();
    }

    static boolean isIsoform(String id) {
        return !Accessions.base(id).equals(id);
    }

    /**
     * Works out the products in canonical numbering, and checks them against the sequence.
     *
     * @param record null if nothing is known of the protein
     * @throws KnowledgeException if it cannot be modelled, or does not fit the sequence
     */
    public List<Derived> derive(@Nullable ProteinRecord record) {
        return new Derivation(protein, record).of(product);
    }

    @Override
    public String toString() {
        return (protein + " " + product).strip();
    }
}
