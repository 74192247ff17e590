package bio.lode.importers.anatomy.internal;

import static java.util.Comparator.comparing;

import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.reference.internal.IsoformSequence;
import bio.lode.importers.reference.internal.ProteinEntry;
import bio.lode.importers.reference.internal.SequenceFeature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A protein's isoforms and mature chains, each as its differences from the canonical sequence. */
public final class Isoforms {
    private static final Comparator<String> BY_NUMBER =
            comparing(String::length).thenComparing(Comparator.naturalOrder());

    private Isoforms() {}

    /** By UniProt's splice features where they are there and fit, and else by alignment. */
    static List<Isoform> of(
            String accession,
            String sequence,
            List<ProteinEntry> entries,
            List<SequenceFeature> features,
            List<IsoformSequence> sequences) {
        SortedMap<String, Isoform> isoforms = new TreeMap<>(BY_NUMBER);
        Map<String, List<String>> names = new HashMap<>();
        for (ProteinEntry entry : entries) {
            for (ProteinEntry.NamedIsoform named : entry.isoforms()) {
                names.putIfAbsent(named.id(), named.names());
                spliced(named, sequence, features).ifPresent(isoform -> isoforms.putIfAbsent(named.id(), isoform));
            }
        }
        for (IsoformSequence given : sequences.stream()
                .sorted(comparing(one -> !one.origin().served()))
                .toList()) {
            isoforms.computeIfAbsent(
                    given.id(),
                    id -> new Isoform(
                            id, names.getOrDefault(id, given.names()), Splicing.between(sequence, given.sequence())));
        }
        for (SequenceFeature feature : features) {
            if (feature.type() == SequenceFeature.Type.CHAIN
                    && feature.id() != null
                    && feature.id().startsWith("PRO_")) {
                isoforms.computeIfAbsent(accession + "-" + feature.id(), id -> chain(id, feature, sequence.length()));
            }
        }
        return List.copyOf(isoforms.values());
    }

    /** The ids of the entry's isoforms that its own features do not describe, so that their sequences are needed. */
    public static List<String> undescribed(ProteinEntry entry) {
        String sequence = entry.sequence();
        return entry.isoforms().stream()
                .filter(named -> Accessions.base(named.id()).equals(entry.accession()))
                .filter(named -> sequence != null
                        && spliced(named, sequence, entry.features()).isEmpty())
                .map(ProteinEntry.NamedIsoform::id)
                .toList();
    }

    private static Optional<Isoform> spliced(
            ProteinEntry.NamedIsoform named, String sequence, List<SequenceFeature> features) {
        List<Isoform.Splice> splices = new ArrayList<>();
        for (String id : named.spliceIds()) {
            features.stream()
                    .filter(feature -> feature.type() == SequenceFeature.Type.SPLICE && id.equals(feature.id()))
                    .findFirst()
                    .flatMap(feature -> spliceOf(feature, sequence))
                    .filter(splice ->
                            splices.stream().allMatch(other -> other.span().overlap(splice.span()) == 0))
                    .ifPresent(splices::add);
        }
        boolean described = splices.size() == named.spliceIds().size() && splices.isEmpty() == named.canonical();
        return described ? Optional.of(new Isoform(named.id(), named.names(), splices)) : Optional.empty();
    }

    /** Empty if the sequence does not have the residues that the feature replaces. */
    private static Optional<Isoform.Splice> spliceOf(SequenceFeature feature, String sequence) {
        Span span = feature.span();
        String change = feature.description();
        boolean fits = span.end() <= sequence.length()
                && (change.isEmpty() || change.startsWith(sequence.substring(span.start() - 1, span.end()) + ">"));
        return fits
                ? Optional.of(new Isoform.Splice(span, change.substring(change.indexOf('>') + 1)))
                : Optional.empty();
    }

    private static Isoform chain(String id, SequenceFeature feature, int length) {
        List<Isoform.Splice> cuts = new ArrayList<>();
        if (feature.span().start() > 1) {
            cuts.add(new Isoform.Splice(new Span(1, feature.span().start() - 1), ""));
        }
        if (feature.span().end() < length) {
            cuts.add(new Isoform.Splice(new Span(feature.span().end() + 1, length), ""));
        }
        return new Isoform(id, feature.description().isEmpty() ? List.of() : List.of(feature.description()), cuts);
    }
}
