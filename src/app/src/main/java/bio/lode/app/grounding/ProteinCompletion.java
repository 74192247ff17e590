package bio.lode.app.grounding;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Corpora;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.reference.Candidate;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers proteins for what a curator has begun to type, and says what is known about the one that is chosen. */
@Singleton
public final class ProteinCompletion {
    private static final int MOST_OFFERS = 20;

    private final Corpora corpora;
    private final Grounding grounding;

    /** Where an offer comes from. */
    public enum Provenance {
        CORPUS,
        LIBRARY,
        TYPED
    }

    /** The name and organism are there to tell it from the others. */
    public record Offer(Candidate protein, Provenance provenance) {}

    /**
     * What can be offered and checked on one protein.
     *
     * @param parts those that the corpus has
     */
    public record Background(@Nullable ProteinRecord reference, List<Entity.PartNode> parts) {}

    private record Named(Candidate protein, List<String> official, List<String> synonyms, String fullName) {
        static Named of(IndexedProtein indexed) {
            Entity.ProtoformNode protoform = indexed.protoform();
            Candidate protein =
                    new Candidate(protoform.accession(), protoform.symbol(), indexed.name(), indexed.taxon());
            return new Named(
                    protein,
                    List.of(folded(protoform.accession()), folded(protoform.label())),
                    indexed.synonyms().stream().map(ProteinCompletion::folded).toList(),
                    folded(Objects.toString(protein.name(), "")));
        }

        boolean beginsWith(String start) {
            return Stream.concat(official.stream(), synonyms.stream()).anyMatch(name -> name.startsWith(start))
                    || fullName.contains(start);
        }
    }

    ProteinCompletion(Corpora corpora, Grounding grounding) {
        this.corpora = corpora;
        this.grounding = grounding;
    }

    /** Those that are called just so, then those whose names begin so. It never uses the network. */
    public List<Offer> offers(String corpus, String branch, String typed) {
        String start = folded(typed);
        List<Named> known = known(corpus, branch, typed);
        Stream<Offer> ofCorpus = known.stream()
                .filter(named -> named.beginsWith(start))
                .map(named -> new Offer(named.protein(), Provenance.CORPUS));
        Stream<Offer> ofLibrary = start.isEmpty()
                ? Stream.empty()
                : grounding.library().symbolsFrom(start, MOST_OFFERS / 2).stream()
                        .flatMap(this::inLibrary);
        return distinct(
                Stream.of(called(known, typed).stream(), ofCorpus, ofLibrary).flatMap(Function.identity()));
    }

    /**
     * The one protein that a symbol, name or accession stands for. "GRB2 P62993" needs no reference data.
     *
     * @throws Refusal if none fits, or several do, which it lists
     */
    public Offer only(String corpus, String branch, String typed) {
        List<Offer> fitting = called(known(corpus, branch, typed), typed);
        if (fitting.size() > 1) {
            throw new Refusal("'%s' fits %s. Choose the one that you mean from the list"
                    .formatted(
                            Typed.trim(typed),
                            fitting.stream()
                                    .map(offer -> offer.protein().toString())
                                    .collect(joining(" and "))));
        }
        if (!fitting.isEmpty()) {
            return fitting.get(0);
        }
        try {
            String accession = grounding.inquiry().accession(typed, null);
            return byAccession(accession)
                    .orElse(new Offer(new Candidate(accession, null, null, null), Provenance.TYPED));
        } catch (Refusal unknown) {
            throw grounding.library().named(Typed.trim(typed), null).isEmpty()
                    ? new Refusal(
                            "no one protein called '%s' is known. Type it with its UniProt accession, as in GRB2 P62993"
                                    .formatted(Typed.trim(typed)),
                            unknown)
                    : unknown;
        }
    }

    /** Asks the services about an accession that is new, if Lode is online. */
    public Background about(String corpus, String branch, String id) {
        String accession = Accessions.base(Accessions.normalised(id));
        Background own = corpora.read(
                        corpus,
                        branch,
                        open -> new Background(open.reference(accession).orElse(null), partsOf(open, accession)))
                .value();
        return own.reference() != null || !Accessions.isAccession(accession)
                ? own
                : new Background(grounding.inquiry().about(Set.of(accession)).get(accession), own.parts());
    }

    /** At least those that have the text in one of their names. */
    private List<Named> known(String corpus, String branch, String typed) {
        return corpora.indexed(corpus, branch, index -> index.findProteins(typed)).value().stream()
                .map(Named::of)
                .toList();
    }

    private static List<Entity.PartNode> partsOf(Corpus corpus, String accession) {
        try {
            return corpus.protein(accession)
                    .filter(protein -> protein.protoform().accession().equals(accession))
                    .map(Anatomy::parts)
                    .orElse(List.of());
        } catch (KnowledgeException symbolOfOthers) {
            return List.of();
        }
    }

    private List<Offer> called(List<Named> known, String typed) {
        String name = folded(typed);
        if (name.isEmpty()) {
            return List.of();
        }
        List<Named> fitting =
                known.stream().filter(named -> named.official().contains(name)).toList();
        if (fitting.isEmpty()) {
            fitting = known.stream()
                    .filter(named ->
                            named.synonyms().contains(name) || named.fullName().equals(name))
                    .toList();
        }
        List<Offer> found = distinct(Stream.of(
                        fitting.stream().map(named -> new Offer(named.protein(), Provenance.CORPUS)),
                        inLibrary(Typed.trim(typed)),
                        byAccession(Typed.trim(typed)).stream())
                .flatMap(Function.identity()));
        return found.isEmpty() ? asTyped(typed).stream().toList() : found;
    }

    /** An accession, perhaps with a symbol before or after it. Of two that look like accessions, the second is. */
    private Optional<Offer> asTyped(String typed) {
        List<String> words = List.of(typed.replaceAll("[(),]", " ").strip().split("\\s+", -1));
        int last = words.size() - 1;
        int place = Accessions.isAccession(words.get(last)) ? last : 0;
        if (words.size() > 2 || !Accessions.isAccession(words.get(place))) {
            return Optional.empty();
        }
        String accession = Accessions.normalised(words.get(place));
        String symbol = last == 0 ? null : words.get(last - place);
        // A mistyped accession shows by the library's name for it.
        return byAccession(accession)
                .filter(offer -> offer.protein().symbol() != null)
                .or(() -> Optional.of(new Offer(new Candidate(accession, symbol, null, null), Provenance.TYPED)));
    }

    private Stream<Offer> inLibrary(String name) {
        return grounding.library().named(name, null).stream().map(protein -> new Offer(protein, Provenance.LIBRARY));
    }

    /** An isoform or chain keeps its suffix. */
    private Optional<Offer> byAccession(String typed) {
        String accession = Accessions.normalised(typed);
        boolean whole = accession.equals(Accessions.base(accession));
        return grounding
                .library()
                .record(accession)
                .map(record -> new Offer(
                        new Candidate(
                                whole ? record.accession() : accession, record.symbol(), record.name(), record.taxon()),
                        Provenance.LIBRARY));
    }

    private static List<Offer> distinct(Stream<Offer> offers) {
        Set<String> seen = new HashSet<>();
        return offers.filter(offer -> seen.add(offer.protein().accession()))
                .limit(MOST_OFFERS)
                .toList();
    }

    private static String folded(String name) {
        return Typed.trim(name).toUpperCase(Locale.ROOT);
    }
}
