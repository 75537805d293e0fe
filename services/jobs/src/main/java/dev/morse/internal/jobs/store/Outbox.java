package dev.morse.internal.jobs.store;

import dev.morse.internal.jobs.model.WorkOrder;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Records for Kafka, written in the transaction that makes them true. */
public final class Outbox {
    private static final int QUOTED = 2000;

    private Outbox() {}

    /** A record for the work topic or, if dead, the dead-letter topic. */
    public record Entry(boolean dead, String payload) {}

    static void add(Handle handle, WorkOrder order) {
        handle.execute("insert into outbox (dead, payload) values (false, ?)", order.json());
    }

    public static void addDead(Handle handle, String record, String reason) {
        String quoted = record.length() > QUOTED ? record.substring(0, QUOTED) : record;
        handle.execute(
                "insert into outbox (dead, payload) values (true, json_build_object('record', ?::text, 'reason', ?::text))",
                Sql.text(quoted),
                Sql.text(reason));
    }

    /** Takes the oldest entries. They come back unless the transaction commits. */
    public static List<Entry> take(Handle handle, int limit) {
        return handle.select("""
                with taken as (
                    delete from outbox where id in (select id from outbox order by id limit ? for update skip locked)
                    returning id, dead, payload)
                select dead, payload from taken order by id
                """, limit)
                .map((row, context) -> new Entry(row.getBoolean(1), row.getString(2)))
                .list();
    }
}
