package bio.lode.corpus.internal.storage;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.tables.internal.Tables;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One statement with one piece of its evidence, as a nugget keeps it.
 *
 * @param interaction as {@link StoredJson}; it is read only when the nugget has to be made anew or exported
 * @param sequence orders claims by when they were added
 */
public record Claim(
        String interaction,
        @Nullable Rate rate,
        @Nullable String description,
        @Nullable String annotation,
        Evidence evidence,
        long sequence,
        Verdict verdict) {

    private static final Value ABSENT = Value.of("");
    private static final Value NO_PUBLICATIONS = new Value.Tuple(List.of());
    private static final Map<Evidence.Status, Value> STATUSES = Stream.of(Evidence.Status.values())
            .collect(Collectors.toMap(status -> status, status -> Value.of(status.name())));

    /**
     * What a curator has set in place of what the sources say; null leaves it to them.
     *
     * @param rate as text; {@link #NO_RATE} leaves the nugget to the model's default
     */
    public record Verdict(@Nullable String rate, @Nullable String description) {
        public static final Verdict NONE = new Verdict(null, null);
        public static final String NO_RATE = "none";

        /** What holds for a nugget: the first that any of its claims has. */
        public static Verdict of(Collection<Claim> claims) {
            String rate = null;
            String description = null;
            for (Claim claim : claims) {
                rate = rate == null ? claim.verdict.rate : rate;
                description = description == null ? claim.verdict.description : description;
            }
            return new Verdict(rate, description);
        }
    }

    /** The sequence number from which the claims added at this time count up. */
    public static long firstSequenceAt(Instant time) {
        return time.toEpochMilli() * 1_000_000;
    }

    /** A claim for each different piece of a statement's evidence, which gets the author and time if it has none. */
    public static List<Claim> allOf(Statement statement, String author, Instant time, long firstSequence) {
        String interaction = StoredJson.write(statement.interaction());
        List<Claim> claims = new ArrayList<>(1);
        Set<Evidence> seen = Tables.set();
        for (Evidence given : statement.evidence()) {
            if (statement.evidence().size() == 1 || seen.add(given.addedBy(null, null))) {
                Evidence evidence = given.addedBy(
                        Objects.requireNonNullElse(given.author(), author),
                        Objects.requireNonNullElse(given.time(), time));
                claims.add(new Claim(
                        interaction,
                        statement.rate(),
                        statement.description(),
                        statement.annotation(),
                        evidence,
                        firstSequence + claims.size(),
                        Verdict.NONE));
            }
        }
        return claims;
    }

    /** The nugget's claims, in the order in which they were added. */
    public static List<Claim> allOf(Attributes nugget) {
        return nugget.values(Vocabulary.CLAIMS).stream()
                .map(value -> read(((Value.Tuple) value).members()))
                .sorted(comparing(Claim::sequence))
                .toList();
    }

    private static Claim read(List<Value> members) {
        String rate = text(members.get(1));
        Evidence evidence = new Evidence(
                text(members.get(4)),
                text(members.get(5)),
                ((Value.Tuple) members.get(6))
                        .members().stream().map(Value::toString).toList(),
                text(members.get(7)),
                Evidence.Status.valueOf(members.get(8).toString()),
                text(members.get(9)),
                members.get(10) instanceof Value.Whole time ? Instant.ofEpochMilli(time.number()) : null);
        return new Claim(
                members.get(0).toString(),
                rate == null ? null : Rate.parse(rate),
                text(members.get(2)),
                text(members.get(3)),
                evidence,
                ((Value.Whole) members.get(11)).number(),
                new Verdict(text(members.get(12)), text(members.get(13))));
    }

    public Value toValue() {
        List<String> publications = evidence.publications();
        return new Value.Tuple(List.of(
                Value.of(interaction),
                value(rate == null ? null : rate.toString()),
                value(description),
                value(annotation),
                value(evidence.source()),
                value(evidence.record()),
                publications.isEmpty()
                        ? NO_PUBLICATIONS
                        : new Value.Tuple(publications.stream().map(Value::of).toList()),
                value(evidence.text()),
                requireNonNull(STATUSES.get(evidence.status())),
                value(evidence.author()),
                evidence.time() == null ? ABSENT : Value.of(evidence.time().toEpochMilli()),
                Value.of(sequence),
                value(verdict.rate),
                value(verdict.description)));
    }

    private static Value value(@Nullable String text) {
        return text == null ? ABSENT : Value.of(text);
    }

    private static @Nullable String text(Value value) {
        return value.equals(ABSENT) ? null : value.toString();
    }

    /** What the source says, without who added it, when, or any verdict. A corpus has each substance once. */
    public Claim substance() {
        return new Claim(interaction, rate, description, annotation, evidence.addedBy(null, null), 0, Verdict.NONE);
    }

    public Claim at(long newSequence) {
        return new Claim(interaction, rate, description, annotation, evidence, newSequence, verdict);
    }

    public Claim with(Verdict newVerdict) {
        return new Claim(interaction, rate, description, annotation, evidence, sequence, newVerdict);
    }

    public Interaction readInteraction() {
        return StoredJson.read(interaction, Interaction.class);
    }

    /** The different rates that the sources give in support, in order; or the curator's, which ends the matter. */
    public static List<Rate> ratesOf(Collection<Claim> claims) {
        String decided = Verdict.of(claims).rate;
        if (decided != null) {
            return decided.equals(Verdict.NO_RATE) ? List.of() : List.of(Rate.parse(decided));
        }
        return claims.stream()
                .filter(claim -> claim.evidence().status() != Evidence.Status.CONTRADICTED)
                .map(Claim::rate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The rate that holds. */
    public static @Nullable Rate rateOf(Collection<Claim> claims) {
        return ratesOf(claims).stream().findFirst().orElse(null);
    }

    public static List<String> descriptionsOf(Collection<Claim> claims) {
        String decided = Verdict.of(claims).description;
        return decided != null
                ? List.of(decided)
                : claims.stream()
                        .map(Claim::description)
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** Joins the claims that differ only in their evidence. A verdict takes the place of what they say. */
    public static List<Statement> statementsOf(List<Claim> claims) {
        Verdict verdict = Verdict.of(claims);
        Rate decidedRate = rateOf(claims);
        Map<Claim, List<Evidence>> evidence = Tables.map();
        for (Claim claim : claims) {
            Rate rate = verdict.rate == null ? claim.rate : decidedRate;
            String description = verdict.description == null ? claim.description : verdict.description;
            Claim said = new Claim(
                    claim.interaction, rate, description, claim.annotation, Evidence.UNSOURCED, 0, Verdict.NONE);
            evidence.computeIfAbsent(said, any -> new ArrayList<>()).add(claim.evidence);
        }
        List<Statement> statements = new ArrayList<>();
        evidence.forEach((said, support) -> statements.add(
                new Statement(said.readInteraction(), said.rate, said.description, said.annotation, support)));
        return statements;
    }
}
