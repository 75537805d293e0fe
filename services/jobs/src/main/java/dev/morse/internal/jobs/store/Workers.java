package dev.morse.internal.jobs.store;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** The workers that have been heard from lately. */
public final class Workers {
    private Workers() {}

    /**
     * A live worker.
     *
     * @param partitions how many partitions of the work topic it consumes
     * @param steps the titles of the steps that it is running
     */
    public record Entry(String name, int threads, int partitions, Instant startedAt, List<String> steps) {}

    public static void report(Handle handle, String name, int threads, int partitions) {
        handle.execute("""
                insert into worker values (?, ?, ?)
                on conflict (name) do update set partitions = excluded.partitions, seen_at = now()
                """, name, threads, partitions);
    }

    /** Also forgets the workers that died without a word. */
    public static void leave(Handle handle, String name) {
        handle.execute("delete from worker where name = ? or seen_at < now() - interval '1 hour'", name);
    }

    public static List<Entry> live(Handle handle) {
        return handle.select("""
                select name, threads, partitions, started_at,
                       array(select step from lease where worker = name and step is not null) as steps
                from worker where seen_at > now() - interval '3 seconds' order by name
                """)
                .map((row, context) -> new Entry(
                        row.getString("name"),
                        row.getInt("threads"),
                        row.getInt("partitions"),
                        row.getObject("started_at", OffsetDateTime.class).toInstant(),
                        List.of((String[]) row.getArray("steps").getArray())))
                .list();
    }
}
