package dev.morse.internal.local;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** The programs of PostgreSQL, which come packed in a Maven artifact. */
final class PostgresFiles {
    /** A data directory works with one major version only. */
    static final String VERSION = "18.4";

    private PostgresFiles() {}

    /** Unpacks them into the data directory on first use. */
    static Path unpack(DataDirectory directory) throws IOException {
        Path target = directory.file("postgres-" + VERSION);
        if (Files.isDirectory(target)) {
            return target;
        }
        Path draft = directory.file("postgres-unpacking");
        DataDirectory.deleteTree(draft);
        try (TarArchiveInputStream archive =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(packed())))) {
            for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                Path path = draft.resolve(entry.getName()).normalize();
                if (entry.isDirectory() || !path.startsWith(draft)) {
                    continue;
                }
                Files.createDirectories(path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(archive, path);
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
        return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private static InputStream packed() throws IOException {
        String system = System.getProperty("os.name").startsWith("Mac")
                ? "darwin"
                : System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String machine = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        InputStream packed = PostgresFiles.class.getResourceAsStream("/postgres-" + system + "-" + machine + ".txz");
        if (packed == null) {
            throw new IOException("this build has no PostgreSQL for " + system + " on " + machine
                    + "; build Morse on this machine, or name a server with --database");
        }
        return packed;
    }
}
