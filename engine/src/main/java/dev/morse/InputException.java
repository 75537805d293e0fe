package dev.morse;

/** Input that Morse refuses. The message gives the cause and, where there is one, the fix. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    /** A refusal that has no place in a text, such as a bad option. */
    public InputException(String message) {
        this(message, 0, 0);
    }

    /** A refusal at a line and column, both counted from 1. */
    public InputException(String message, int line, int column) {
        super(message);
        this.line = line;
        this.column = column;
    }

    /** The line of the fault, or 0 if it has no place. */
    public int line() {
        return line;
    }

    /** The column of the fault, or 0 if it has no place. */
    public int column() {
        return column;
    }
}
