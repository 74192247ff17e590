package bio.lode.corpus.internal.instantiation;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.engine.graph.NodeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which of each protein's defined products a model has. */
final class ProductChoice {
    private static final List<Product> UNDEFINED = List.of(Product.WILD_TYPE);

    private final ActionGraph corpus;
    private final Map<String, List<Product>> defined = new HashMap<>();
    private final Map<String, List<Product>> selected;

    /** A model that lists no definitions has all products; any other has those that are then {@link #select}ed. */
    ProductChoice(ActionGraph corpus, Model model, List<Definition> definitions) {
        this.corpus = corpus;
        definitions.forEach(definition -> defined.put(definition.protein(), definition.products()));
        this.selected = model.definitions() == null ? defined : new HashMap<>();
    }

    List<Product> definedFor(String accession) {
        return defined.getOrDefault(accession, List.of());
    }

    List<Product> chosenFor(String accession) {
        return selected.getOrDefault(accession, wildTypeAmong(definedFor(accession)));
    }

    /** What a model has of a protein that it does not list. A nugget may ask for the wild type by its defined name. */
    private static List<Product> wildTypeAmong(List<Product> defined) {
        List<Product> wildTypes =
                defined.stream().filter(Product::countsAsWildType).toList();
        return wildTypes.size() == 1 ? wildTypes : UNDEFINED;
    }

    /** Throws a {@link KnowledgeException} if it names what is not defined, or a protein for the second time. */
    List<Product> select(Model.ChosenProducts selection) {
        String accession = accessionOf(corpus, selection);
        List<Product> all = defined.get(accession);
        if (all == null) {
            throw new KnowledgeException(selection.protein() + " has no definition; give it one with define");
        }
        List<String> names = all.stream().map(Product::name).toList();
        for (String name : selection.products()) {
            if (!names.contains(name)) {
                throw new KnowledgeException(
                        "%s has no product %s, only %s".formatted(selection.protein(), name, String.join(", ", names)));
            }
        }
        List<Product> chosen = all.stream()
                .filter(product ->
                        selection.products().isEmpty() || selection.products().contains(product.name()))
                .toList();
        if (selected.put(accession, chosen) != null) {
            throw new KnowledgeException(selection.protein() + " is listed twice");
        }
        return chosen;
    }

    static String accessionOf(ActionGraph corpus, Model.ChosenProducts selection) {
        NodeId node = corpus.named(selection.protein());
        return node == null ? Accessions.normalised(selection.protein()) : corpus.accessionOf(node);
    }
}
