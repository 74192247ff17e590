package bio.lode.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.engine.hierarchy.GraphId;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/** Makes a curator's edits at random. Many are refused, which must then change nothing. */
final class RandomEdits {
    private final Random random;
    private final RandomFacts facts;

    RandomEdits(Random random, RandomFacts facts) {
        this.random = random;
        this.facts = facts;
    }

    void editOnce(Corpus corpus, Instant time) {
        if (corpus.nuggetCount() == 0) {
            return;
        }
        try {
            if (random.nextBoolean()) {
                editNugget(
                        corpus.curation("curator", time),
                        facts.pick(corpus.nuggets()).id(),
                        facts.pick(corpus.nuggets()).id());
            } else {
                editProtein(corpus, corpus.curation("curator", time), facts.pick(corpus.proteins()));
            }
        } catch (KnowledgeException refused) {
            assertThat(corpus.faults()).isEmpty();
        }
    }

    private void editNugget(Curation curation, GraphId nugget, GraphId other) {
        switch (random.nextInt(7)) {
            case 0 -> curation.remove(List.of(nugget));
            case 1 -> curation.replace(nugget, facts.statement(), random.nextBoolean());
            case 2 -> curation.setRate(nugget, Rate.of(random.nextInt(3)));
            case 3 -> curation.describe(nugget, "text " + random.nextInt(3));
            case 4 -> curation.addEvidence(nugget, Evidence.from("curator", Integer.toString(random.nextInt(3))));
            case 5 -> curation.mergeActions(nugget, other);
            default -> curation.splitAction(List.of(nugget));
        }
    }

    private void editProtein(Corpus corpus, Curation curation, Anatomy protein) {
        List<GraphId> nugget =
                List.of(facts.pick(corpus.nuggetsOf(protein.protoform())).id());
        List<List<? extends Entity>> kinds = List.of(
                protein.parts(),
                protein.parts(),
                protein.residues(),
                protein.states(),
                corpus.proteins().stream().map(Anatomy::protoform).toList());
        List<? extends Entity> entities = facts.pick(kinds);
        if (entities.isEmpty()) {
            return;
        }
        Entity entity = facts.pick(entities);
        if (random.nextBoolean()) {
            curation.merge(entity, facts.pick(entities));
        } else if (entity instanceof Entity.PartNode part) {
            switch (random.nextInt(3)) {
                case 0 -> curation.locate(part, new Span(1 + random.nextInt(60), 80 + random.nextInt(60)));
                case 1 -> curation.rename(part, facts.pick(List.of("SH2", "kinase", "linker")));
                default -> curation.split(part, nugget, Descriptor.named(facts.pick(List.of("SH2", "other"))));
            }
        } else if (entity instanceof Entity.ResidueNode residue) {
            curation.split(residue, nugget, 69 + random.nextInt(4));
        } else if (entity instanceof Entity.StateNode state) {
            curation.split(state, nugget, "acetylation");
        } else {
            curation.split(protein.protoform(), nugget, "P00004");
        }
    }
}
