package dev.morse.internal.jobs.model;

import java.util.Locale;

/** Where a job or a run stands. */
public enum State {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public static State of(String text) {
        return valueOf(text.toUpperCase(Locale.ROOT));
    }

    /** The name in JSON and in the database. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean ended() {
        return this != QUEUED && this != RUNNING;
    }
}
