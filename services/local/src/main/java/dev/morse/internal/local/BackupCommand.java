package dev.morse.internal.local;

import dev.morse.InputException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code morse backup}. */
@Command(
        name = "backup",
        description =
                "Write all jobs, results and keys to a file, as they are at one moment. The system may be running.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that does not exist yet.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public Integer call() throws Exception {
        if (Files.exists(file)) {
            throw new InputException(file + " exists already; a backup never replaces a file");
        }
        store.requireExisting();
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "morse-backup", ".part");
        try {
            store.use(database -> Archive.write(database, draft));
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        System.err.println("Wrote " + file + " (" + Files.size(file) + " bytes)");
        return 0;
    }
}
