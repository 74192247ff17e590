package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2_SH2;
import static bio.lode.corpus.Facts.SHC1;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.corpusOf;
import static bio.lode.corpus.Facts.phospho;
import static bio.lode.corpus.Facts.region;
import static bio.lode.corpus.Facts.sentences;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in families whose members differ too much for a state to be added. */
class DomainFamiliesTest {
    private static final Protoform READER = Protoform.of("P00001", "READER");
    private static final Residue UBIQUITIN = Residue.at('K', 48).with(State.off("ubiquitination"));

    private static Actor reader(String id) {
        return READER.through(Region.of(Descriptor.named("D").withInterproId(id)));
    }

    private static Nugget ubiquitination(Protoform ligase, Residue target) {
        return corpusOf(new Interaction.Modification(ligase.asActor(), EGFR.asActor(), target, true))
                .nuggets()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"IPR006020, 1", "PF00397, 1", "IPR023410, 2", "PF00498, 2", "IPR001487, 2"})
    void nothingIsAddedToABarePartnerAndOnlySomeDomainsMakeThemCompete(String id, int bonds) {
        Corpus corpus = corpusOf(binds(reader(id), EGFR.asActor()), binds(reader(id), SHC1.asActor()));

        assertThat(sentences(corpus)).containsExactly("D of READER binds SHC1", "EGFR binds D of READER");
        assertThat(corpus.nuggets())
                .allSatisfy(nugget -> assertThat(nugget.flagTexts()).isEmpty());
        assertThat(corpus.count(Kind.BND)).isEqualTo(bonds);
    }

    @ParameterizedTest
    @CsvSource({
        "IPR006020, Y, phosphorylation, pY10",
        "IPR023410, S, phosphorylation, pS10",
        "IPR023410, T, phosphorylation, pT10",
        "PF00498, T, phosphorylation, pT10",
        "IPR001487, K, acetylation, acK10"
    })
    void aStatedMotifIsRecognised(String id, char letter, String state, String site) {
        Residue residue = Residue.at(letter, 10).with(State.on(state));

        Corpus corpus = corpusOf(
                binds(reader(id), EGFR.with(residue).asActor()),
                binds(reader(id), SHC1.with(residue).asActor()));

        assertThat(corpus.count(Kind.BND)).isEqualTo(1);
        assertThat(corpus.nuggets())
                .flatMap(Nugget::inferred)
                .containsExactlyInAnyOrder(site + " of EGFR", site + " of SHC1");
    }

    @ParameterizedTest
    @CsvSource({"Src homology 2 domain, 1", "Src homology 3 domain, 0"})
    void srcHomologyThreeIsNoThirdSh2Domain(String name, int sites) {
        Corpus corpus = corpusOf(binds(READER.through(Region.named(name)), EGFR.asActor()));

        assertThat(corpus.count(Kind.SITE)).isEqualTo(sites);
    }

    @Test
    void anotherResidueIsNotTheMotif() {
        Corpus corpus =
                corpusOf(binds(reader("PF00498"), EGFR.with(phospho('Y', 10)).asActor()));

        assertThat(corpus.count(Kind.SITE)).isZero();
    }

    @Test
    void theDimerOf1433DoesNotTakeItsGroove() {
        Actor domain = reader("PF00244");

        assertThat(corpusOf(
                                binds(domain, domain),
                                binds(domain, SRC.with(phospho('S', 17)).asActor()))
                        .count(Kind.BND))
                .isEqualTo(2);
    }

    @Test
    void anSh2DomainNeedsItsPhosphotyrosineAlsoInAnotherBindingDomain() {
        assertThat(corpusOf(binds(GRB2_SH2, reader("PF00397"))).nuggets().get(0).inferred())
                .contains("Y phosphorylated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RING-type", "U-box", "HECT"})
    void aLigaseActsThroughItsDomainOnAnyResidueAndNeedsNoActivity(String name) {
        Protoform ligase = READER.with(region(name, 10, 50));

        for (Residue target : List.of(UBIQUITIN, Residue.at('M', 1).with(State.off("ubiquitination")))) {
            Nugget nugget = ubiquitination(ligase, target);
            assertThat(nugget.sentence()).startsWith(name + " of READER ubiquitinates EGFR");
            assertThat(nugget.flagTexts()).isEmpty();
        }
    }

    @Test
    void noDomainIsGuessedBetweenARingAndAHect() {
        Nugget nugget = ubiquitination(READER.with(region("RING", 10, 50)).with(region("HECT", 100, 400)), UBIQUITIN);

        assertThat(nugget.flagTexts()).singleElement().asString().contains("several HECT or RING domains");
    }
}
