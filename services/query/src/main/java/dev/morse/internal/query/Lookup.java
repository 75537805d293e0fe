package dev.morse.internal.query;

import dev.morse.internal.identity.IdealIdentity;
import dev.morse.internal.identity.Identity;
import dev.morse.internal.jobs.store.Answers;
import dev.morse.internal.jobs.store.Database;
import dev.morse.internal.request.Problem;
import dev.morse.internal.run.Control;
import dev.morse.internal.run.Stopped;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** Finds what the store knows about a problem, under either of its keys. It starts no work. */
@Singleton
public final class Lookup {
    /** Other generators of a known ideal are recognised if that takes no longer than this. */
    private static final Executor DEADLINE =
            CompletableFuture.delayedExecutor(250, TimeUnit.MILLISECONDS, Runnable::run);

    private final Database database;

    Lookup(Database database) {
        this.database = database;
    }

    public Optional<Answers.Answer> find(Problem problem) {
        return under(problem, Identity.of(problem))
                .or(() -> secondKey(problem).flatMap(identity -> under(problem, identity)));
    }

    private Optional<Answers.Answer> under(Problem problem, Identity identity) {
        return database.read(handle -> Answers.lookUp(handle, problem, identity));
    }

    private static Optional<Identity> secondKey(Problem problem) {
        Control control = new Control(1);
        DEADLINE.execute(() -> control.stop("too long for a lookup"));
        try {
            return Optional.ofNullable(IdealIdentity.of(problem, control));
        } catch (Stopped tooLong) {
            return Optional.empty();
        }
    }
}
