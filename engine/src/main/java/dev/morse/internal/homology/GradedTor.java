package dev.morse.internal.homology;

import dev.morse.internal.algebra.Degrees;
import dev.morse.internal.groebner.Basis;
import dev.morse.internal.minimal.Resolver;
import dev.morse.internal.request.Bounds;
import dev.morse.internal.result.Range;
import dev.morse.internal.result.Resolution;
import dev.morse.internal.result.Table;
import dev.morse.internal.result.TableBytes;
import dev.morse.internal.result.TableStage;
import dev.morse.internal.run.SimpleStep;
import dev.morse.internal.run.Step;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Betti table of k over a graded algebra: by a theorem if one applies and no differentials are needed. */
public final class GradedTor implements TableStage {
    private final Basis basis;
    private final Bounds bounds;
    private final long resolveUpTo;
    private final Resolver resolver;
    private TableStage route;
    private @Nullable Step asking;
    private boolean asked;

    /** The differentials are found unless a theorem shows that there are more generators than {@code resolveUpTo}. */
    public GradedTor(Basis basis, Bounds bounds, long resolveUpTo) {
        this.basis = basis;
        this.bounds = bounds;
        this.resolveUpTo = resolveUpTo;
        this.resolver = Resolver.ofField(basis, bounds, resolveUpTo > 0);
        this.route = resolver;
        this.asked = resolveUpTo == Long.MAX_VALUE;
    }

    @Override
    public List<Step> ready() {
        if (!asked && basis.algebra().known() >= Degrees.orInfinity(bounds.maxDegree())) {
            if (asking == null) {
                asking = new SimpleStep<>(
                        basis.prefix() + "theorems/" + bounds.length() + "/" + bounds.maxDegree(),
                        "theorems on the Betti numbers",
                        1,
                        control -> Shortcuts.betti(basis, bounds, control),
                        TableBytes.codec(),
                        this::choose);
            }
            return List.of(asking);
        }
        return route.ready();
    }

    private void choose(Table proved) {
        if (proved.sum().compareTo(BigInteger.valueOf(resolveUpTo)) > 0) {
            route = new KnownTable(proved, Range.of(bounds));
        } else if (proved.entries().isEmpty() && ModularTor.pays(basis.algebra())) {
            route = new ModularTor(basis, bounds);
        }
        asked = true;
    }

    @Override
    public Range range() {
        return route.range();
    }

    @Override
    public Table table() {
        return route.table();
    }

    @Override
    public @Nullable Resolution resolution() {
        return route.resolution();
    }

    private record KnownTable(Table table, Range range) implements TableStage {
        @Override
        public List<Step> ready() {
            return List.of();
        }
    }
}
