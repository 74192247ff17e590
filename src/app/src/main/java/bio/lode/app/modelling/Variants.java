package bio.lode.app.modelling;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Derived;
import bio.lode.app.grounding.Grounding;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.model.ProductRequest;
import bio.lode.corpus.nugget.Entity;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Defines and removes the products of one protein of a corpus. Each change is one commit. */
@Singleton
public final class Variants {
    /** By protein, each with its wild type first. */
    public static final Derived<List<Defined>> ALL = Derived.by(Variants::allIn);

    private final Corpora corpora;
    private final Products products;
    private final Grounding grounding;

    /** A product, with the accession and the label of its protein. */
    public record Defined(String accession, String protein, Product product) {
        public String label() {
            return protein + " " + product.name();
        }
    }

    Variants(Corpora corpora, Products products, Grounding grounding) {
        this.corpora = corpora;
        this.products = products;
        this.grounding = grounding;
    }

    private static List<Defined> allIn(Corpus corpus) {
        List<Defined> all = new ArrayList<>();
        for (Definition definition : corpus.definitions()) {
            String accession = definition.protein();
            String label = corpus.protein(accession)
                    .map(known -> known.protoform().label())
                    .orElse(accession);
            definition.products().forEach(product -> all.add(new Defined(accession, label, product)));
        }
        all.sort(comparing(Defined::protein)
                .thenComparing(Defined::accession)
                .thenComparing(one -> !one.product().countsAsWildType()));
        return List.copyOf(all);
    }

    /** Those that the reference data describe, but for the canonical one. */
    public List<Isoform> isoformsOf(String accession) {
        ProteinRecord record = Accessions.isAccession(accession)
                ? grounding.inquiry().about(Set.of(accession)).get(accession)
                : null;
        return record == null
                ? List.of()
                : record.isoforms().stream()
                        .filter(isoform -> !isoform.splices().isEmpty())
                        .toList();
    }

    /** From mutations and isoforms as they are written after a protein, such as {@code L858R, E746_A750del+T790M}. */
    public Changed<Products.Defined> byNotation(
            CommitRequest request, Entity.ProtoformNode protein, String notation, boolean dryRun) {
        if (notation.replace(',', ' ').isBlank()) {
            throw new Refusal("give a mutation, such as V600E");
        }
        // The id of an ungrounded protein need not be one word, so it is kept out of the line.
        List<ProductRequest> asked = ProductRequest.parse("PROTEIN " + notation).stream()
                .map(one -> new ProductRequest(protein.accession(), one.product()))
                .toList();
        String names = asked.stream().map(ProductRequest::product).collect(joining(", "));
        return products.define(
                request.withMessage("Define " + protein.label() + " " + names),
                asked,
                new Products.Options(null, dryRun));
    }

    /** A product that lacks some of the protein's {@link PickedComponents#removable} components. */
    public Changed<Products.Defined> byRemoval(
            CommitRequest request,
            Entity.ProtoformNode protein,
            String name,
            Collection<Entity> lacking,
            boolean dryRun) {
        if (lacking.isEmpty()) {
            throw new Refusal("tick at least one part that the variant lacks");
        }
        if (Product.named(name).countsAsWildType()) {
            throw new Refusal("this name stands for the wild type, which lacks nothing; choose another");
        }
        String accession = protein.accession();
        return corpora.change(request, corpus -> {
            Product product = PickedComponents.without(corpus, Product.named(name), lacking);
            List<Product> defined = corpus.definitions().stream()
                            .anyMatch(known -> known.protein().equals(accession))
                    ? List.of(product)
                    : List.of(Product.WILD_TYPE, product);
            List<String> warnings = corpus.define(new Definition(accession, defined));
            List<Products.Made> made = defined.stream()
                    .map(one -> new Products.Made(
                            protein.label(),
                            one,
                            corpus.lostBy(accession, one).stream()
                                    .map(PickedComponents::label)
                                    .toList()))
                    .toList();
            Products.Defined result = new Products.Defined(made, warnings);
            return dryRun
                    ? Attempt.discarded(result)
                    : Attempt.kept(result, "Define " + protein.label() + " " + product.name());
        });
    }

    /** Has the change refused if someone else has meanwhile defined, changed or removed a product of one of these names. */
    public static CommitRequest replacing(CommitRequest request, String accession, Set<String> names) {
        return request.editing(
                "the variant " + String.join(" or ", new TreeSet<>(names)),
                corpus -> corpus.definitions().stream()
                        .filter(definition -> definition.protein().equals(accession))
                        .flatMap(definition -> definition.products().stream())
                        .filter(product -> names.contains(product.name()))
                        .toList());
    }

    /** It is refused if a stored model needs the product. */
    public Changed<Defined> remove(CommitRequest request, Defined variant) {
        String name = variant.product().name();
        return corpora.change(replacing(request, variant.accession(), Set.of(name)), corpus -> {
            corpus.undefine(variant.accession(), List.of(name));
            return Attempt.kept(variant, "Remove " + name + " from the definition of " + variant.protein());
        });
    }
}
