package bio.lode.kappa.script;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.engine.hierarchy.GraphId;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a program that uses only the libraries can do. */
class LibraryExampleTest {

    @Test
    void aProgramGoesFromAnInteractionToAScript() {
        Actor sh2 = Protoform.of("P62993", "GRB2").through(Region.named("SH2"));
        Actor pY = Protoform.of("P00533", "EGFR").through(Site.named("pY").with(Residue.at('Y', 1092)));

        Corpus corpus = Corpus.create();
        corpus.add(List.of(Statement.of(new Interaction.Binding(sh2, pY))), ProteinFacts.NONE, "me", Instant.now());
        corpus.define(
                Definition.of("GRB2", Product.named("WT"), Product.named("Grb3").without(Region.named("SH2"))));
        String kappa = Script.of(corpus.instantiate(Model.named("example"))).text();

        assertThat(kappa)
                .contains("EGFR(Y1092_phos{on}, pY1092[.]), GRB2(variant{WT}, SH2[.]) ->")
                .contains("// Corpus content " + corpus.contentDigest());
    }

    @Test
    void mergedBondsShareTheirKappaSiteAndSplitOnesDoNot() {
        Actor sh3 = Protoform.of("A").through(Region.named("SH3"));
        Actor b = Protoform.of("B").asActor();
        Corpus corpus = Corpus.create();
        List<GraphId> ids = corpus
                .add(
                        Stream.of(
                                        b,
                                        Protoform.of("C").asActor(),
                                        Protoform.of("B")
                                                .with(State.on("activity"))
                                                .asActor())
                                .map(partner -> Statement.of(new Interaction.Binding(sh3, partner)))
                                .toList(),
                        ProteinFacts.NONE,
                        "me",
                        Instant.now())
                .outcomes()
                .stream()
                .map(outcome -> ((Outcome.Accepted) outcome).nugget())
                .toList();
        Supplier<String> script =
                () -> Script.of(corpus.instantiate(Model.named("m"))).text();
        assertThat(script.get()).contains("%agent: A(SH3_B, SH3_C)");

        corpus.curation("me", Instant.now()).mergeActions(ids.get(0), ids.get(1));
        assertThat(script.get()).contains("%agent: A(SH3_B_C)");

        corpus.curation("me", Instant.now()).splitAction(List.of(ids.get(1)));
        assertThat(script.get()).contains("%agent: A(SH3_B, SH3_C)");
    }
}
