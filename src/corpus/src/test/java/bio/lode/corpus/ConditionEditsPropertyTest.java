package bio.lode.corpus;

import static bio.lode.corpus.Facts.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.condition.Condition;
import bio.lode.corpus.condition.Involvement;
import bio.lode.corpus.condition.Selection;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.Delta;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConditionEditsPropertyTest {
    /** Edits, imports and other rulings in any order leave a corpus that its claims and rulings give. */
    @Test
    void randomEditsKeepTheCorpusSoundAndCanBeUndone() {
        int changing = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            RandomFacts facts = new RandomFacts(random);
            Map<String, ProteinRecord> known = random.nextBoolean() ? facts.references() : Map.of();
            Corpus edited = Corpus.create();
            for (int round = 0; round < 4; round++) {
                edited.add(facts.statements(5), asked -> known, "tester", NOW.plusSeconds(round));
                List<String> before = Contents.of(edited);
                Delta delta = edited.hierarchy.atomically(() -> editAtRandom(edited, facts, random));
                assertThat(edited.faults()).as("seed %d", seed).isEmpty();
                changing += before.equals(Contents.of(edited)) ? 0 : 1;
                Corpus undone = Facts.copyOf(edited);
                Versions.undo(undone, delta, List::<Delta>of, any -> any);
                assertThat(Contents.of(undone)).as("seed %d", seed).isEqualTo(before);
                new RandomEdits(random, facts).editOnce(edited, NOW);
                assertThat(edited.faults()).as("seed %d", seed).isEmpty();
            }
        }
        assertThat(changing).isGreaterThan(30);
    }

    private static void editAtRandom(Corpus edited, RandomFacts facts, Random random) {
        if (edited.nuggetCount() == 0) {
            return;
        }
        Nugget nugget = facts.pick(edited.nuggets());
        Molecule molecule = facts.pick(nugget.reaction().molecules());
        Entity own = facts.pick(
                placesOf(edited.protein(molecule.protoform().accession()).orElseThrow()));
        Entity other = facts.pick(placesOf(facts.pick(edited.proteins())));
        List<Condition> present = new ArrayList<>();
        molecule.bonds()
                .forEach(bond -> present.add(new Condition.OfPartner(
                        molecule.protoform(), bond.partner().molecule().protoform(), bond.bound())));
        molecule.states().stream()
                .filter(test -> !(test.state().carrier() instanceof Entity.ResidueNode))
                .forEach(test -> present.add(new Condition.OfState(
                        test.state().carrier(), new State(test.state().name(), test.on()))));
        molecule.residues().stream()
                .filter(test -> test.residue().position() != null)
                .forEach(test -> present.add(new Condition.OfResidue(new Residue(
                        test.aminoAcids(),
                        test.residue().position(),
                        test.present(),
                        test.present() && random.nextBoolean() ? State.on("phosphorylation") : null,
                        null))));
        try {
            Selection selection = new Selection(
                    Involvement.of(nugget.reaction()),
                    random.nextInt(3) == 0 ? own : molecule.protoform(),
                    random.nextInt(4) == 0 ? nugget : null);
            if (!present.isEmpty() && random.nextBoolean()) {
                edited.curation("tester", NOW).drop(selection, facts.pick(present));
            } else {
                edited.curation("tester", NOW)
                        .require(
                                selection,
                                facts.pick(List.of(
                                        new Condition.OfResidue(Facts.phospho('Y', 69 + random.nextInt(4))),
                                        new Condition.OfResidue(
                                                Residue.at('Y', 70).absent()),
                                        new Condition.OfState(own, new State("activity", random.nextBoolean())),
                                        new Condition.OfPartner(own, other, random.nextBoolean()))),
                                true);
            }
        } catch (KnowledgeException refused) {
            assertThat(refused).hasMessageNotContaining("well-formed");
        }
    }

    private static List<Entity> placesOf(Anatomy protein) {
        return Stream.<Entity>concat(Stream.of(protein.protoform()), protein.parts().stream())
                .toList();
    }
}
