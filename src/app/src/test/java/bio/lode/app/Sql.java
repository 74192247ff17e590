package bio.lode.app;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.postgresql.Driver;
import org.sqlite.JDBC;

/** Reaches a database behind Lode's back, without checking references, to look at it or to damage it. */
public record Sql(String url, Properties settings) {

    public Sql(Home home) {
        this("jdbc:sqlite:" + home.database().toUri(), new Properties());
    }

    public boolean isPostgres() {
        return url.startsWith("jdbc:postgresql:");
    }

    public void execute(String sql, Object... arguments) throws SQLException {
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            statement.execute();
        }
    }

    public List<String> column(String query) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private Connection connect() throws SQLException {
        return isPostgres() ? new Driver().connect(url, settings) : JDBC.createConnection(url, settings);
    }
}
