package dev.morse.internal.jobs.store;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.jdbi.v3.core.Handle;

/** The checkpoint: what each step found, by computation and step name. */
public final class Pieces {
    private static final int PART = 4 << 20;

    private Pieces() {}

    /** A finished step. */
    public record Saved(String name, String title, long millis, byte[] bytes) {}

    /** How long a stored step took, and where. */
    public record Timing(String name, String title, long millis, String worker) {}

    /**
     * Another worker stored other bytes for the same step, as one of another release may. What was built on ours would
     * not compose with what is stored, so the work starts again from the store.
     */
    public static final class Diverged extends RuntimeException {
        private static final long serialVersionUID = 1;

        Diverged(String step) {
            super("the step " + step + " is stored with other bytes");
        }
    }

    public static List<String> names(Handle handle, long computation) {
        return handle.select("select name from piece where computation_id = ? and part = 0", computation)
                .mapTo(String.class)
                .list();
    }

    public static Set<String> storedAmong(Handle handle, long computation, List<String> names) {
        return checksums(handle, computation, names).keySet();
    }

    /** In the order in which they were stored. */
    public static List<Timing> timings(Handle handle, long computation) {
        return handle.select(
                        "select name, title, millis, worker from piece where computation_id = ? and part = 0 order by created_at, name",
                        computation)
                .map((row, context) -> new Timing(row.getString(1), row.getString(2), row.getLong(3), row.getString(4)))
                .list();
    }

    /** Reads a part at a time, and refuses bytes that have been damaged. */
    public static byte[] read(Handle handle, long computation, String name) {
        record Part(byte[] bytes, long checksum) {}
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        for (int part = 0; ; part++) {
            Part next = handle.select(
                            "select bytes, checksum from piece where computation_id = ? and name = ? and part = ?",
                            computation,
                            name,
                            part)
                    .map((row, context) -> new Part(row.getBytes(1), row.getLong(2)))
                    .one();
            whole.writeBytes(next.bytes());
            if (next.bytes().length < PART) {
                byte[] bytes = whole.toByteArray();
                if (checksum(bytes) != next.checksum()) {
                    throw new IllegalStateException("the stored piece " + name + " does not match its checksum");
                }
                return bytes;
            }
        }
    }

    /** Stores those that are new. The last part of a piece is the first that is not full. */
    static void add(Handle handle, long computation, List<Saved> pieces, String worker) {
        Map<String, Long> stored =
                checksums(handle, computation, pieces.stream().map(Saved::name).toList());
        Batch batch = new Batch(handle, "insert into piece values (?, ?, ?, ?, ?, ?, ?, ?)");
        for (Saved piece : pieces) {
            byte[] bytes = piece.bytes();
            long checksum = checksum(bytes);
            Long earlier = stored.get(piece.name());
            if (earlier != null && earlier != checksum) {
                throw new Diverged(piece.name());
            }
            for (int part = 0; earlier == null && part <= bytes.length / PART; part++) {
                byte[] slice = Arrays.copyOfRange(bytes, part * PART, (int) Math.min(bytes.length, (part + 1L) * PART));
                batch.add(
                        slice.length,
                        computation,
                        piece.name(),
                        part,
                        slice,
                        checksum,
                        piece.title(),
                        piece.millis(),
                        worker);
            }
        }
        batch.send();
    }

    private static Map<String, Long> checksums(Handle handle, long computation, List<String> names) {
        return handle.select(
                        "select name, checksum from piece where computation_id = ? and part = 0 and name = any (?)",
                        computation,
                        names.toArray(String[]::new))
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static long checksum(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
