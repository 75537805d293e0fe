package dev.morse.internal.jobs.store;

import dev.morse.internal.jobs.model.Lease;
import dev.morse.internal.jobs.model.Run;
import dev.morse.internal.jobs.model.State;
import dev.morse.internal.jobs.model.WorkOrder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Who may store for a run, and who is running which large step. Time is the database's alone. */
public final class Leases {
    private Leases() {}

    /**
     * Takes the lead of a queued run, or joins a running one as a helper. Nothing for a record that is late or repeated.
     *
     * @param token chosen beforehand, so that a repeated transaction finds the lease of the first
     */
    public static Optional<Lease> take(Handle handle, WorkOrder order, UUID token, String worker, Duration term) {
        Optional<Run> seen = Runs.find(handle, order.run());
        if (seen.isEmpty()
                || seen.get().state().ended()
                || !Computations.lock(handle, seen.get().computation())) {
            return Optional.empty();
        }
        Run run = Runs.find(handle, order.run()).orElseThrow();
        Lease lease = new Lease(token, run, !order.help());
        if (holds(handle, token)) {
            return Optional.of(lease);
        }
        if (order.help() ? run.state() != State.RUNNING : run.state() != State.QUEUED || run.lane() > order.lane()) {
            return Optional.empty();
        }
        handle.execute(
                "insert into lease values (?, ?, ?, ?, null, now() + make_interval(secs => ?))",
                token,
                run.id(),
                worker,
                lease.leader(),
                Sql.seconds(term));
        if (lease.leader()) {
            handle.execute("update run set state = 'running' where id = ?", run.id());
            handle.execute("""
                    update job set state = 'running', started_at = coalesce(started_at, now())
                    where run_id = ? and state = 'queued'
                    """, run.id());
        }
        return Optional.of(lease);
    }

    /** Extends a lease, and says whether its run is still wanted. */
    public static boolean renew(Handle handle, Lease lease, @Nullable String step, Duration term) {
        Optional<String> state = handle.select("""
                update lease set expires_at = now() + make_interval(secs => ?), step = ?
                from run where token = ? and run.id = run_id returning run.state
                """, Sql.seconds(term), step, lease.token())
                .mapTo(String.class)
                .findOne();
        return state.isPresent() && !State.of(state.get()).ended();
    }

    /** Claims a step that is neither stored nor claimed by another. */
    public static boolean claim(Handle handle, Lease lease, String step) {
        fence(handle, lease);
        long computation = lease.run().computation();
        int claimed = handle.execute("""
                insert into step_claim values (?, ?, ?)
                on conflict (computation_id, name) do update set token = excluded.token where step_claim.token = excluded.token
                """, computation, step, lease.token());
        // A claim goes in the transaction that stores its piece, so the piece is looked for afterwards.
        if (claimed == 1
                && !Pieces.storedAmong(handle, computation, List.of(step)).isEmpty()) {
            unclaim(handle, lease, List.of(step));
            return false;
        }
        return claimed == 1;
    }

    /** Whether one of these steps is neither stored nor claimed. */
    public static boolean isAnyOpen(Handle handle, long computation, List<String> steps) {
        return handle.select("""
                select exists (
                    select unnest(?::text[])
                    except select name from step_claim where computation_id = ?
                    except select name from piece where computation_id = ? and part = 0 and name = any (?))
                """, steps.toArray(String[]::new), computation, computation, steps.toArray(String[]::new))
                .mapTo(Boolean.class)
                .one();
    }

    static void unclaim(Handle handle, Lease lease, List<String> steps) {
        handle.execute(
                "delete from step_claim where token = ? and name = any (?)",
                lease.token(),
                steps.toArray(String[]::new));
    }

    /** Throws unless the lease stands, and keeps it standing until the transaction ends. */
    static void fence(Handle handle, Lease lease) {
        if (!holds(handle, lease.token())) {
            throw new Lease.Lost();
        }
    }

    static void fenceAndLock(Handle handle, Lease lease) {
        Computations.lock(handle, lease.run().computation());
        fence(handle, lease);
    }

    static void drop(Handle handle, UUID token) {
        handle.execute("delete from lease where token = ?", token);
    }

    private static boolean holds(Handle handle, UUID token) {
        return handle.select("select 1 from lease where token = ? for key share", token)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }
}
