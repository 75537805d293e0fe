package dev.morse.internal.cli;

import dev.morse.InputException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams.
 *
 * @param terminal whether a person is watching {@code err}
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    private static final int CONTEXT = 50;

    void say(String message) {
        err.println("morse: " + visible(message));
    }

    /** The cause of a refusal, and its line with a mark under the place. */
    void refuse(InputException refusal, Input input) {
        if (refusal.line() == 0) {
            say(String.valueOf(refusal.getMessage()));
            return;
        }
        say((input.file() == null ? "" : input.file() + ", ") + "line " + refusal.line() + ", column "
                + refusal.column() + ": " + refusal.getMessage());
        String[] lines = input.text().split("\r\n|[\n\r\u0085\u2028\u2029]", refusal.line() + 1);
        if (refusal.line() > lines.length || lines[refusal.line() - 1].isBlank()) {
            return;
        }
        int[] line = lines[refusal.line() - 1]
                .codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .toArray();
        int place = Math.max(0, Math.min(refusal.column() - 1, line.length));
        int from = Math.max(0, place - CONTEXT);
        int to = Math.min(line.length, place + CONTEXT);
        String lead = from > 0 ? "..." : "";
        err.println("  | " + lead + visible(new String(line, from, to - from)) + (to < line.length ? "..." : ""));
        err.println("  | " + " ".repeat(lead.length() + place - from) + "^");
    }

    /** Control characters in a user's text must not steer the terminal. */
    private static String visible(String text) {
        char[] shown = text.toCharArray();
        for (int k = 0; k < shown.length; k++) {
            shown[k] = Character.isISOControl(shown[k]) ? ' ' : shown[k];
        }
        return new String(shown);
    }
}
