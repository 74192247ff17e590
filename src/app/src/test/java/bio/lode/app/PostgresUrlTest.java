package bio.lode.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresUrlTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "postgres://ada:secret@db.example/lode                        | db.example/lode  | secret",
                "postgresql://ada:a%2Fb+c@d:$@[::1]:5433/lode?sslmode=require | [::1]:5433/lode  | a/b+c@d:$",
                "postgresql://one,two:1/my%20data?user=ada&password=a+b       | one,two:1/my%20data | a+b",
                "jdbc:postgresql://db:5432/lode?user=ada&password=a+b@c%26&ssl | db:5432/lode    | a b@c&"
            })
    void bothFormsAreReadAndThePasswordIsKeptApart(String text, String address, String password) {
        PostgresUrl url = PostgresUrl.ofProperty(PostgresUrl.parse(text).toProperty());

        assertThat(url).hasToString(address);
        assertThat(url.jdbcUrl()).isEqualTo("jdbc:postgresql://" + address);
        assertThat(url.settings()).containsEntry("user", "ada").containsEntry("password", password);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "secret",
                "mysql://ada:secret@db/lode",
                "jdbc:postgresql:lode?password=secret",
                "postgres://ada:secret@db",
                "postgres://ada:secret@/lode",
                "postgres://ada:secret/lode",
                "postgres://ada:secret@db:70000/lode",
                "postgres://ada:1/secret@db/lode",
                "postgres://ada:1/secret?x@db/lode",
                "postgres://ada:%secret@db/lode",
                "jdbc:postgresql://db/lode&password=secret"
            })
    void aWrongUrlIsRefusedWithoutBeingQuoted(String text) {
        assertThatThrownBy(() -> PostgresUrl.parse(text))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("LODE_DB_URL is not a PostgreSQL URL")
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }
}
