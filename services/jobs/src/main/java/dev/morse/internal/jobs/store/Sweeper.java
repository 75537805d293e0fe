package dev.morse.internal.jobs.store;

import dev.morse.internal.jobs.model.Failure;
import dev.morse.internal.jobs.model.Run;
import dev.morse.internal.jobs.model.WorkOrder;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Repairs what a crash or a lost record leaves behind, and enforces time limits. Any number may run at once. */
public final class Sweeper {
    private static final int AT_A_TIME = 200;

    private Sweeper() {}

    /** Says whether it added to the outbox. */
    public static boolean sweep(Database database, Duration leaseTerm) {
        endOverdueJobs(database);
        boolean expired = expireLeases(database, leaseTerm);
        return database.commitLightly(Sweeper::resend) || expired;
    }

    private static void endOverdueJobs(Database database) {
        record Overdue(UUID id, String seconds) {}
        List<Overdue> jobs = database.read(handle -> handle.select("""
                select id, trim_scale(extract(epoch from time_limit))::text from job
                where state = 'running' and started_at + time_limit < now()
                """)
                .map((row, context) -> new Overdue(row.getObject(1, UUID.class), row.getString(2)))
                .list());
        for (Overdue job : jobs) {
            String message = "the job passed its time limit of " + job.seconds() + " s; submit it again to go on";
            database.commit(handle -> Jobs.stop(handle, job.id(), Failure.of(Failure.Cause.LIMIT, message)));
        }
    }

    /** After a restart of the database, workers get one term to renew their leases. */
    private static boolean expireLeases(Database database, Duration term) {
        List<Long> runs = database.read(handle ->
                handle.select("""
                select distinct run_id from lease
                where expires_at < now() and pg_postmaster_start_time() < now() - make_interval(secs => ?)
                """, Sql.seconds(term)).mapTo(Long.class).list());
        if (!runs.isEmpty()) {
            database.read(handle -> disconnectFrozen(handle, term));
        }
        for (long id : runs) {
            database.change(handle -> Runs.find(handle, id).ifPresent(run -> expire(handle, run)));
        }
        return !runs.isEmpty();
    }

    /** A worker that froze halfway through sending a statement keeps its locks, and no timeout of PostgreSQL sees it. */
    private static List<Boolean> disconnectFrozen(Handle handle, Duration term) {
        return handle.select("""
                select pg_terminate_backend(pid) from pg_stat_activity
                where application_name = 'morse' and datname = current_database() and usename = current_user
                and wait_event = 'ClientRead' and xact_start is not null and state_change < now() - make_interval(secs => ?)
                """, Sql.seconds(term) / 2).mapTo(Boolean.class).list();
    }

    private static void expire(Handle handle, Run run) {
        Computations.lock(handle, run.computation());
        List<Boolean> leaders = handle.select(
                        "delete from lease where run_id = ? and expires_at < now() returning leader", run.id())
                .mapTo(Boolean.class)
                .list();
        if (leaders.contains(true)) {
            Runs.leaderVanished(handle, run);
        }
    }

    /**
     * A run that no worker has taken is sent again: its record may be lost, or waiting on a busy worker. While the
     * outbox is stuck that would only fill it.
     */
    private static boolean resend(Handle handle) {
        List<WorkOrder> orders = handle.select("""
                update run set resend_at = now() + least(interval '20 seconds', interval '2 seconds' + (now() - created_at) / 10)
                where id in (select id from run where state = 'queued' and resend_at < now()
                             and (select count(*) from (select from outbox limit ?) as waiting) < ?
                             order by resend_at limit ? for no key update skip locked)
                returning id, lane
                """, AT_A_TIME, AT_A_TIME, AT_A_TIME)
                .map((row, context) -> new WorkOrder(row.getLong(1), row.getInt(2), false))
                .list();
        orders.forEach(order -> Outbox.add(handle, order));
        return !orders.isEmpty();
    }
}
