package bio.lode.importers.shorthand.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShorthandTest {

    @ParameterizedTest
    @CsvSource({"Y1092,Y1092", "tyr-1092,Y1092", "Ser/Thr 202,S/T202", "Tyr,Y", "p.Val600Glu,V600E", "v600e/d,V600D/E"})
    void aResidueHasOneSpelling(String typed, String spelt) {
        assertThat(Shorthand.residue(typed).map(Shorthand::of)).contains(spelt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1092", "X12", "SH2", "V600X", "S/pT5", "S/", "Y10 Y20"})
    void otherTextIsNoResidue(String typed) {
        assertThat(Shorthand.residue(typed)).isEmpty();
    }

    @Test
    void publicationsAreIdsOrRefused() {
        assertThat(Shorthand.publications("1322798, doi:10.1000/x")).containsExactly("PMID:1322798", "DOI:10.1000/x");
        assertThatThrownBy(() -> Shorthand.publications("Smith, 2001")).hasMessageContaining("'Smith, 2001' is no");
    }
}
