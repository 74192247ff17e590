package bio.lode.app.limits;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.PostgresUrl;
import bio.lode.app.Refusal;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.reference.ServiceAddresses;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Addresses and numbers, as variables and fields give them. They are only parsed; nothing connects to them. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SettingsFuzzTest {
    private static final String PASSWORD = "sesame";

    @Test
    void databaseUrls() {
        List<String> urls = List.of(
                "«postgresql://ada»:" + PASSWORD + "«%2F1@127.0.0.1:5432,[::1]/lode?sslmode=require»",
                "«jdbc:postgresql://localhost:5432/my%20lode?user=ada»&password=" + PASSWORD + "«+1&ssl»");
        Fuzzer.ofValues(600, urls, pieces -> {
            try {
                PostgresUrl url = PostgresUrl.parse(String.join("", pieces));
                assertThat(url + url.jdbcUrl()).doesNotContain(PASSWORD);
                assertThat(PostgresUrl.ofProperty(url.toProperty()).settings().keySet())
                        .isEqualTo(url.settings().keySet());
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageNotContaining(PASSWORD).hasNoCause();
            }
        });
    }

    @Test
    void addressesOfServices() {
        Fuzzer.ofTexts(
                300,
                List.of("http://127.0.0.1:8080/interpro/api/", "https://[::1]/a%20b"),
                text -> ServiceAddresses.parse(text).ifPresent(ServiceAddresses::isLoopback));
    }

    @Test
    void numbers() {
        List<String> numbers = List.of("1,500,000", "-12.0", "1e6", "0,25", "1 092", ".5E-3");
        for (Consumer<String> reader : List.<Consumer<String>>of(Typed::whole, Typed::decimal)) {
            Fuzzer.ofTexts(600, numbers, text -> {
                try {
                    reader.accept(text);
                } catch (NumberFormatException refusal) {
                    assertThat(refusal.getMessage()).contains("'").hasSizeLessThan(200);
                    Uses.assertClear(refusal.getMessage());
                }
            });
        }
    }
}
