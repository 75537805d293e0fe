package dev.morse.internal.jobs;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that repeats one action, at intervals or when woken, and outlives every failure of it. */
public final class Loop implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Loop.class);

    private final Semaphore bell = new Semaphore(0);
    private final Duration interval;
    private final Action action;
    private final Thread thread;
    private volatile boolean closed;
    private boolean failing;

    @FunctionalInterface
    public interface Action {
        void run() throws Exception;
    }

    public Loop(String name, Duration interval, Action action) {
        this.interval = interval;
        this.action = action;
        this.thread = new Thread(this::repeat, "morse-" + name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void wake() {
        bell.release();
    }

    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat() {
        while (!closed) {
            try {
                once();
                bell.tryAcquire(interval.toMillis(), TimeUnit.MILLISECONDS);
                bell.drainPermits();
            } catch (InterruptedException e) {
                return;
            } catch (OutOfMemoryError e) {
                // Even the report found no memory. The computation that took it is being stopped.
                failing = true;
            }
        }
    }

    /** An outage is reported once, not at every attempt. */
    private void once() throws InterruptedException {
        try {
            action.run();
            failing = false;
        } catch (Exception | Error e) {
            if (!failing && !closed) {
                LOG.warn("{} failed and keeps trying: {}", thread.getName(), e.toString());
            }
            failing = true;
            Thread.sleep(200);
        }
    }
}
