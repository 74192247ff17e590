package bio.lode.corpus.internal.query;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.query.Datum.Vertex;
import bio.lode.engine.query.Label;
import bio.lode.engine.query.Property;
import bio.lode.engine.query.Property.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Nuggets and their evidence as labels. */
final class NuggetLabels {
    private static final int NODES_OF_A_NUGGET = 10;
    private static final List<String> STATUSES =
            Stream.of(Evidence.Status.values()).map(NuggetLabels::wordFor).toList();

    private final Vertices vertices;

    NuggetLabels(Vertices vertices) {
        this.vertices = vertices;
    }

    Label nuggets() {
        List<Property> properties = new ArrayList<>();
        properties.add(Properties.text("sentence", vertex -> nugget(vertex).sentence()));
        properties.add(Properties.text(
                        "kind",
                        vertex -> vertices.cast(Vertices.nuggetOf(vertex)).kind())
                .among(List.of(Cast.MOD, Cast.BIND, Cast.UNBIND)));
        properties.addAll(ofTargets());
        properties.addAll(ofClaims());
        properties.add(Properties.texts("flags", vertex -> nugget(vertex).flagTexts().stream()));
        properties.add(Properties.id("id", Vertices.NUGGET, id -> vertices.actionGraph.isNugget(GraphId.of(id))));
        return new Label(
                Vertices.NUGGET,
                "one interaction, with its conditions",
                () -> all().stream().map(Vertices::of),
                () -> all().size(),
                vertex -> NODES_OF_A_NUGGET,
                vertex -> nugget(vertex).sentence(),
                properties);
    }

    private List<Property> ofTargets() {
        return List.of(
                ofTarget("state", ValueType.TEXT, target -> Stream.of(Value.of(target.name()))),
                ofTarget("value", ValueType.TRUTH, target -> Stream.of(Value.of(target.value()))),
                ofTarget(
                        "residue",
                        ValueType.TEXT,
                        target -> target.aminoAcids().isEmpty() && target.position() == null
                                ? Stream.empty()
                                : Stream.of(Value.of(Residue.name(target.aminoAcids(), target.position())))),
                ofTarget(
                                "aa",
                                ValueType.TEXT,
                                target -> target.aminoAcids()
                                        .chars()
                                        .mapToObj(letter -> Value.of(Character.toString(letter))))
                        .withMany(),
                ofTarget(
                        "loc",
                        ValueType.NUMBER,
                        target ->
                                Stream.ofNullable(target.position()).map(position -> Value.of(position.longValue()))));
    }

    private Property ofTarget(String name, ValueType type, Function<Cast.Target, Stream<Value>> values) {
        return Property.of(name, type, vertex -> {
            Cast.Target target = vertices.cast(Vertices.nuggetOf(vertex)).target();
            return target == null ? List.of() : values.apply(target).toList();
        });
    }

    private List<Property> ofClaims() {
        return List.of(
                Properties.text("rate", vertex -> Objects.toString(Claim.rateOf(claims(vertex)), "")),
                Properties.texts("description", vertex -> Claim.descriptionsOf(claims(vertex)).stream()),
                Properties.texts(
                        "publications",
                        vertex -> evidenceOf(vertex)
                                .filter(evidence -> evidence.status() != Evidence.Status.CONTRADICTED)
                                .flatMap(evidence -> evidence.publications().stream())),
                Properties.texts(
                        "source",
                        vertex -> evidenceOf(vertex).flatMap(evidence -> Stream.ofNullable(evidence.source()))),
                Properties.texts("status", vertex -> evidenceOf(vertex).map(evidence -> wordFor(evidence.status())))
                        .among(STATUSES),
                Properties.truth("refuted", vertex -> vertices.isRefuted(Vertices.nuggetOf(vertex))));
    }

    Label evidence() {
        Function<Vertex, Evidence> of = vertices::evidence;
        return new Label(
                Vertices.EVIDENCE,
                "one source's word for or against an interaction",
                () -> all().stream().flatMap(vertices::evidenceOf),
                () -> 2 * all().size(),
                vertex -> 1,
                vertex -> nameOf(of.apply(vertex)),
                List.of(
                        Properties.text("source", vertex -> of.apply(vertex).source()),
                        Properties.text("record", vertex -> of.apply(vertex).record()),
                        Properties.texts("publications", vertex -> of.apply(vertex).publications().stream()),
                        Properties.text("text", vertex -> of.apply(vertex).text()),
                        Properties.text(
                                        "status",
                                        vertex -> wordFor(of.apply(vertex).status()))
                                .among(STATUSES),
                        Properties.text("author", vertex -> of.apply(vertex).author()),
                        Properties.text(
                                "time",
                                vertex -> Objects.toString(of.apply(vertex).time(), ""))));
    }

    private static String nameOf(Evidence evidence) {
        String name = Stream.concat(Stream.of(evidence.source(), evidence.record()), evidence.publications().stream())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return name.isEmpty() ? "no source given" : name;
    }

    private static String wordFor(Evidence.Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    private Collection<GraphId> all() {
        return vertices.hierarchy.typedBy(ACTION_GRAPH);
    }

    private Nugget nugget(Vertex vertex) {
        return vertices.nugget(Vertices.nuggetOf(vertex));
    }

    private List<Claim> claims(Vertex vertex) {
        return vertices.claims(Vertices.nuggetOf(vertex));
    }

    private Stream<Evidence> evidenceOf(Vertex nugget) {
        return claims(nugget).stream().map(Claim::evidence);
    }
}
