package dev.morse.internal.worker;

import dev.morse.internal.jobs.model.WorkOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps short jobs from waiting for long ones, though nobody knows beforehand which is which. Every run starts in
 * lane 0; when it outlasts the time slice of a lane it moves up to the next, at once if there is room and otherwise
 * through the queue. Each lane has places of its own, so a step that runs for hours holds up none of the lanes below.
 */
final class Lanes {
    static final List<Duration> SLICES =
            List.of(Duration.ofSeconds(2), Duration.ofSeconds(30), Duration.ofMinutes(10), Duration.ofHours(1));
    static final int TOP = SLICES.size() - 1;

    private final int threads;
    private final Function<WorkOrder, Occupant> starter;
    private final List<Set<Long>> waiting = new ArrayList<>();
    private final Map<Occupant, Place> places = new LinkedHashMap<>();
    private @Nullable Occupant helper;
    private long now;

    /** A run in progress, as the lanes see it. */
    interface Occupant {
        long run();

        /** It is in this lane now, and returns to it if it is given back. */
        void moveTo(int lane);

        /** Give the run back, dropping the step in progress. */
        void leaveNow();

        /** Give the run back after the step in progress. */
        void leaveSoon();
    }

    private record Place(int lane, long since) {}

    /** The starter begins work on an order and returns without waiting; {@link #left} follows when the work ends. */
    Lanes(int threads, Function<WorkOrder, Occupant> starter) {
        this.threads = threads;
        this.starter = starter;
        SLICES.forEach(slice -> waiting.add(new LinkedHashSet<>()));
    }

    synchronized void offer(WorkOrder order) {
        if (!order.help()) {
            waiting.get(Math.min(order.lane(), TOP)).add(order.run());
            fill();
        } else if (helper == null && !hasLongWork() && !isRunning(order.run())) {
            helper = starter.apply(order);
        }
    }

    synchronized void left(Occupant occupant) {
        places.remove(occupant);
        if (occupant == helper) {
            helper = null;
        }
        fill();
    }

    /** Lets time pass, and moves on whoever has outlasted a slice. */
    synchronized void advance(Duration passed) {
        now += passed.toMillis();
        for (Map.Entry<Occupant, Place> entry : places.entrySet()) {
            Occupant occupant = entry.getKey();
            int lane = entry.getValue().lane();
            if (now - entry.getValue().since() < SLICES.get(lane).toMillis()) {
                continue;
            }
            if (lane < TOP) {
                occupant.moveTo(lane + 1);
                if (hasRoom(lane + 1)) {
                    entry.setValue(new Place(lane + 1, now));
                } else {
                    occupant.leaveNow();
                }
            } else if (!waiting.get(TOP).isEmpty()) {
                occupant.leaveSoon();
            }
        }
        fill();
        if (helper != null && hasLongWork()) {
            helper.leaveSoon();
        }
    }

    private void fill() {
        for (int lane = 0; lane <= TOP; lane++) {
            for (Iterator<Long> runs = waiting.get(lane).iterator(); runs.hasNext() && hasRoom(lane); ) {
                long run = runs.next();
                // The order for a run that has just been given back may arrive before it has left.
                if (!isRunning(run)) {
                    runs.remove();
                    if (helper != null && helper.run() == run) {
                        helper.leaveSoon();
                    }
                    places.put(starter.apply(new WorkOrder(run, lane, false)), new Place(lane, now));
                }
            }
        }
    }

    private boolean hasRoom(int lane) {
        int room = lane == 0 ? Math.max(2, threads) : Math.max(1, threads / 2);
        return places.values().stream().filter(place -> place.lane() == lane).count() < room;
    }

    private boolean hasLongWork() {
        return places.values().stream().anyMatch(place -> place.lane() > 0);
    }

    private boolean isRunning(long run) {
        return places.keySet().stream().anyMatch(occupant -> occupant.run() == run);
    }
}
