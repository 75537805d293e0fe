package dev.morse.internal.cli;

import dev.morse.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The command line. */
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 3;

    private Main() {}

    public static void main(String[] arguments) {
        if (Boolean.getBoolean("morse.rehearsal")) {
            Rehearsal.performAll();
            return;
        }
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Console console = new Console(
                System.in, new FileOutputStream(FileDescriptor.out), err, Boolean.getBoolean("morse.terminal"));
        // Halting, and not exiting, keeps this status when Ctrl-C has already begun the shutdown.
        Runtime.getRuntime().halt(run(arguments, console));
    }

    /** Runs a command and gives its exit status. */
    static int run(String[] arguments, Console console) {
        try {
            Invocation invocation = Invocation.ofPlain(arguments);
            return invocation == null ? Commands.run(arguments, console) : new Execution(invocation, console).run();
        } catch (InputException refusal) {
            console.say(String.valueOf(refusal.getMessage()));
            return BAD_INPUT;
        } catch (OutOfMemoryError exhausted) {
            console.say("out of memory; give Java more, as in MORSE_JAVA_OPTS=-Xmx16g");
            return STOPPED;
        } catch (RuntimeException | Error fault) {
            console.say("internal error: " + fault);
            if (Boolean.getBoolean("morse.trace")) {
                fault.printStackTrace(console.err());
            } else {
                console.say("please report it with this command; MORSE_JAVA_OPTS=-Dmorse.trace=true shows the place");
            }
            return FAILED;
        }
    }
}
