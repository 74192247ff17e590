package bio.lode.corpus.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.grounding.Isoform.Splice;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.sentences.Traits;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductRequestTest {
    private static final String SEQUENCE = "MACDEFGHIKLNPQRSTVWY";
    private static final ProteinRecord RECORD = ProteinRecord.of("P00001", "ABC", SEQUENCE, List.of())
            .withIsoforms(List.of(
                    new Isoform("P00001-1", List.of("1"), List.of()),
                    new Isoform("P00000-1", List.of("2", "Short"), List.of(new Splice(new Span(2, 4), ""))),
                    new Isoform("P00001-2", List.of("2", "Short"), List.of(new Splice(new Span(2, 4), ""))),
                    new Isoform(
                            "P00001-3",
                            List.of("3"),
                            List.of(
                                    new Splice(new Span(2, 4), "GCE"),
                                    new Splice(new Span(8, 8), "HWW"),
                                    new Splice(new Span(15, 20), "RAA"))),
                    new Isoform("P00001-PRO_1", List.of("mature"), List.of(new Splice(new Span(1, 10), "")))));

    private static String derived(String line, @Nullable ProteinRecord record) {
        return ProductRequest.parse(line).stream()
                .flatMap(request -> request.derive(record).stream())
                .map(one -> one.product().name() + ": " + String.join(", ", Traits.of(one.product())))
                .collect(Collectors.joining(" & "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V18E p.V18E p.(V18E) p.Val18Glu p.(Val18Glu) v18e VAL18GLU V18delinsE | V18E: has E18
            R15* R15X R15Ter p.Arg15Ter p.(Arg15*) R15stop R15_S16delins*     | R15Ter: lacks all from 15 on
            R15fs R15Pfs*23 p.Arg15ProfsTer23 R15Ffs*? R15fsX4 R15Sfs          | R15fs: lacks all from 15 on
            E5_G7del E5–G7del delE5-G7 ΔE5-G7 5_7del E5_G7delEFG Glu5_Gly7del  | E5_G7del: lacks residues 5-7
            F6del ΔF6 p.Phe6del F6delF                                         | F6del: lacks residue 6
            E5_G7delinsS E5_G7delinsSer GLU5_GLY7DELINSSER E5_G7>S E5_G7delEFGinsS | E5_G7delinsS: lacks residues 5-7
            E5_G7delinsSER                                                     | E5_G7delinsSER: has S5, has E6, has R7
            E5_G7delinsAFA                                                     | E5_G7delinsAFA: has A5, has A7
            V18E+A2C A2C/V18E p.[Ala2Cys;Val18Glu] p.[(A2C;V18E)]              | A2C+V18E: has C2, has E18
            A2C+E5del+F6del+R15*                | A2C+E5del+F6del+R15Ter: has C2, lacks residues 5-6, lacks all from 15 on
            P00001-2 p00001-2 short             | P00001-2: lacks residues 2-4
            P00001-3                            | P00001-3: has G2, has E4, lacks residues 16-20
            WT wildtype P00001-1                | WT: wild type
            """)
    void allSpellingsGiveOneProduct(String spellings, String expected) {
        for (String spelling : spellings.split(" +", -1)) {
            assertThat(derived("ABC " + spelling, RECORD)).as(spelling).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ABC:p.V18E               | V18E: has E18
            ABC, V18E, V18K;         | V18E: has E18 & V18K: has K18
            ABC p.[A2C; V18E]        | A2C+V18E: has C2, has E18
            ABC A2C + V18E           | A2C+V18E: has C2, has E18
            P00001-2 P00001-PRO_1    | P00001-2: lacks residues 2-4 & P00001-PRO_1: lacks residues 1-10
            P00001-2 V15E            | P00001-2 V15E: has E18, lacks residues 2-4
            P00001-1 V18E            | V18E: has E18
            ABC isoforms | WT: wild type & P00001-2: lacks residues 2-4 & P00001-3: has G2, has E4, lacks residues 16-20
            """)
    void readsALine(String line, String expected) {
        assertThat(derived(line, RECORD)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ABC K18E          | which has V at 18, not K
            ABC E5_A7del      | which has G at 7, not A
            ABC E5_G7delEAG   | which has F at 6, not A
            ABC E5_G7delEF    | spans 3 residues, but lists 2
            ABC V21E          | only 20 residues
            ABC V15E          | It fits the numbering of P00000-1, P00001-2; in the canonical sequence that is V18E
            ABC V8E           | It fits the numbering of P00001-PRO_1; in the canonical sequence that is V18E
            P00001-2 D4E      | It fits the numbering of the canonical sequence
            P00001-3 W9A      | residues that only P00001-3 has
            P00001-9          | not among the isoforms
            ABC P00002-2      | not among the isoforms
            ABC E5_F6insA     | an insertion
            ABC E5_F6dup      | a duplication
            ABC *21Qext*5     | an extension
            ABC c.1799T>A     | nucleotides
            ABC 1799T>A       | nucleotides
            ABC V18=          | silent
            ABC V18V          | silent
            ABC M1V           | start codon
            ABC M1?           | unknown
            ABC M1*           | leaves nothing
            ABC X5_splice     | splicing
            ABC exon19del     | exons
            BCR::ABL1         | a fusion
            ABC V18E/K        | K' is no change
            ABC V18E 2        | 2' is no change
            ABC V18E+V18K     | cannot have both
            ABC R15*+V18E     | cannot have both
            ABC A2C;V18E      | one product or several
            ABC p.[A2C];[V18E] | two alleles
            ABC G7_E5del      | lies after
            ABC               | no product
            """)
    void refusesByName(String line, String cause) {
        assertThatThrownBy(() -> derived(line, RECORD))
                .isInstanceOf(KnowledgeException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void withoutASequenceItSaysThatNothingWasChecked() {
        ProductRequest.Derived derived =
                new ProductRequest("ABC", "K18E").derive(null).get(0);

        assertThat(derived.product().residues())
                .containsExactly(Residue.at('E', 18).inPlaceOf('K'));
        assertThat(derived.notes()).singleElement().asString().contains("could not be checked");
        assertThatThrownBy(() -> derived("P00001-2", null)).hasMessageContaining("are not known");
    }

    @Test
    void itTellsOfTheResiduesThatOnlyAnIsoformHas() {
        assertThat(new ProductRequest("P00001-3", "").derive(RECORD).get(0).notes())
                .singleElement()
                .asString()
                .contains("4 residues of its own");
    }
}
