package dev.morse.internal.local;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How {@code serve} tunes the Java of each service. */
final class JavaOptions {
    private static final long YOUNG_MEBIBYTES_A_THREAD = 320;

    private JavaOptions() {}

    /** On a small machine the optimizing compiler would take more time from the workers than it saves. */
    static List<String> ofFront() {
        int tier = Runtime.getRuntime().availableProcessors() <= 4 ? 1 : 4;
        return List.of("-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-XX:TieredStopAtLevel=" + tier);
    }

    /** For one of so many workers; without a memory size they share 60% of the machine's. */
    static List<String> ofWorker(DataDirectory directory, int workers, int threads, @Nullable String memory)
            throws IOException {
        long heap = memory == null ? machineMebibytes() * 6 / 10 / workers : mebibytes(memory);
        List<String> options = new ArrayList<>(
                List.of("-Xss64m", "-Xmx" + heap + "m", threads == 1 ? "-XX:+UseSerialGC" : "-XX:+UseParallelGC"));
        // What outlives a collection is mostly a result and stays, so it is not copied back and forth, and has room
        // waiting.
        long young = Math.min(heap / 3, YOUNG_MEBIBYTES_A_THREAD * threads);
        options.addAll(
                List.of("-XX:MaxTenuringThreshold=1", "-Xmn" + young + "m", "-Xms" + Math.min(heap, 4 * young) + "m"));
        // The optimizing compiler is kept for the engine; it would spend seconds of a core on the libraries around it.
        Path directives = Files.writeString(
                directory.file("run/compiler.json"),
                "[{match: [\"org/*.*\", \"io/*.*\", \"com/*.*\", \"sun/*.*\"], c2: {Exclude: true}}]");
        options.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + directives));
        // As for the command line: less inlining gets the engine compiled sooner.
        options.addAll(List.of(
                "-XX:FreqInlineSize=60", "-XX:InlineSmallCode=600", "-XX:Tier3DelayOn=1", "-XX:Tier3DelayOff=0"));
        Path pages = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");
        if (Files.isReadable(pages) && Files.readString(pages).contains("[madvise]")) {
            options.add("-XX:+UseTransparentHugePages");
        }
        if (ModuleFinder.ofSystem().find("jdk.incubator.vector").isPresent()) {
            options.add("--add-modules=jdk.incubator.vector");
        }
        return options;
    }

    private static long machineMebibytes() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() >> 20;
    }

    /** Takes a number and then m or g. */
    static long mebibytes(String size) {
        int unit = size.length() - 1;
        return Long.parseLong(size.substring(0, unit)) << (Character.toLowerCase(size.charAt(unit)) == 'g' ? 10 : 0);
    }
}
