package bio.lode.app.modelling;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A kinase that needs K10 and gains a partner with E20, and a substrate that binds a reader once it is phosphorylated. */
final class SmallPathway {
    static final String KINASE = "P11111";
    static final String SUBSTRATE = "P22222";
    static final String READER = "P33333";

    final Corpus corpus = Corpus.create();

    SmallPathway() {
        Protoform kinase = Protoform.of(KINASE, "KIN");
        Protoform substrate = Protoform.of(SUBSTRATE, "SUB");
        Protoform reader = Protoform.of(READER, "READ");
        Residue phosphorylated = Residue.at('Y', 5).with(State.on("phosphorylation"));
        add(
                new Interaction.Modification(
                        kinase.with(Residue.at('K', 10)).asActor(), substrate.asActor(), phosphorylated, true),
                new Interaction.Binding(
                        substrate.with(phosphorylated).asActor(),
                        reader.through(Region.of(Descriptor.named("knob").withOrder(1)))),
                new Interaction.Binding(
                        kinase.with(Residue.at('E', 20).inPlaceOf('V')).asActor(),
                        reader.through(Region.of(Descriptor.named("knob").withOrder(2)))));
        corpus.define(Definition.of(
                KINASE,
                Product.WILD_TYPE,
                Product.named("K10A").with(Residue.at('A', 10)),
                Product.named("V20E").with(Residue.at('E', 20))));
    }

    void add(Interaction... interactions) {
        corpus.add(Stream.of(interactions).map(Statement::of).toList(), ProteinFacts.NONE, "ada", Instant.EPOCH);
    }

    static Model with(String name, String... products) {
        return Model.named(name).withDefinitions(new Model.ChosenProducts(KINASE, List.of(products)));
    }

    ExaminedModel examine(Model model) {
        return ExaminedModel.of(corpus.instantiate(model), Set.of());
    }
}
