package bio.lode.app.studio.interaction;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.limits.Fuzzer;
import bio.lode.corpus.nugget.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What is typed into the form for an interaction. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FormFuzzTest {
    @Test
    void theLineOfARegionOrSite() {
        List<String> lines = List.of("SH2 (60-152)", "pY1092", "tail Tyr-1092 1090..1095", "pS/T202", "(V600E)");
        Fuzzer.ofTexts(500, lines, text -> {
            for (Kind kind : List.of(Kind.REGION, Kind.SITE)) {
                PartInput part = new PartInput();
                part.type(text, kind);
                part.type(part.line(), kind);
                part.toSite();
            }
        });
    }

    @Test
    void theOtherFields() {
        String fields = "«P00533»«EGFR»«2»«IPR000719»«pY1092»«phosphorylation»«0,5 {2}»«PMID: 12; 10.1000/x»";
        Fuzzer.ofValues(500, List.of(fields), typed -> {
            StatementInput form = new StatementInput();
            form.shape = StatementInput.Shape.SELF_MODIFICATION;
            form.first.id = typed.get(1);
            form.first.symbol = typed.get(3);
            form.ownRegion.type("tail", Kind.REGION);
            form.ownRegion.order = typed.get(5);
            form.ownRegion.interproIds = List.of(typed.get(7));
            form.residue = typed.get(9);
            form.state = typed.get(11);
            form.rate = typed.get(13);
            form.evidence.get(0).publications = typed.get(15);

            assertThat(StatementInput.of(form.toStatement()).toStatement()).isEqualTo(form.toStatement());
        });
    }
}
