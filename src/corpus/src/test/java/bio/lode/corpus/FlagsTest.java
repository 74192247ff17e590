package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2;
import static bio.lode.corpus.Facts.SHC1;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.add;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.corpusOf;
import static bio.lode.corpus.Facts.phosphorylates;
import static bio.lode.corpus.Facts.region;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Nugget;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlagsTest {
    @Test
    void anAmbiguousRegionIsTheOneWithoutASpan() {
        Corpus corpus = corpusOf(
                binds(GRB2.through(region("SH3", 1, 58)), EGFR.asActor()),
                binds(GRB2.through(region("SH3", 156, 215)), SHC1.asActor()),
                binds(GRB2.through(Region.named("SH3")), SRC.asActor()));

        assertThat(corpus.protein("GRB2").orElseThrow().flags())
                .singleElement()
                .isInstanceOfSatisfying(
                        Flag.AmbiguousPart.class,
                        flag -> assertThat(flag.part().span()).isNull());
    }

    @Test
    void aNumberingFlagNamesItsResidue() {
        Corpus corpus = corpusOf(
                phosphorylates(SRC.asActor(), SHC1, 'Y', 349),
                phosphorylates(SRC.asActor(), SHC1, 'Y', 427),
                phosphorylates(EGFR.asActor(), SHC1, 'S', 427));

        assertThat(corpus.protein("SHC1").orElseThrow().flags())
                .singleElement()
                .isInstanceOfSatisfying(
                        Flag.Misnumbered.class,
                        flag -> assertThat(flag.residue().position()).isEqualTo(427));
    }

    @Test
    void differingRatesAreInTheOrderInWhichTheyCame() {
        Corpus corpus = Corpus.create();
        Statement binding = Statement.of(binds(GRB2.asActor(), EGFR.asActor()));
        add(corpus, binding.withRate(Rate.of(2)));
        add(corpus, binding.withRate(Rate.of(1)));

        Nugget nugget = corpus.nuggets().get(0);
        assertThat(nugget.flags()).containsExactly(new Flag.DifferingRates(List.of(Rate.of(2), Rate.of(1))));
        assertThat(nugget.flagTexts()).containsExactly("it is given the rates 2 and 1; the first stays");
    }
}
