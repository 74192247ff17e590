package bio.lode.app.modelling;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.files.Source;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.grounding.Inquiry;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.model.ProductRequest;
import bio.lode.corpus.nugget.Entity;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.Placed;
import bio.lode.importers.kami.DefinitionReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One go at defining products in a corpus. */
final class Defining {
    private final Corpus corpus;
    private final Set<Products.Made> made = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** By accession, what each protein that has been touched is called. */
    private final Map<String, String> labels = new LinkedHashMap<>();

    /** By accession, the proteins that have a definition, each with the name of its wild type if it has one. */
    private final Map<String, Optional<String>> wildTypes = new HashMap<>();

    /** A product, with its place if it comes from a file. */
    record Asked(ProductRequest request, @Nullable Place place) {}

    Defining(Corpus corpus) {
        this.corpus = corpus;
        corpus.definitions().forEach(definition -> wildTypes.put(definition.protein(), wildTypeOf(definition)));
    }

    private static Optional<String> wildTypeOf(Definition definition) {
        return definition.products().stream()
                .filter(Product::countsAsWildType)
                .map(Product::name)
                .findFirst();
    }

    /** KAMI's JSON lists all that there is to be, so nothing is added to it. */
    void read(Source source) {
        source.read(input -> {
            for (Placed<Definition> placed : DefinitionReader.read(input, this::warn)) {
                Definition definition = placed.value();
                at(placed.place(), () -> {
                    corpus.define(definition).forEach(warning -> warn(placed.place(), warning));
                    String accession = corpus.protein(definition.protein())
                            .map(known -> known.protoform().accession())
                            .orElse(Accessions.base(definition.protein()));
                    definition.products().forEach(product -> note(accession, product, null));
                });
            }
            if (made.isEmpty()) {
                throw new Refusal(input.name() + ": it holds no definition");
            }
        });
    }

    void derive(List<Asked> asked, Grounding grounding, @Nullable Integer taxon) {
        Inquiry inquiry = grounding.inquiry();
        Map<String, String> accessions = new HashMap<>();
        for (Asked one : asked) {
            at(
                    one.place(),
                    () -> accessions.computeIfAbsent(
                            one.request().protein(),
                            name -> corpus.protein(name)
                                    .map(known -> known.protoform().accession())
                                    .orElseGet(() -> Accessions.base(inquiry.accession(name, taxon)))));
        }
        Map<String, ProteinRecord> records = recordsOf(new TreeSet<>(accessions.values()), inquiry);
        warnings.addAll(inquiry.warnings());
        for (Asked one : asked) {
            String accession =
                    Objects.requireNonNull(accessions.get(one.request().protein()));
            ProteinRecord record = records.get(accession);
            at(one.place(), () -> {
                for (ProductRequest.Derived derived : one.request().derive(record)) {
                    derived.notes().forEach(note -> warn(one.place(), note));
                    define(accession, derived.product(), record, one.place());
                }
            });
        }
    }

    /** The corpus's own sequence comes first, since its nuggets are numbered by that. */
    private Map<String, ProteinRecord> recordsOf(Set<String> accessions, ProteinFacts facts) {
        Map<String, ProteinRecord> records = new HashMap<>();
        accessions.forEach(accession -> corpus.reference(accession).ifPresent(own -> records.put(accession, own)));
        accessions.removeIf(accession -> !Accessions.isAccession(accession)
                || (records.containsKey(accession) && records.get(accession).complete()));
        Map<String, ProteinRecord> found = accessions.isEmpty() ? Map.of() : facts.about(accessions);
        found.forEach((accession, record) -> {
            ProteinRecord own = records.get(accession);
            if (own == null || own.sequence() == null || own.sequence().equals(record.sequence())) {
                records.put(accession, record);
            }
            if (record.sequence() != null
                    && corpus.protein(accession)
                            .filter(known -> known.sequence() == null)
                            .isPresent()) {
                warnings.add(
                        "the corpus has no sequence of %s, so its interactions may be numbered otherwise; looking it up ('lode ground') brings them into line"
                                .formatted(labelOf(accession, record)));
            }
        });
        return records;
    }

    /** A protein's first definition also gets the wild type, which its models have had so far. */
    private void define(String accession, Product product, @Nullable ProteinRecord record, @Nullable Place place) {
        Optional<String> wildType = wildTypes.getOrDefault(accession, Optional.empty());
        if (product.countsAsWildType() && wildType.isPresent()) {
            if (!wildType.get().equals(product.name())) {
                warn(
                        place,
                        "the wild type of %s is defined already, as %s"
                                .formatted(labelOf(accession, record), wildType.get()));
            }
            return;
        }
        if (product.countsAsWildType()) {
            wildTypes.put(accession, Optional.of(product.name()));
        } else if (!wildTypes.containsKey(accession)) {
            define(accession, Product.WILD_TYPE, record, place);
        }
        corpus.define(Definition.of(accession, product)).forEach(warning -> warn(place, warning));
        note(accession, product, record);
    }

    private void note(String accession, Product product, @Nullable ProteinRecord record) {
        String label = labels.computeIfAbsent(accession, any -> labelOf(accession, record));
        List<String> losses = new ArrayList<>(lossesInCorpus(accession, product));
        if (record != null
                && corpus.reference(accession)
                        .filter(own -> !own.domains().isEmpty())
                        .isEmpty()) {
            for (ProteinRecord.Domain domain : record.domains()) {
                Span span = domain.descriptor().span();
                if (span != null && product.loses(span)) {
                    losses.add("region " + domain.descriptor() + ", by the reference data");
                }
            }
        }
        made.add(new Products.Made(label, product, List.copyOf(losses)));
    }

    /** A state is named only if its carrier is left, as when the product has an amino acid that cannot carry it. */
    private List<String> lossesInCorpus(String accession, Product product) {
        List<Entity> lost = corpus.lostBy(accession, product);
        List<String> losses = new ArrayList<>();
        for (Entity entity : lost) {
            if (entity instanceof Entity.PartNode part) {
                losses.add(part.kind() + " " + part.label() + (part.span() == null ? "" : " (" + part.span() + ")"));
            } else if (entity instanceof Entity.ResidueNode) {
                losses.add("residue " + entity.label());
            }
        }
        corpus.protein(accession).stream()
                .flatMap(protein -> protein.states().stream())
                .filter(state -> !lost.contains(state.carrier()) && (lost.contains(state) || prevents(product, state)))
                .forEach(state -> losses.add("state " + state.label()));
        return losses;
    }

    private static boolean prevents(Product product, Entity.StateNode state) {
        return state.carrier() instanceof Entity.ResidueNode residue
                && product.residues().stream()
                        .anyMatch(set -> Objects.equals(set.position(), residue.position())
                                && !state.aminoAcids().contains(set.aminoAcids()));
    }

    private String labelOf(String accession, @Nullable ProteinRecord record) {
        return corpus.protein(accession)
                .map(known -> known.protoform().symbol())
                .or(() -> Optional.ofNullable(record).map(ProteinRecord::symbol))
                .orElse(accession);
    }

    Products.Defined finish() {
        for (Definition definition : corpus.definitions()) {
            String label = labels.get(definition.protein());
            if (label != null && wildTypeOf(definition).isEmpty()) {
                warnings.add(
                        "no product of %s is marked as the wild type, so models have it only as %s; to add one, define %s WT"
                                .formatted(
                                        label,
                                        definition.products().stream()
                                                .map(Product::name)
                                                .collect(joining(", ")),
                                        label));
            }
        }
        return new Products.Defined(List.copyOf(made), List.copyOf(warnings));
    }

    private void warn(@Nullable Place place, String warning) {
        warnings.add(place == null ? warning : place + ": " + warning);
    }

    private static void at(@Nullable Place place, Runnable step) {
        try {
            step.run();
        } catch (KnowledgeException | Refusal refusal) {
            throw place == null ? refusal : new Refusal(place + ": " + refusal.getMessage(), refusal);
        }
    }
}
