package bio.lode.engine.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedTest {
    @Test
    void spacesOfAnyKindAreTrimmed() {
        assertThat(Typed.trim("\uFEFF\u00A0 a b\u202F\u200B\t\r\n")).isEqualTo("a b");
        assertThat(Typed.trim("\u3000 ")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5      | 0.5
            0,125    | 0.125
            1.000    | 1
            1,5E-03  | 0.0015
            1234,567 | 1234.567
            −2       | -2
            ０．５    | 0.5
            """)
    void aDecimalHasAPointOrAComma(String typed, double value) {
        assertThat(Typed.decimal("\u00A0" + typed + " ")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,000   | write 1.000 or 1000
            12,500  | write 12.500 or 12500
            1,000.5 | is not a number
            NaN     | is not a number
            0x10    | is not a number
            2d      | is not a number
            1e999   | too large or too small
            1e-999  | too large or too small
            """)
    void whatIsNoDecimalOrMayBeTwoIsRefused(String typed, String message) {
        assertThatThrownBy(() -> Typed.decimal(typed)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,092     | 1092
            1.092     | 1092
            10 000    | 10000
            1,000,000 | 1000000
            12.0      | 12
            12,00     | 12
            1e6       | 1000000
            -007      | -7
            0         | 0
            """)
    void aWholeNumberMayGroupItsThousands(String typed, long value) {
        assertThat(Typed.whole(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,000        | write 1 or 1000
            25.000       | write 25 or 25000
            1.5          | not a whole number
            1,000.000    | not a whole number
            1e-999999999 | not a whole number
            1e999999999  | too large
            """)
    void whatIsNoWholeNumberOrMayBeTwoIsRefused(String typed, String message) {
        assertThatThrownBy(() -> Typed.whole(typed)).hasMessageContaining(message);
    }
}
