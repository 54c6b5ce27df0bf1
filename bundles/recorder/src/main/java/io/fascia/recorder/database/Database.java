package io.fascia.recorder.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.jdbc4.JDBC4Connection;

/** One connection to the file, with the queries that reading and writing share. For one thread at a time. */
final class Database implements AutoCloseable {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";
    private static boolean loaded;

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    /** It goes round the {@code DriverManager}, which would keep this bundle's classes after an update. */
    Database(Path file, boolean readOnly) throws SQLException {
        var config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(5000);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        Properties properties = config.toProperties();
        String address = file.toUri().toString();
        connection = new JDBC4Connection("jdbc:sqlite:" + address, address, properties);
    }

    /** Unpacks SQLite's native code into a folder of ours, since a service may have no other. It can be tried again. */
    static synchronized void loadLibrary(Path folder) throws IOException {
        if (loaded) {
            return;
        }
        try (Stream<Path> leftOver = Files.list(Files.createDirectories(folder))) {
            for (Path file : leftOver.toList()) {
                Files.delete(file);
            }
            System.setProperty(FOLDER_PROPERTY, folder.toString());
            loaded = SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError failure) {
            throw new IOException(
                    "SQLite cannot be loaded from " + folder
                            + "; that folder needs 2 MB of room, and must not be mounted noexec",
                    failure);
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
        }
    }

    PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int index = 0; index < parameters.length; index++) {
            statement.setObject(index + 1, parameters[index]);
        }
        return statement;
    }

    /** Runs a statement that has no parameters to its end. */
    void run(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    OptionalLong number(String sql, Object... parameters) throws SQLException {
        try (ResultSet row = prepare(sql, parameters).executeQuery()) {
            return row.next() && row.getObject(1) != null ? OptionalLong.of(row.getLong(1)) : OptionalLong.empty();
        }
    }

    List<Chunk> chunks(String sql, Object... parameters) throws SQLException {
        List<Chunk> chunks = new ArrayList<>();
        try (ResultSet row = prepare(sql, parameters).executeQuery()) {
            while (row.next()) {
                chunks.add(Chunk.read(row));
            }
        }
        return chunks;
    }

    /** One signal's rows in a block, each found by its id. */
    List<Chunk> chunksOfBlock(long block, long signal) throws SQLException {
        return chunks(
                "WITH RECURSIVE ids(id) AS (VALUES (?) UNION ALL SELECT id + ? FROM ids WHERE id < ?) SELECT chunks.* FROM ids CROSS JOIN chunks ON chunks.id = ids.id",
                Schema.rowId(block, signal),
                Schema.rowId(1, 0),
                Schema.rowId(block + Schema.MINUTES_IN_BLOCK - 1, signal));
    }

    /** The first block that has rows from this minute on. */
    OptionalLong firstBlockFrom(long minute) throws SQLException {
        OptionalLong id = number("SELECT min(id) FROM chunks WHERE id >= ?", Schema.rowId(Math.max(0, minute), 0));
        return id.isPresent() ? OptionalLong.of(Schema.blockOf(Schema.minuteOfRow(id.getAsLong()))) : id;
    }

    Map<String, Long> signalIds() throws SQLException {
        Map<String, Long> ids = new TreeMap<>();
        try (ResultSet row = prepare("SELECT name, id FROM signals").executeQuery()) {
            while (row.next()) {
                ids.put(row.getString(1), row.getLong(2));
            }
        }
        return ids;
    }

    /** Answers false for a file that has no tables yet. */
    boolean hasSchema() throws SQLException {
        long version = number("PRAGMA user_version").orElse(0);
        if (version != 0 && version != Schema.VERSION) {
            throw new SQLException(
                    "it is in version " + version + " of its format; run the Fascia that wrote it, or move it away");
        }
        return version != 0;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
