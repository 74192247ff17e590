package bio.lode.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The PostgreSQL database that {@code LODE_DB_URL} names. No message, and not {@link #toString}, shows its password. */
public final class PostgresUrl {
    /** The configuration property that carries {@link #toProperty()} into Quarkus. */
    public static final String PROPERTY = "lode.postgres-url";

    private static final Pattern URL = Pattern.compile("(?<jdbc>jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
            + "(?<hosts>[^/?@]+)/(?<database>[^/?@&;=#\\s]+)(?:\\?(?<settings>.*))?");
    private static final Pattern HOST = Pattern.compile("(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::([1-9]\\d{0,4}))?");
    private static final Pattern SETTING = Pattern.compile("(\\w+)(?:=(.*))?");
    private static final int LAST_PORT = 65_535;

    private final String text;
    private final String address;
    private final Map<String, String> settings;

    private PostgresUrl(String text, String address, Map<String, String> settings) {
        this.text = text;
        this.address = address;
        this.settings = settings;
    }

    /** Takes JDBC's form and libpq's. The refusal of anything else does not quote it. */
    public static PostgresUrl parse(String text) {
        Matcher url = matched(URL, text.strip());
        for (String host : url.group("hosts").split(",", -1)) {
            String port = matched(HOST, host).group(1);
            if (port != null && Integer.parseInt(port) > LAST_PORT) {
                throw malformed();
            }
        }
        Map<String, String> settings = new HashMap<>();
        for (String name : List.of("user", "password")) {
            if (url.group(name) != null && !url.group(name).isEmpty()) {
                settings.put(name, decode(url.group(name)));
            }
        }
        for (String pair : Objects.toString(url.group("settings"), "").split("&", -1)) {
            if (!pair.isEmpty()) {
                Matcher setting = matched(SETTING, pair);
                String value = Objects.toString(setting.group(2), "");
                // Only JDBC takes a plus for a space.
                settings.put(setting.group(1), decode(url.group("jdbc") == null ? value : value.replace('+', ' ')));
            }
        }
        String database =
                URLEncoder.encode(decode(url.group("database")), UTF_8).replace("+", "%20");
        return new PostgresUrl(text, url.group("hosts") + "/" + database, settings);
    }

    public static PostgresUrl ofProperty(String value) {
        return parse(URLDecoder.decode(value, UTF_8));
    }

    /** All of it, password included, with no character that means something to the configuration. */
    public String toProperty() {
        return URLEncoder.encode(text, UTF_8);
    }

    /** Without the {@link #settings()}, since drivers quote the URL in their errors. */
    public String jdbcUrl() {
        return "jdbc:postgresql://" + address;
    }

    /** The user, the password and whatever else the URL gives the driver. */
    public Properties settings() {
        Properties properties = new Properties();
        properties.putAll(settings);
        return properties;
    }

    /** The hosts and the database. */
    @Override
    public String toString() {
        return address;
    }

    private static Matcher matched(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw malformed();
        }
        return matcher;
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException quotesTheText) {
            throw malformed();
        }
    }

    private static Refusal malformed() {
        return new Refusal("LODE_DB_URL is not a PostgreSQL URL. Write postgresql://USER:PASSWORD@HOST:PORT/DATABASE or"
                + " jdbc:postgresql://HOST:PORT/DATABASE?user=USER&password=PASSWORD, with %25, %26, %2F and %3F for"
                + " any %, &, / and ? in the password. Unset it to keep the data in the home folder");
    }
}
