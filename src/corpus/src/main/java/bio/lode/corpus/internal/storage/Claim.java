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
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One statement with one piece of its evidence, as a nugget keeps it.
 *
 * @param interaction as {@link StoredJson}; it is read only when the nugget has to be made anew or exported
 * @param sequence orders the claims of a nugget by when they were added
 */
public record Claim(
        String interaction,
        @Nullable Rate rate,
        @Nullable String description,
        @Nullable String annotation,
        Evidence evidence,
        long sequence) {

    private static final Value ABSENT = Value.of("");
    private static final Value NO_PUBLICATIONS = new Value.Tuple(List.of());
    private static final Map<Evidence.Status, Value> STATUSES = Stream.of(Evidence.Status.values())
            .collect(Collectors.toMap(status -> status, status -> Value.of(status.name())));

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
                ((Value.Whole) members.get(11)).number());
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
                Value.of(sequence)));
    }

    private static Value value(@Nullable String text) {
        return text == null ? ABSENT : Value.of(text);
    }

    private static @Nullable String text(Value value) {
        return value.equals(ABSENT) ? null : value.toString();
    }

    /** Equal for two claims that differ only in who added them and when, of which a nugget keeps the first. */
    public Claim substance() {
        return new Claim(interaction, rate, description, annotation, evidence.addedBy(null, null), 0);
    }

    public Claim at(long newSequence) {
        return new Claim(interaction, rate, description, annotation, evidence, newSequence);
    }

    public Interaction readInteraction() {
        return StoredJson.read(interaction, Interaction.class);
    }

    /** The different rates of the claims that support their nugget; the first is the one that holds. */
    public static List<Rate> ratesOf(Collection<Claim> claims) {
        return claims.stream()
                .filter(claim -> claim.evidence().status() != Evidence.Status.CONTRADICTED)
                .map(Claim::rate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Joins the claims that differ only in their evidence. */
    public static List<Statement> statementsOf(List<Claim> claims) {
        Map<Claim, List<Evidence>> evidence = new LinkedHashMap<>();
        for (Claim claim : claims) {
            Claim said = new Claim(
                    claim.interaction, claim.rate, claim.description, claim.annotation, Evidence.UNSOURCED, 0);
            evidence.computeIfAbsent(said, any -> new ArrayList<>()).add(claim.evidence);
        }
        List<Statement> statements = new ArrayList<>();
        evidence.forEach((said, support) -> statements.add(
                new Statement(said.readInteraction(), said.rate, said.description, said.annotation, support)));
        return statements;
    }
}
