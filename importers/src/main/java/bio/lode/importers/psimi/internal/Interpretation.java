package bio.lode.importers.psimi.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Evidence.Status;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.interaction.Unplaced.Blank;
import bio.lode.corpus.interaction.Unplaced.Cause;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.RecordSink;
import bio.lode.importers.internal.Finding;
import bio.lode.importers.psimi.internal.Observation.Mark;
import bio.lode.importers.psimi.internal.SkippedException.Reason;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Turns one observation into statements, whichever format it came in. */
final class Interpretation {
    static final int MOST_STATEMENTS = 1000;
    private static final int MOST_RANGES = 10_000;

    private final Observation observation;
    private final ImportSettings settings;
    private final Finding finding;
    private final IdentityHashMap<Participant, Partner> partners = new IdentityHashMap<>();
    private final Set<Statement> drafts = Tables.set();
    private final Map<String, Gap> gaps = new LinkedHashMap<>();
    private final List<Interaction> stated = new ArrayList<>();

    /** A protein that the record leaves open, and why. */
    record Gap(Blank blank, Cause cause, String explanation) {}

    private Interpretation(Observation observation, ImportSettings settings, Finding finding) {
        this.observation = observation;
        this.settings = settings;
        this.finding = finding;
    }

    /** Accounts to the sink for one record, also if it cannot be read. */
    static void account(Place place, Supplier<Observation> record, ImportSettings settings, RecordSink sink) {
        Finding finding = new Finding(place);
        try {
            new Interpretation(record.get(), settings, finding).interpret();
        } catch (SkippedException | KnowledgeException e) {
            String reason = e instanceof SkippedException skipped ? skipped.phrase() : "malformed record";
            finding.skip(sink, reason, String.valueOf(e.getMessage()));
            return;
        }
        finding.deliver(sink, settings);
    }

    /** What a record states, where no account is kept. */
    static List<Interaction> interactionsOf(Supplier<Observation> record, Place place) {
        try {
            Interpretation interpretation = new Interpretation(record.get(), ImportSettings.USUAL, new Finding(place));
            interpretation.interpret();
            return interpretation.stated;
        } catch (SkippedException | KnowledgeException e) {
            return List.of();
        }
    }

    private void interpret() {
        if (observation.is(Mark.NEGATIVE)) {
            throw new SkippedException(Reason.NEGATIVE_RESULT, "it says that the interaction does not happen");
        }
        if (observation.is(Mark.EXPANDED)) {
            throw new SkippedException(
                    Reason.EXPANDED_FROM_A_COMPLEX, "the pair was not observed, but made out of a larger set");
        }
        if (observation.participants().isEmpty()) {
            throw SkippedException.malformed("it has no participant");
        }
        long ranges = observation.participants().stream()
                .flatMap(participant -> participant.features().stream())
                .mapToLong(feature -> feature.ranges().size())
                .sum();
        if (ranges > MOST_RANGES) {
            throw new SkippedException(
                    Reason.OVERSIZED_RECORD, "its features have more than " + MOST_RANGES + " ranges");
        }
        Reactions reactions = new Reactions(this, observation);
        if (reactions.isReaction()) {
            reactions.state();
        } else {
            new Bindings(this, observation).state();
            reactions.stateResults();
        }
        if (!drafts.isEmpty()) {
            finding.add(new Unplaced(
                    gaps.values().iterator().next().cause(),
                    gaps.values().stream().map(Gap::explanation).distinct().collect(joining("; ")),
                    List.copyOf(drafts),
                    gaps.values().stream().map(Gap::blank).toList()));
        }
        observation.leftOut().forEach(finding::warn);
        finding.score(observation.score());
    }

    ImportSettings settings() {
        return settings;
    }

    Partner partner(Participant participant) {
        return partners.computeIfAbsent(participant, unused -> {
            Identity identity = Identity.of(participant.interactor(), settings.directory());
            finding.organism(identity.taxon());
            return new Partner(participant, identity, finding::warn);
        });
    }

    void warn(String message) {
        finding.warn(message);
    }

    /** Adds a statement or, if it has gaps, a draft for a curator. */
    void state(Interaction interaction, boolean shown, List<Gap> open) {
        stated.add(interaction);
        if (stated.size() > MOST_STATEMENTS) {
            throw new SkippedException(
                    Reason.OVERSIZED_RECORD, "it makes more than " + MOST_STATEMENTS + " statements");
        }
        Evidence evidence = observation.evidence();
        Statement statement = Statement.of(interaction)
                .withEvidence(
                        shown || evidence.status() != Status.OBSERVED
                                ? evidence
                                : evidence.withStatus(Status.INFERRED));
        if (open.isEmpty()) {
            finding.add(statement);
        } else {
            drafts.add(statement);
            open.forEach(gap -> gaps.putIfAbsent(gap.blank().name(), gap));
        }
    }

    /** A gap that any of the participants may fill. */
    Gap anyOf(String name, List<Participant> candidates, Cause cause, String explanation) {
        List<Protoform> protoforms = candidates.stream()
                .flatMap(candidate -> partner(candidate).asCandidates().stream())
                .distinct()
                .toList();
        return new Gap(new Blank(name, protoforms), cause, explanation);
    }

    static SkippedException notOfProteins(List<Participant> participants) {
        return new SkippedException(
                Reason.NOT_A_PROTEIN_INTERACTION,
                "no protein: "
                        + Observation.labels(participants.stream()
                                .filter(one -> !one.hasProtein())
                                .toList()));
    }
}
