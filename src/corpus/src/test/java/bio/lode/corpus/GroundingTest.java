package bio.lode.corpus;

import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.phospho;
import static bio.lode.corpus.Facts.region;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.grounding.Grounded;
import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.grounding.Isoform.Splice;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.grounding.ProteinRecord.Aspect;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroundingTest {
    private static final String KINASE = "P00001";
    private static final String ADAPTOR = "P00002";
    private static final String OLD_ADAPTOR = "Q00002";

    /** Tyrosines at 10, 14 and 20. */
    private static final String SEQUENCE = "MAAAARAAAYAAAYAAAAAYAAVAAAAAAA";

    private static final String WITH_CATALYTIC_LOOP = "MAAAARAAAYAAAYAAAAAYRDLAARNAAA";

    /** It starts at the canonical 5, and ends in a tyrosine of its own at 22. */
    private static final Isoform SHORT = new Isoform(
            ADAPTOR + "-2", List.of("2"), List.of(new Splice(new Span(1, 4), ""), new Splice(new Span(26, 30), "YG")));

    private static final ProteinRecord.Domain KINASE_DOMAIN = new ProteinRecord.Domain(
            Descriptor.named("Protein kinase").withInterproId("IPR000719").at(3, 28), List.of());

    private static final ProteinRecord OF_ADAPTOR =
            ProteinRecord.of(ADAPTOR, "ADA", SEQUENCE, List.of()).withIsoforms(List.of(SHORT));
    private static final ProteinRecord OF_KINASE =
            ProteinRecord.of(KINASE, "KIN", WITH_CATALYTIC_LOOP, List.of(KINASE_DOMAIN));
    private static final ProteinFacts KNOWN =
            asked -> Map.of(KINASE, OF_KINASE, ADAPTOR, OF_ADAPTOR, OLD_ADAPTOR, OF_ADAPTOR);

    private static Interaction phosphorylation(Protoform substrate, int position) {
        return new Interaction.Modification(
                Protoform.of(KINASE).asActor(), substrate.asActor(), phospho('Y', position), true);
    }

    private static Interaction phosphorylation(String substrate, int position) {
        return phosphorylation(Protoform.of(substrate), position);
    }

    /** Grounds them before and after they are added, and requires the same corpus either way. */
    private static Corpus grounded(ProteinFacts facts, Interaction... interactions) {
        List<Statement> statements = Stream.of(interactions).map(Statement::of).toList();
        Corpus early = Corpus.create();
        early.add(statements, facts, "tester", NOW);
        Corpus late = Corpus.create();
        late.add(statements, ProteinFacts.NONE, "tester", NOW);
        late.ground(facts);
        assertThat(early.faults()).isEmpty();
        assertThat(late.faults()).isEmpty();
        assertThat(Contents.of(late)).isEqualTo(Contents.of(early));
        return early;
    }

    private static List<String> flagsOn(Corpus corpus, String protein) {
        return corpus.protein(protein).orElseThrow().flagTexts();
    }

    @Test
    void bareAccessionsGiveARuleAboutAnActiveKinaseDomain() {
        Nugget nugget = grounded(KNOWN, phosphorylation(ADAPTOR, 10)).nuggets().get(0);

        assertThat(nugget.sentence()).contains("KIN", "phosphorylates ADA at Y10");
        assertThat(nugget.inferred()).anyMatch(condition -> condition.endsWith("active"));
    }

    @Test
    void aPositionOnAnIsoformIsTheCanonicalOneAndStaysOnTheEvidence() {
        Corpus corpus = grounded(KNOWN, phosphorylation(ADAPTOR, 14), phosphorylation(ADAPTOR + "-2", 10));

        assertThat(corpus.nuggets()).singleElement().satisfies(nugget -> {
            assertThat(nugget.sentence()).contains("at Y14");
            assertThat(nugget.flagTexts()).isEmpty();
            assertThat(corpus.originalsOf(nugget))
                    .containsExactly(List.of(), List.of("stated for P00002-2", "Y10 of P00002-2 is Y14 of ADA"));
        });
    }

    @Test
    void aResidueThatDoesNotFitIsMappedIfAnIsoformExplainsIt() {
        Corpus corpus = grounded(KNOWN, phosphorylation(ADAPTOR, 16));

        Nugget nugget = corpus.nuggets().get(0);
        assertThat(nugget.sentence()).contains("at Y20");
        assertThat(corpus.originalsOf(nugget).get(0))
                .containsExactly("Y16 of ADA is read as Y20: it is numbered as in the isoform P00002-2");
        assertThat(flagsOn(corpus, "ADA")).isEmpty();
    }

    @Test
    void aResidueThatNothingExplainsKeepsItsRuleAndIsFlagged() {
        Corpus corpus = grounded(KNOWN, phosphorylation(ADAPTOR, 7));

        assertThat(corpus.nuggets().get(0).sentence()).contains("at Y7");
        assertThat(flagsOn(corpus, "ADA")).containsExactly("Y7 of ADA is A in the sequence; check the numbering");
    }

    @Test
    void aChoiceOfAminoAcidsIsNoConflictButAWrongOneHidesBehindNoRightOne() {
        Actor kinase = Protoform.of(KINASE).asActor();
        Function<String, Interaction> on = letters -> new Interaction.Modification(
                kinase,
                Protoform.of(ADAPTOR).asActor(),
                new Residue(letters, 20, true, State.on("phosphorylation"), null),
                true);

        assertThat(flagsOn(grounded(ProteinFacts.NONE, on.apply("STY"), on.apply("Y")), ADAPTOR))
                .isEmpty();
        assertThat(flagsOn(grounded(ProteinFacts.NONE, on.apply("ST"), on.apply("Y")), ADAPTOR))
                .hasSize(1);
        assertThat(flagsOn(grounded(KNOWN, on.apply("S"), on.apply("Y")), ADAPTOR))
                .containsExactly("S/Y20 of ADA is Y in the sequence; check the numbering");
    }

    @Test
    void twoExplanationsAreAQuestion() {
        Isoform chain = new Isoform(ADAPTOR + "-PRO_1", List.of(), List.of(new Splice(new Span(1, 8), "")));
        Corpus corpus = grounded(
                asked -> Map.of(ADAPTOR, OF_ADAPTOR.withIsoforms(List.of(SHORT, chain))), phosphorylation(ADAPTOR, 6));

        assertThat(corpus.nuggets().get(0).sentence()).contains("at Y6");
        assertThat(corpus.nuggets().get(0).flagTexts())
                .singleElement()
                .asString()
                .contains("may be Y10", "or Y14", "mature chain");
    }

    @Test
    void aResidueThatFitsBesideOneThatIsMappedIsDoubted() {
        Corpus corpus = grounded(KNOWN, phosphorylation(Protoform.of(ADAPTOR).with(phospho('Y', 10)), 16));

        assertThat(corpus.nuggets().get(0).flagTexts())
                .singleElement()
                .asString()
                .startsWith("Y10 of ADA is kept, but may be Y14");
    }

    @Test
    void aResidueThatOnlyAnIsoformHasIsNotTakenForACanonicalOne() {
        Corpus corpus = grounded(KNOWN, phosphorylation(ADAPTOR + "-2", 22));

        assertThat(corpus.protein("ADA").orElseThrow().residues())
                .singleElement()
                .satisfies(residue -> assertThat(residue.position()).isNull());
        assertThat(corpus.nuggets().get(0).flagTexts())
                .singleElement()
                .asString()
                .contains("Y22 of P00002-2 has no place");
    }

    @Test
    void aSpanOnAnIsoformIsMappedToo() {
        Corpus corpus = grounded(
                KNOWN,
                binds(
                        Protoform.of(ADAPTOR + "-2").through(region("tail", 11, 23)),
                        Protoform.of(KINASE).asActor()));

        assertThat(corpus.protein("ADA").orElseThrow().parts().get(0).span()).isEqualTo(new Span(15, 25));
    }

    @Test
    void aMappingThatWouldMakeAStatementContradictItselfIsNotMade() {
        Corpus corpus = grounded(KNOWN, phosphorylation(Protoform.of(ADAPTOR).with(phospho('Y', 20)), 16));

        assertThat(corpus.nuggets().get(0).sentence()).contains("at Y16");
        assertThat(corpus.nuggets().get(0).flagTexts())
                .singleElement()
                .asString()
                .contains("keeps its own");
    }

    @Test
    void aMutationIsRenumberedOrFlaggedByItsWildType() {
        Actor partner = Protoform.of(KINASE).asActor();
        Corpus corpus = grounded(
                KNOWN,
                binds(
                        Protoform.of(ADAPTOR)
                                .with(Residue.at('E', 19).inPlaceOf('V'))
                                .asActor(),
                        partner),
                binds(
                        Protoform.of(ADAPTOR)
                                .with(Residue.at('E', 3).inPlaceOf('W'))
                                .asActor(),
                        partner));

        assertThat(corpus.protein("ADA").orElseThrow().residues())
                .extracting(Entity::label)
                .containsExactly("E3", "E23");
        assertThat(flagsOn(corpus, "ADA"))
                .singleElement()
                .asString()
                .contains("said to have W at 3, but the sequence has A");
    }

    @Test
    void aCuratorCanOverruleAMapping() {
        Corpus corpus = grounded(KNOWN, phosphorylation(ADAPTOR, 16));

        corpus.curation("tester", NOW)
                .split(
                        corpus.protein("ADA").orElseThrow().residues().get(0),
                        List.of(corpus.nuggets().get(0).id()),
                        14);

        assertThat(corpus.nuggets().get(0).sentence()).contains("at Y14");
        assertThat(corpus.faults()).isEmpty();
    }

    @Test
    void aSecondaryAccessionIsThePrimaryOne() {
        Corpus corpus = grounded(KNOWN, phosphorylation(OLD_ADAPTOR, 10), phosphorylation(ADAPTOR, 10));

        assertThat(corpus.nuggets()).hasSize(1);
        assertThat(corpus.protein(OLD_ADAPTOR).orElseThrow().protoform().accession())
                .isEqualTo(ADAPTOR);
        assertThat(corpus.originalsOf(corpus.nuggets().get(0)).get(0)).containsExactly("stated for Q00002");
        assertThat(corpus.pending()).isEmpty();
    }

    @Test
    void aProteinStaysPendingUntilEverySourceHasAnswered() {
        ProteinRecord named = new ProteinRecord(
                KINASE,
                "KIN",
                null,
                List.of(),
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(Aspect.NAMES),
                List.of(),
                null);
        Corpus corpus = grounded(asked -> Map.of(KINASE, named), phosphorylation(ADAPTOR, 10));
        assertThat(corpus.pending()).containsExactly(KINASE, ADAPTOR);

        assertThat(corpus.ground(KNOWN)).isEqualTo(new Grounded(List.of(KINASE, ADAPTOR), List.of(), List.of()));
        assertThat(Contents.of(corpus)).isEqualTo(Contents.of(grounded(KNOWN, phosphorylation(ADAPTOR, 10))));
        assertThat(corpus.refresh(asked -> Map.of(KINASE, named)).changed())
                .as("poorer facts")
                .isEmpty();
    }

    @Test
    void onlyARefreshReplacesFactsAndItsDiffSaysWhatChanged() {
        Hierarchy hierarchy = new Hierarchy();
        Corpus corpus = Corpus.in(hierarchy);
        corpus.add(List.of(Statement.of(phosphorylation(ADAPTOR, 10))), KNOWN, "tester", NOW);
        ProteinFacts newer = asked -> Map.of(KINASE, ProteinRecord.of(KINASE, "KIN2", WITH_CATALYTIC_LOOP, List.of()));
        assertThat(corpus.ground(newer).changed()).isEmpty();

        Delta delta = hierarchy.atomically(() -> corpus.refresh(newer));

        assertThat(Contents.of(corpus))
                .isEqualTo(Contents.of(grounded(
                        asked -> Map.of(KINASE, newer.about(asked).get(KINASE), ADAPTOR, OF_ADAPTOR),
                        phosphorylation(ADAPTOR, 10))));
        assertThat(Versions.rewind(hierarchy, delta))
                .map(Object::toString)
                .contains(
                        "the reference facts of KIN2: symbol changed from KIN to KIN2, domain Protein kinase (3-28) removed")
                .anyMatch(line -> line.startsWith("KIN2 phosphorylates ADA at Y10: was"));
    }

    @Test
    void aWithdrawnEntryKeepsItsRulesAndIsFlagged() {
        Corpus corpus = grounded(KNOWN, phosphorylation(ADAPTOR, 10));
        List<Nugget> before = corpus.nuggets();

        Grounded result = corpus.refresh(asked -> Map.of(
                KINASE,
                ProteinRecord.bare(KINASE, List.of("P00008", "P00009")),
                ADAPTOR,
                ProteinRecord.bare(ADAPTOR, List.of())));

        assertThat(corpus.nuggets()).isEqualTo(before);
        assertThat(result.flags())
                .hasSize(2)
                .anyMatch(flag -> flag.contains("split P00001 into P00008 and P00009"))
                .anyMatch(flag -> flag.contains("deleted P00002"));
        assertThat(corpus.reference(ADAPTOR).orElseThrow().successors()).isEmpty();
    }

    @Test
    void positionsAgreeWithSplicingTheSequenceLetterByLetter() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            // Each canonical letter occurs once, so it shows where it has come from.
            String canonical = "abcdefghijklmnopqrstuvwxyz";
            List<Splice> splices = new ArrayList<>();
            for (int start = 1 + random.nextInt(8); start < 23; start += 4 + random.nextInt(8)) {
                String kept = random.nextBoolean() ? canonical.substring(start - 1, start) : "";
                splices.add(
                        new Splice(new Span(start, start + random.nextInt(4)), kept + "X".repeat(random.nextInt(4))));
            }
            Isoform isoform = new Isoform("P00001-2", List.of(), splices);
            String own = isoform.sequence(canonical);

            for (int position = 1; position <= own.length(); position++) {
                int origin = canonical.indexOf(own.charAt(position - 1)) + 1;
                assertThat(isoform.canonicalPosition(position, canonical))
                        .as("seed %d", seed)
                        .isEqualTo(origin == 0 ? null : origin);
            }
        }
    }
}
