package bio.lode.engine.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SpreadsheetsTest {
    @Test
    void onlyWhatCouldRunGetsAnApostrophe() {
        assertThat(Spreadsheets.inert("14-3-3 binds a=b; it's, -1")).isEqualTo("14-3-3 binds a=b; it's, -1");
        assertThat(Spreadsheets.inert("\u00A0=1;@x,=y\n＋z")).isEqualTo("'\u00A0=1;'@x,'=y\n'＋z");
    }

    @Test
    void noCellCanRunWhereverItIsSplitAndTheTextComesBack() {
        Random random = new Random(1);
        String signs = "=+-@'\" \t\r\n;,a";
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(7), 0, signs.length())
                    .mapToObj(at -> signs.substring(at, at + 1))
                    .collect(Collectors.joining());
            String inert = Spreadsheets.inert(text);
            assertThat(inert.split("[;\r\n]", -1)).noneMatch(cell -> cell.matches("[\\s\"]*[-=+@].*"));
            assertThat(inert).doesNotContain(",=");
            assertThat(Spreadsheets.restored(inert)).isEqualTo(text);
        }
    }
}
