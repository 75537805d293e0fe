package dev.morse.internal.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;

/** Sees the heap fill up while there is still room to stop a run in good order. */
final class MemoryGuard {
    private static final double FULL = 0.92;

    /** Only the pool of long-lived objects supports a usage threshold. */
    private final List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    /** Whether the heap is nearly full even after dropping what can be spared and a whole collection. */
    boolean isExhausted(Runnable dropCaches) {
        if (!seemsFull()) {
            return false;
        }
        dropCaches.run();
        System.gc();
        return seemsFull();
    }

    private boolean seemsFull() {
        for (MemoryPoolMXBean pool : pools) {
            MemoryUsage usage = pool.getCollectionUsage();
            if (usage != null && usage.getMax() > 0 && usage.getUsed() > FULL * usage.getMax()) {
                return true;
            }
        }
        return false;
    }
}
