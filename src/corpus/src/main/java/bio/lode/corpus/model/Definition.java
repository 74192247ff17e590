package bio.lode.corpus.model;

import static java.util.Comparator.comparing;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import java.util.List;

/**
 * The products of one gene. A protoform that has a definition exists in a model only as these.
 *
 * @param protein an accession, or a gene symbol that the corpus knows
 * @param products in the order of their names
 */
public record Definition(String protein, List<Product> products) {

    public Definition {
        protein = Protoform.of(protein).id();
        products = products.stream().sorted(comparing(Product::name)).toList();
        if (products.isEmpty()) {
            throw new KnowledgeException("the definition of " + protein + " has no product");
        }
        for (int i = 1; i < products.size(); i++) {
            if (products.get(i).name().equals(products.get(i - 1).name())) {
                throw new KnowledgeException("the definition of " + protein + " has two products named "
                        + products.get(i).name());
            }
        }
    }

    public static Definition of(String protein, Product... products) {
        return new Definition(protein, List.of(products));
    }
}
