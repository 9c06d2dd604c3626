package org.geomlr.formats.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** A connection to a database file, with statements as single calls. */
record Sqlite(Connection connection) implements AutoCloseable {
    private static final int BUSY_MILLISECONDS = 5_000;

    /** Turns the current row into a value. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /**
     * Opens a file.
     *
     * @param parameters of an SQLite URI, such as {@code mode=ro}
     */
    static Sqlite open(Path file, String parameters) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setGetGeneratedKeys(false);
        return new Sqlite(config.createConnection("jdbc:sqlite:" + file.toUri() + "?" + parameters));
    }

    /** Removes a database with its logs, which SQLite would otherwise replay into the next file of that name. */
    static void delete(Path file) throws IOException {
        for (Path part : files(file)) {
            Files.deleteIfExists(part);
        }
    }

    /** Removes the logs that a vanished database has left. */
    static void deleteLogs(Path file) throws IOException {
        Files.deleteIfExists(beside(file, "-journal"));
        deleteWriteAheadLog(file);
    }

    static void deleteWriteAheadLog(Path file) throws IOException {
        Files.deleteIfExists(beside(file, "-wal"));
        Files.deleteIfExists(beside(file, "-shm"));
    }

    /** The files that hold the content of a database, whether or not they exist: itself and its two kinds of log. */
    static List<Path> files(Path file) {
        return List.of(file, beside(file, "-wal"), beside(file, "-journal"));
    }

    static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    /** Returns the number of rows changed. */
    int execute(String sql, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            statement.execute();
            return statement.getUpdateCount();
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            List<T> values = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    values.add(reader.read(rows));
                }
            }
            return values;
        }
    }

    long number(String sql, @Nullable Object... arguments) throws SQLException {
        return query(sql, row -> row.getLong(1), arguments).get(0);
    }

    boolean hasTable(String name) throws SQLException {
        return number("SELECT count(*) FROM sqlite_master WHERE name = ? COLLATE NOCASE", name) > 0;
    }

    static void bind(PreparedStatement statement, @Nullable Object... arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
    }

    /** The text in a column, empty for null. */
    static String text(ResultSet row, String column) throws SQLException {
        String text = row.getString(column);
        return text == null ? "" : text;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
