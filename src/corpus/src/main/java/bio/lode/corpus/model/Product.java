package bio.lode.corpus.model;

import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.engine.text.internal.Typed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One protein that a gene gives rise to: the wild type, a splice variant or a mutant (thesis 4.1.5).
 *
 * @param wildType whether the amino acids that it sets are those of the wild type
 * @param residues the amino acids that it has, each at a position
 * @param removed the regions, sites, residues and states that it lacks, with all that they contain
 * @param missing the stretches of the canonical sequence that it lacks, whatever is or will be known to lie there; one
 *     that ends at {@link Span#LAST_POSITION} runs to the end of the protein
 */
public record Product(
        String name,
        @Nullable String description,
        boolean wildType,
        List<Residue> residues,
        Conditions removed,
        List<Span> missing) {
    private static final Pattern WILD_TYPE_NAME = Pattern.compile("wt|wild[-_ ]?type", Pattern.CASE_INSENSITIVE);
    private static final double SHARE_THAT_DISABLES = 0.1;

    /** What a protein without a definition has. */
    public static final Product WILD_TYPE = named("WT").asWildType();

    public Product {
        missing = fused(missing);
        name = Typed.trim(name);
        residues = List.copyOf(residues);
        if (name.isEmpty()) {
            throw new KnowledgeException("a product's name is empty");
        }
        if (!removed.boundTo().isEmpty() || !removed.unboundFrom().isEmpty()) {
            throw new KnowledgeException("the product " + name + " can remove components, but no partners");
        }
        Map<Integer, String> set = new HashMap<>();
        for (Residue residue : residues) {
            String written = Residue.name(residue.aminoAcids(), residue.position());
            if (residue.position() == null || residue.aminoAcids().length() != 1 || !residue.present()) {
                throw new KnowledgeException("the product %s must set one amino acid at a position, not '%s%s'"
                        .formatted(name, residue.present() ? "" : "not ", written));
            }
            int position = residue.position();
            if (missing.stream().anyMatch(stretch -> stretch.contains(position))) {
                throw new KnowledgeException(
                        "the product %s sets %s in a stretch that it lacks".formatted(name, written));
            }
            String other = set.put(residue.position(), written);
            if (other != null && !other.equals(written)) {
                throw new KnowledgeException("the product %s sets both %s and %s".formatted(name, other, written));
            }
        }
    }

    private static List<Span> fused(List<Span> stretches) {
        Deque<Span> fused = new ArrayDeque<>();
        for (Span next :
                stretches.stream().sorted(Comparator.comparing(Span::start)).toList()) {
            if (!fused.isEmpty() && next.start() <= fused.getLast().end() + 1) {
                Span last = fused.removeLast();
                fused.add(new Span(last.start(), Math.max(last.end(), next.end())));
            } else {
                fused.add(next);
            }
        }
        return List.copyOf(fused);
    }

    /** A product that differs in nothing yet. */
    public static Product named(String name) {
        return new Product(name, null, false, List.of(), Conditions.NONE, List.of());
    }

    public Product asWildType() {
        return new Product(name, description, true, residues, removed, missing);
    }

    public Product with(Residue residue) {
        List<Residue> more = new ArrayList<>(residues);
        more.add(residue);
        return new Product(name, description, wildType, more, removed, missing);
    }

    public Product without(Region region) {
        return removing(carrier().with(region));
    }

    public Product without(Site site) {
        return removing(carrier().with(site));
    }

    public Product without(Residue residue) {
        return removing(carrier().with(residue));
    }

    public Product without(State state) {
        return removing(carrier().with(state));
    }

    public Product without(Span stretch) {
        List<Span> more = new ArrayList<>(missing);
        more.add(stretch);
        return new Product(name, description, wildType, residues, removed, more);
    }

    static boolean namesWildType(String name) {
        return WILD_TYPE_NAME.matcher(name).matches();
    }

    /** Whether it is marked as the wild type, or named so. */
    public boolean countsAsWildType() {
        return wildType || namesWildType(name);
    }

    /** How many of the span's residues lie in its missing stretches. */
    public int missingOf(Span span) {
        return missing.stream()
                .mapToInt(gone ->
                        Math.max(0, Math.min(gone.end(), span.end()) - Math.max(gone.start(), span.start()) + 1))
                .sum();
    }

    /**
     * Whether a region or site that lies there is lost: it is if a tenth of it or more is missing. A fold survives the
     * loss of a loop, and its stated ends are not exact, but it does not survive the loss of a strand or two.
     */
    public boolean loses(Span part) {
        return missingOf(part) / (double) part.length() >= SHARE_THAT_DISABLES;
    }

    private Protoform carrier() {
        return Protoform.of(name).withConditions(removed);
    }

    private Product removing(Protoform carrier) {
        return new Product(name, description, wildType, residues, carrier.conditions(), missing);
    }
}
