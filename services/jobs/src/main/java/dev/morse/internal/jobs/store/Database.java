package dev.morse.internal.jobs.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** PostgreSQL. A transaction may run again after its commit seemed to fail, so each must be idempotent. */
public final class Database implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private final Address address;
    private final HikariDataSource pool;
    private final Jdbi jdbi;

    /** A JDBC URL and its credentials. */
    public record Address(String url, String user, String password) {
        public Connection connect() throws SQLException {
            return DriverManager.getConnection(url, user, password);
        }

        @Override
        public String toString() {
            return url.replaceFirst("\\?.*", "");
        }
    }

    /** The database did not answer for some seconds. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unavailable(Throwable cause) {
            super("the database does not answer: " + cause.getMessage(), cause);
        }
    }

    public Database(Address address, int connections) {
        HikariConfig config = new HikariConfig();
        config.setDriverClassName("org.postgresql.Driver");
        config.setJdbcUrl(address.url());
        config.setUsername(address.user());
        config.setPassword(address.password());
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(2000);
        config.setValidationTimeout(1000);
        config.setInitializationFailTimeout(-1);
        config.addDataSourceProperty("reWriteBatchedInserts", "true");
        config.addDataSourceProperty("ApplicationName", "morse");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        config.addDataSourceProperty("socketTimeout", "120");
        // A process that freezes inside a transaction must not keep its locks. And a plan that was made while a table
        // was small is kept while it grows, so it must use the indexes.
        config.setConnectionInitSql(
                "set idle_in_transaction_session_timeout = '15s'; set enable_seqscan = off; set jit = off");
        this.address = address;
        this.pool = new HikariDataSource(config);
        this.jdbi = Jdbi.create(pool);
    }

    public Address address() {
        return address;
    }

    /** The migrations, set up for this database. */
    public FluentConfiguration migrations() {
        return Flyway.configure(Database.class.getClassLoader())
                .dataSource(address.url(), address.user(), address.password())
                .failOnMissingLocations(true);
    }

    /** Brings the schema up to date, waiting a minute for a server that is still starting. */
    public void migrate() {
        migrations().connectRetries(60).connectRetriesInterval(1).load().migrate();
    }

    /** Statements that each stand alone. */
    public <T> T read(Function<Handle, T> work) {
        return retrying(() -> jdbi.withHandle(work::apply));
    }

    /** One transaction, on disk when this returns. */
    public <T> T commit(Function<Handle, T> work) {
        return retrying(() -> jdbi.inTransaction(work::apply));
    }

    public void change(Consumer<Handle> work) {
        commit(handle -> {
            work.accept(handle);
            return true;
        });
    }

    /** One transaction that a crash of the server may undo: for leases and the like, which the sweeper repairs. */
    public <T> T commitLightly(Function<Handle, T> work) {
        return commit(handle -> {
            handle.execute("set local synchronous_commit = off");
            return work.apply(handle);
        });
    }

    public boolean answers() {
        try (Connection connection = pool.getConnection()) {
            return connection.isValid(1);
        } catch (SQLException down) {
            return false;
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    private static <T> T retrying(Supplier<T> attempt) {
        long began = System.nanoTime();
        for (int tries = 1; ; tries++) {
            try {
                return attempt.get();
            } catch (JdbiException failure) {
                if (!isPassing(failure)) {
                    throw failure;
                }
                if (tries > 1 && System.nanoTime() - began > PATIENCE.toNanos()) {
                    throw new Unavailable(failure);
                }
                LockSupport.parkNanos(Math.min(tries * 20, 200) * 1_000_000L);
            }
        }
    }

    /** The SQL states of lost connections, deadlocks, exhausted resources and a server that stops or starts. */
    private static boolean isPassing(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLTransientException
                    || (cause instanceof SQLException sql
                            && String.valueOf(sql.getSQLState()).matches("(08|40|53|57|25P03).*"))
                    || Arrays.stream(cause.getSuppressed()).anyMatch(Database::isPassing)) {
                return true;
            }
        }
        return false;
    }
}
