package dev.morse.internal.local;

import dev.morse.InputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code morse restore}. */
@Command(
        name = "restore",
        description = "Load a backup into a new data directory or an empty database. Unfinished jobs go on from there.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "What `morse backup` wrote.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public Integer call() throws Exception {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Archive.Contents contents = Archive.contents(zip);
            store.use(database -> Archive.read(zip, contents, database));
        } catch (ZipException damaged) {
            throw new InputException(file + " is not a backup of Morse, or is damaged: " + damaged.getMessage());
        }
        System.err.println("Restored " + file);
        return 0;
    }
}
