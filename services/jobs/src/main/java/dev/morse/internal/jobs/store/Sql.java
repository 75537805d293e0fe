package dev.morse.internal.jobs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Conversions between columns and the values of the model. */
public final class Sql {
    private Sql() {}

    public static List<Integer> integers(ResultSet row, String column) throws SQLException {
        return List.of((Integer[]) row.getArray(column).getArray());
    }

    public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    static int[] array(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }

    static double seconds(Duration duration) {
        return duration.toMillis() / 1000.0;
    }

    /** PostgreSQL's text holds every character but NUL. */
    static String text(String value) {
        return value.replace('\0', '\uFFFD');
    }

    /** Holds a name until the transaction ends. */
    static void lock(Handle handle, String name) {
        handle.select("select 1 from pg_advisory_xact_lock(hashtextextended(?, 0))", name)
                .mapTo(Integer.class)
                .one();
    }
}
