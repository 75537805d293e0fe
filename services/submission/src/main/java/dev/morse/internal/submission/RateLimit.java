package dev.morse.internal.submission;

import dev.morse.internal.runtime.Refusal;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A token bucket for each API key, and one for everybody where keys are off. */
final class RateLimit {
    private final int perSecond;
    private final int burst;
    private final Map<Long, Bucket> buckets = new ConcurrentHashMap<>();

    RateLimit(int perSecond, int burst) {
        this.perSecond = perSecond;
        this.burst = burst;
    }

    void charge(@Nullable Long owner) {
        Bucket bucket = buckets.computeIfAbsent(
                Objects.requireNonNullElse(owner, 0L),
                key -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(burst).refillGreedy(perSecond, Duration.ofSeconds(1)))
                        .build());
        if (!bucket.tryConsume(1)) {
            throw new Refusal(
                    429, "the limit is " + burst + " submissions at once and then " + perSecond + " a second");
        }
    }
}
