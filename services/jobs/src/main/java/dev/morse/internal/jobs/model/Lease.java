package dev.morse.internal.jobs.model;

import java.util.UUID;

/** The right of one worker to store for a run. The leader publishes results and ends the run; helpers add pieces. */
public record Lease(UUID token, Run run, boolean leader) {
    /** Unwinds work whose lease ran out or was taken away. */
    public static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Lost() {
            super("the lease is lost", null, false, false);
        }
    }
}
