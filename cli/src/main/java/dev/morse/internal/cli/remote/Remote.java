package dev.morse.internal.cli.remote;

import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Runs commands as jobs on a server. Each method gives the exit status. */
public final class Remote {
    private final PrintStream err;

    public Remote(String url, @Nullable String apiKey, OutputStream out, PrintStream err, boolean showProgress) {
        this.err = err;
    }

    public int run(String requestJson, String format, boolean detach) {
        return unavailable();
    }

    public int attach(String jobId, String format) {
        return unavailable();
    }

    public int cancel(String jobId) {
        return unavailable();
    }

    private int unavailable() {
        err.println("morse: --server is not available in this build");
        return 1;
    }
}
