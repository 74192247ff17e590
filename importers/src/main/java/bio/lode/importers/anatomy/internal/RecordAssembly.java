package bio.lode.importers.anatomy.internal;

import static java.util.Comparator.comparing;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.grounding.ProteinRecord.Aspect;
import bio.lode.corpus.interaction.Span;
import bio.lode.importers.reference.internal.DomainMatches;
import bio.lode.importers.reference.internal.Fact;
import bio.lode.importers.reference.internal.FactIndex;
import bio.lode.importers.reference.internal.IsoformSequence;
import bio.lode.importers.reference.internal.Origin;
import bio.lode.importers.reference.internal.ProteinEntry;
import bio.lode.importers.reference.internal.SequenceFeature;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the record of a protein. It settles on one sequence, and uses only the positions that count along that. */
public final class RecordAssembly {
    private final FactIndex index;
    private final List<Fact> facts;
    private final List<ProteinEntry> entries;
    private final @Nullable String sequence;
    private final @Nullable Integer length;

    private RecordAssembly(String accession, FactIndex index) {
        this.index = index;
        this.facts = index.about(accession);
        this.entries = Identity.believed(facts);
        List<ProteinEntry> newestFirst = entries.stream()
                .sorted(comparing(entry -> -entry.sequenceVersion()))
                .toList();
        this.sequence = Identity.first(newestFirst, ProteinEntry::sequence);
        Integer stated = sequence != null
                ? Integer.valueOf(sequence.length())
                : Identity.first(newestFirst, ProteinEntry::length);
        this.length = stated != null
                ? stated
                : Identity.first(FactIndex.only(DomainMatches.class, facts), DomainMatches::length);
    }

    /** By a primary or secondary base accession; empty if nothing is said of it. */
    public static Optional<ProteinRecord> of(String asked, FactIndex index) {
        Succession now = Succession.of(asked, index);
        if (now.successors() != null) {
            return Optional.of(ProteinRecord.bare(now.accession(), now.successors()));
        }
        RecordAssembly assembly = new RecordAssembly(now.accession(), index);
        return assembly.facts.isEmpty() && now.accession().equals(asked)
                ? Optional.empty()
                : Optional.of(assembly.record(Identity.of(now.accession(), assembly.facts, index)));
    }

    private ProteinRecord record(Identity identity) {
        List<ProteinEntry> annotated = annotated();
        List<DomainMatches> matches = matches();
        List<SequenceFeature> features = annotated.stream()
                .flatMap(entry -> entry.features().stream())
                .filter(feature -> fits(feature.span()))
                .distinct()
                .toList();
        NavigableMap<String, String> signatures = new TreeMap<>();
        entries.forEach(entry -> entry.signatures().forEach(signatures::putIfAbsent));
        List<DomainMatches.Hit> hits = matches.stream()
                .flatMap(some -> some.hits().stream())
                .distinct()
                .toList();
        NavigableSet<String> synonyms = new TreeSet<>(identity.synonyms());
        identity.symbols().stream().skip(1).forEach(synonyms::add);
        return new ProteinRecord(
                identity.accession(),
                identity.symbol(),
                identity.name(),
                List.copyOf(synonyms),
                identity.taxon(),
                sequence,
                Fusion.domains(new Sightings(index, signatures, length).of(features, hits)),
                sequence == null
                        ? List.of()
                        : Isoforms.of(
                                identity.accession(),
                                sequence,
                                annotated,
                                features,
                                FactIndex.only(IsoformSequence.class, facts)),
                knownSites(features),
                coverage(identity, annotated, matches),
                sources(matches),
                null);
    }

    private List<String> sources(List<DomainMatches> matches) {
        return Stream.concat(
                        entries.stream().map(ProteinEntry::origin),
                        matches.stream().map(DomainMatches::origin))
                .map(Origin::source)
                .toList();
    }

    /** The entries whose features count: a whole one alone, or else all parts. */
    private List<ProteinEntry> annotated() {
        List<ProteinEntry> fitting = entries.stream()
                .filter(entry -> entry.sequence() == null
                        ? agrees(entry.length())
                        : entry.sequence().equals(sequence))
                .filter(entry ->
                        entry.features().stream().allMatch(feature -> fits(feature.span())) || entry.sequence() != null)
                .toList();
        return isWhole(fitting) ? fitting.subList(0, 1) : fitting;
    }

    private static boolean isWhole(List<ProteinEntry> entries) {
        return !entries.isEmpty() && entries.get(0).kind() == ProteinEntry.Kind.WHOLE_ENTRY;
    }

    /** One match past the end shows that its source had another sequence. What the service found replaces files. */
    private List<DomainMatches> matches() {
        List<DomainMatches> all = FactIndex.only(DomainMatches.class, facts);
        Set<Origin> outdated = all.stream()
                .filter(some -> some.length() == null && !some.hits().stream().allMatch(hit -> fits(hit.span())))
                .map(DomainMatches::origin)
                .collect(Collectors.toSet());
        List<DomainMatches> fitting = all.stream()
                .filter(some -> some.length() == null ? !outdated.contains(some.origin()) : agrees(some.length()))
                .filter(some -> some.hits().stream().allMatch(hit -> fits(hit.span())))
                .toList();
        List<DomainMatches> served = fitting.stream()
                .filter(some -> some.origin().served() && !some.hits().isEmpty())
                .toList();
        return served.isEmpty() ? fitting : served;
    }

    private boolean agrees(@Nullable Integer otherLength) {
        return otherLength == null || otherLength.equals(length);
    }

    private boolean fits(Span span) {
        return length == null || span.end() <= length;
    }

    /** A cross-link within the chain joins the residues at its two ends. */
    private static List<ProteinRecord.KnownSite> knownSites(List<SequenceFeature> features) {
        return features.stream()
                .filter(feature -> feature.type() == SequenceFeature.Type.MODIFICATION)
                .flatMap(feature -> Stream.of(
                                feature.span().start(), feature.span().end())
                        .map(position -> new ProteinRecord.KnownSite(position, feature.description())))
                .distinct()
                .sorted(comparing(ProteinRecord.KnownSite::position)
                        .thenComparing(ProteinRecord.KnownSite::description))
                .toList();
    }

    private List<Aspect> coverage(Identity identity, List<ProteinEntry> annotated, List<DomainMatches> matches) {
        List<Aspect> coverage = new ArrayList<>();
        if (isWhole(entries) || !identity.symbols().isEmpty()) {
            coverage.add(Aspect.NAMES);
        }
        if (sequence != null) {
            coverage.add(Aspect.SEQUENCE);
        }
        if (isWhole(annotated)) {
            coverage.add(Aspect.FEATURES);
        }
        if (matches.stream().anyMatch(DomainMatches::complete)) {
            coverage.add(Aspect.DOMAINS);
        }
        return coverage;
    }
}
