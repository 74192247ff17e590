package bio.lode.corpus.model;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.ProductRequest.Derived;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a protein's isoforms and changes into the amino acids that a product has and the stretches that it lacks. */
final class Derivation {
    /** A longer exchange is another exon that happens to be as long, and nothing of the first one can be assumed. */
    private static final int LONGEST_EXCHANGE = 5;

    private final String protein;
    private final @Nullable ProteinRecord record;
    private final @Nullable String sequence;

    /** What one product comes to. */
    private static final class Outline {
        final NavigableMap<Integer, Residue> residues = new TreeMap<>();
        final List<Span> missing = new ArrayList<>();
        final List<String> notes = new ArrayList<>();

        Derived named(String name, @Nullable String description) {
            List<Residue> kept = residues.entrySet().stream()
                    .filter(set -> missing.stream().noneMatch(stretch -> stretch.contains(set.getKey())))
                    .map(Map.Entry::getValue)
                    .toList();
            return new Derived(
                    new Product(name, description, false, kept, Conditions.NONE, missing), List.copyOf(notes));
        }
    }

    Derivation(String protein, @Nullable ProteinRecord record) {
        this.protein = protein;
        this.record = record;
        this.sequence = record == null ? null : record.sequence();
    }

    List<Derived> of(String product) {
        if (product.equalsIgnoreCase(ProductRequest.ISOFORMS)) {
            return allIsoforms();
        }
        if (ProductRequest.isIsoform(protein)) {
            Isoform isoform = isoform(protein);
            boolean plain = product.isEmpty() || Product.namesWildType(product);
            return List.of(plain ? of(isoform) : mutant(ChangeNotation.read(product), isoform));
        }
        if (Product.namesWildType(product)) {
            return List.of(new Derived(Product.WILD_TYPE, List.of()));
        }
        if (ProductRequest.isIsoform(product)) {
            return List.of(of(isoform(Accessions.normalised(product))));
        }
        List<Isoform> named = distinctIsoforms().stream()
                .filter(isoform -> isoform.names().stream().anyMatch(product::equalsIgnoreCase))
                .toList();
        // A bare number is more likely a stray piece, as in "exon 2" or "V600E 2", than the name of an isoform.
        boolean byName = named.size() == 1 && !product.matches("[0-9]+");
        return List.of(byName ? of(named.get(0)) : mutant(ChangeNotation.read(product), null));
    }

    private List<Isoform> isoforms() {
        return record == null || sequence == null ? List.of() : record.isoforms();
    }

    /** An isoform keeps the ids of the entries that were merged into its own, but it is one product. */
    private List<Isoform> distinctIsoforms() {
        Map<List<Isoform.Splice>, Isoform> bySplices = new LinkedHashMap<>();
        for (Isoform isoform : isoforms()) {
            bySplices.merge(isoform.splices(), isoform, (first, later) -> isOwn(later) ? later : first);
        }
        return List.copyOf(bySplices.values());
    }

    private boolean isOwn(Isoform isoform) {
        return record != null && !isoform.isChain() && isoform.id().startsWith(record.accession() + "-");
    }

    private List<Derived> allIsoforms() {
        List<Isoform> spliced =
                distinctIsoforms().stream().filter(one -> !one.isChain()).toList();
        if (spliced.stream().allMatch(isoform -> isoform.splices().isEmpty())) {
            throw new KnowledgeException(noIsoforms());
        }
        return spliced.stream().map(this::of).toList();
    }

    private String noIsoforms() {
        return record != null && sequence != null && record.coverage().contains(ProteinRecord.Aspect.FEATURES)
                ? "the reference data describe no isoform of " + protein + " but the canonical one"
                : "the isoforms of " + Accessions.base(protein)
                        + " are not known; load its UniProt entry as reference data ('lode reference load'), or go online";
    }

    private Isoform isoform(String id) {
        return isoforms().stream()
                .filter(isoform -> isoform.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new KnowledgeException(
                        isoforms().isEmpty()
                                ? noIsoforms()
                                : "%s is not among the isoforms that the reference data describe: %s"
                                        .formatted(
                                                id,
                                                isoforms().stream()
                                                        .map(Isoform::id)
                                                        .collect(joining(", ")))));
    }

    private Derived of(Isoform isoform) {
        if (isoform.splices().isEmpty()) {
            return new Derived(Product.WILD_TYPE, List.of(isoform.id() + " is the canonical sequence, so it is WT"));
        }
        String kind = isoform.isChain() ? "chain " : "isoform ";
        return outline(isoform)
                .named(isoform.id(), isoform.names().isEmpty() ? null : kind + String.join(", ", isoform.names()));
    }

    private Outline outline(Isoform isoform) {
        String canonical = Objects.requireNonNull(sequence);
        Outline outline = new Outline();
        int own = 0;
        for (Isoform.Splice splice : isoform.splices()) {
            Isoform.Splice core = coreOf(splice, canonical);
            if (core == null) {
                own += splice.replacement().length() - splice.span().length();
            } else if (!replace(outline, core.span(), core.replacement(), Map.of())) {
                own += core.replacement().length();
            }
        }
        if (own > 0) {
            outline.notes.add(
                    "%s has %d residues of its own, which no interaction can speak of".formatted(isoform.id(), own));
        }
        return outline;
    }

    /** A splice without the residues at its ends that stay as they are; null if it only inserts. */
    private static Isoform.@Nullable Splice coreOf(Isoform.Splice splice, String canonical) {
        int start = splice.span().start();
        int end = splice.span().end();
        String rest = splice.replacement();
        while (start <= end && !rest.isEmpty() && rest.charAt(0) == canonical.charAt(start - 1)) {
            start++;
            rest = rest.substring(1);
        }
        while (start <= end && !rest.isEmpty() && rest.charAt(rest.length() - 1) == canonical.charAt(end - 1)) {
            end--;
            rest = rest.substring(0, rest.length() - 1);
        }
        return start > end ? null : new Isoform.Splice(new Span(start, end), rest);
    }

    /** Returns whether the residues are exchanged one for one, and so keep their numbers. */
    private boolean replace(Outline outline, Span span, String inserted, Map<Integer, Character> stated) {
        if (inserted.length() != span.length() || span.length() > LONGEST_EXCHANGE) {
            outline.missing.add(span);
            return false;
        }
        for (int position = span.start(); position <= span.end(); position++) {
            char letter = inserted.charAt(position - span.start());
            Character wild = sequence == null ? stated.get(position) : Character.valueOf(sequence.charAt(position - 1));
            outline.residues.remove(position);
            if (Residue.AMINO_ACIDS.indexOf(letter) < 0) {
                outline.missing.add(new Span(position, position));
            } else if (wild == null || Residue.AMINO_ACIDS.indexOf(wild) < 0) {
                outline.residues.put(position, Residue.at(letter, position));
            } else if (wild != letter) {
                outline.residues.put(position, Residue.at(letter, position).inPlaceOf(wild));
            }
        }
        return true;
    }

    private Derived mutant(List<SequenceChange> given, @Nullable Isoform isoform) {
        Outline outline = isoform == null ? new Outline() : outline(isoform);
        List<SequenceChange> changes = given;
        if (record == null || sequence == null) {
            outline.notes.add("no sequence of %s is known, so %s could not be checked against it"
                    .formatted(protein, nameOf(given)));
        } else {
            String numbered = isoform == null ? sequence : isoform.sequence(sequence);
            given.forEach(change -> new SequenceCheck(protein, record, isoform).require(change));
            changes = given.stream().map(change -> change.spelledFrom(numbered)).toList();
        }
        for (SequenceChange change : changes) {
            Span span = isoform == null ? change.span() : canonical(change, isoform);
            if (change.effect() != SequenceChange.Effect.REPLACEMENT) {
                outline.missing.add(new Span(span.start(), Span.LAST_POSITION));
            } else {
                replace(outline, span, change.inserted(), change.stated());
            }
        }
        boolean spliced = isoform != null && !isoform.splices().isEmpty();
        Derived derived = outline.named((spliced ? protein + " " : "") + nameOf(changes), null);
        if (derived.product().residues().isEmpty()
                && derived.product().missing().isEmpty()) {
            throw new KnowledgeException(nameOf(changes) + " leaves the protein as it is");
        }
        if (sequence != null && derived.product().missingOf(new Span(1, sequence.length())) == sequence.length()) {
            throw new KnowledgeException(
                    nameOf(changes) + " leaves nothing of the protein; set its count to 0 in a model");
        }
        return derived;
    }

    private Span canonical(SequenceChange change, Isoform isoform) {
        String canonical = Objects.requireNonNull(sequence);
        Integer start = isoform.canonicalPosition(change.span().start(), canonical);
        Integer end = isoform.canonicalPosition(change.span().end(), canonical);
        if (start == null || end == null) {
            throw new KnowledgeException(
                    "%s cannot be modelled: it lies in residues that only %s has".formatted(change, isoform.id()));
        }
        return new Span(start, end);
    }

    private static String nameOf(List<SequenceChange> changes) {
        return changes.stream().map(SequenceChange::toString).collect(joining("+"));
    }
}
