package bio.lode.corpus.model;

import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One protein that a gene gives rise to: the wild type, a splice variant or a mutant (thesis 4.1.5).
 *
 * @param wildType whether the amino acids that it sets are those of the wild type
 * @param residues the amino acids that it has, each at a position
 * @param removed the regions, sites, residues and states that it lacks, with all that they contain
 */
public record Product(
        String name, @Nullable String description, boolean wildType, List<Residue> residues, Conditions removed) {

    public Product {
        name = name.strip();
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
            String other = set.put(residue.position(), written);
            if (other != null && !other.equals(written)) {
                throw new KnowledgeException("the product %s sets both %s and %s".formatted(name, other, written));
            }
        }
    }

    /** A product that differs in nothing yet. */
    public static Product named(String name) {
        return new Product(name, null, false, List.of(), Conditions.NONE);
    }

    public Product asWildType() {
        return new Product(name, description, true, residues, removed);
    }

    public Product with(Residue residue) {
        List<Residue> more = new ArrayList<>(residues);
        more.add(residue);
        return new Product(name, description, wildType, more, removed);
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

    private Protoform carrier() {
        return Protoform.of(name).withConditions(removed);
    }

    private Product removing(Protoform carrier) {
        return new Product(name, description, wildType, residues, carrier.conditions());
    }
}
