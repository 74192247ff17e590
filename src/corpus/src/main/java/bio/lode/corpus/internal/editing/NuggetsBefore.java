package bio.lode.corpus.internal.editing;

import static java.util.Comparator.comparing;

import bio.lode.corpus.condition.Amendment;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Requirements;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A protein's nuggets as they were, to tell afterwards what a ruling has made of them. Their claims tell which is which. */
final class NuggetsBefore {
    final List<Amendment.Change> changes = new ArrayList<>();
    final List<Amendment.Unchanged> exempted = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final ActionGraph actionGraph;
    private final String accession;
    private final Map<Claim, Nugget> byClaim = Tables.map();

    NuggetsBefore(ActionGraph actionGraph, String accession) {
        this.actionGraph = actionGraph;
        this.accession = accession;
        for (Nugget nugget : read()) {
            claimsOf(nugget.id()).forEach(claim -> byClaim.put(claim, nugget));
        }
    }

    List<Nugget> read() {
        Entities entities = new Entities(actionGraph);
        return Stream.ofNullable(actionGraph.protoform(accession))
                .flatMap(protoform -> actionGraph.hierarchy().users(Vocabulary.ACTION_GRAPH, protoform))
                .map(id -> new NuggetReader(actionGraph, entities, id).nugget())
                .sorted(comparing(Nugget::sentence))
                .toList();
    }

    private Stream<Claim> claimsOf(GraphId nugget) {
        return Claim.allOf(actionGraph.hierarchy().attributes(nugget)).stream().map(Claim::substance);
    }

    void compareWithNow() {
        for (Nugget now : read()) {
            Map<GraphId, Nugget> origins = new HashMap<>();
            claimsOf(now.id())
                    .flatMap(claim -> Stream.ofNullable(byClaim.get(claim)))
                    .forEach(old -> origins.put(old.id(), old));
            compare(origins.values().stream().sorted(Sentences.ORDER).toList(), now);
        }
    }

    private void compare(List<Nugget> origins, Nugget now) {
        if (origins.size() > 1
                || origins.stream().anyMatch(old -> !old.sentence().equals(now.sentence()))) {
            List<String> before = origins.stream().map(Nugget::sentence).toList();
            changes.add(new Amendment.Change(
                    now.id(), before, now.sentence(), now.evidence().size()));
        }
        List<Rate> rates = origins.stream()
                .map(Nugget::rate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (origins.size() > 1 && rates.stream().anyMatch(rate -> !rate.equals(now.rate()))) {
            warnings.add("'%s' joins interactions with the rates %s, and has %s"
                    .formatted(now.sentence(), rates, Objects.toString(now.rate(), "the model's default")));
        }
        for (Flag flag : now.flags()) {
            if (origins.stream().noneMatch(old -> old.flags().contains(flag))) {
                if (flag.text().startsWith(Requirements.EXEMPTION)) {
                    exempted.add(new Amendment.Unchanged(now.id(), now.sentence(), Requirements.causeIn(flag.text())));
                } else if (!(flag instanceof Flag.DifferingRates)) {
                    warnings.add("'" + now.sentence() + "': " + flag.text());
                }
            }
        }
    }
}
