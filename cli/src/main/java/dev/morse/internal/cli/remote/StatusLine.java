package dev.morse.internal.cli.remote;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;

/** Standard error: messages and, on a terminal, one line of progress that is drawn over. */
final class StatusLine {
    private static final String ERASE = "\r\033[K";
    private static final int WIDTH = 79;

    private final PrintStream err;
    private final boolean terminal;
    private final long start = System.nanoTime();
    private boolean shown;

    StatusLine(PrintStream err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    boolean isTerminal() {
        return terminal;
    }

    synchronized void show(String progress) {
        if (terminal) {
            String line = visible(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s  " + progress);
            err.print(ERASE + line.substring(0, Math.min(WIDTH, line.length())));
            shown = true;
        }
    }

    synchronized void say(String message) {
        clear();
        err.println("morse: " + visible(message));
    }

    synchronized void clear() {
        if (shown) {
            err.print(ERASE);
            shown = false;
        }
    }

    /** A server's text must not steer the terminal. */
    private static String visible(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
