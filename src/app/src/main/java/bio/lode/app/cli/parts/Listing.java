package bio.lode.app.cli.parts;

import bio.lode.app.report.Descriptions;
import bio.lode.corpus.Corpus;
import java.util.List;
import java.util.stream.Stream;

/** The things of a corpus that can be listed, one to a line. */
public enum Listing {
    INTERACTIONS,
    PROTEINS,
    DEFINITIONS,
    MODELS,
    RULINGS,
    FLAGS;

    public List<String> of(Corpus corpus) {
        Stream<String> lines = switch (this) {
            case INTERACTIONS -> corpus.nuggets().stream().map(Descriptions::inBrief);
            case PROTEINS -> corpus.proteins().stream().map(protein -> Descriptions.inBrief(protein.protoform()));
            case DEFINITIONS ->
                corpus.definitions().stream().flatMap(definition -> {
                    String protein = corpus.protein(definition.protein())
                            .map(known -> known.protoform().label())
                            .orElse(definition.protein());
                    return definition.products().stream().map(product -> protein + " " + Descriptions.of(product));
                });
            case MODELS ->
                corpus.models().stream()
                        .map(model -> model.name() + (model.description() == null ? "" : "  " + model.description()));
            case RULINGS -> corpus.rulings().stream();
            case FLAGS ->
                Stream.concat(
                        corpus.proteins().stream().flatMap(protein -> protein.flagTexts().stream()),
                        corpus.nuggets().stream()
                                .flatMap(nugget -> nugget.flagTexts().stream()
                                        .map(flag -> Descriptions.inBrief(nugget) + ": " + flag)));
        };
        return lines.toList();
    }
}
