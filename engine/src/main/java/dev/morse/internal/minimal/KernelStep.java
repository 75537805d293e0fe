package dev.morse.internal.minimal;

import dev.morse.internal.run.Control;
import dev.morse.internal.run.Piece;
import dev.morse.internal.run.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One bidegree of d_i. It needs only generators of lower degree, so the steps of one internal degree are independent,
 * and within a step so are the multidegrees.
 */
final class KernelStep implements Step {
    /** Small multidegrees share a matrix until it has this many pairs. */
    private static final int CHUNK = 200;

    private final Level level;
    private final int degree;
    private final List<Multiple> pairs;
    private final List<Element> relations;

    KernelStep(Level level, int degree, List<Multiple> pairs, List<Element> relations) {
        this.level = level;
        this.degree = degree;
        this.pairs = pairs;
        this.relations = relations;
    }

    int degree() {
        return degree;
    }

    @Override
    public String name() {
        return level.stepName("kernel", degree);
    }

    @Override
    public String title() {
        return "syzygies of F_" + level.index + " in degree " + degree;
    }

    @Override
    public long weight() {
        return pairs.size() + relations.size() + level.lastEntries() / 50;
    }

    @Override
    public Piece run(Control control) {
        List<List<Multiple>> chunks = chunks(control);
        Kernel[] parts = new Kernel[chunks.size()];
        control.forEach(
                parts.length,
                k -> parts[k] = new SignatureMatrix(level, degree, control).reduce(chunks.get(k), relations));
        return piece(Kernel.union(parts));
    }

    /** The rows among the pairs, each once and in whole multidegrees; so the cuts do not depend on the run. */
    private List<List<Multiple>> chunks(Control control) {
        long[] order = new long[pairs.size()];
        TermIndex seen = new TermIndex();
        int count = 0;
        for (int k = 0; k < order.length; k++) {
            control.check();
            long signature = level.basis.signature(
                    pairs.get(k).multiplier(), pairs.get(k).element());
            if (signature != ImageBasis.SKIPPED && seen.number(signature) == count) {
                order[count++] = (long) level.source.weight(signature) << 32 | k;
            }
        }
        Arrays.sort(order, 0, count);
        List<List<Multiple>> chunks = new ArrayList<>();
        List<Multiple> chunk = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            if (chunk.size() >= CHUNK && order[k] >>> 32 != order[k - 1] >>> 32 && relations.isEmpty()) {
                chunks.add(chunk);
                chunk = new ArrayList<>();
            }
            chunk.add(pairs.get((int) order[k]));
        }
        chunks.add(chunk);
        return chunks;
    }

    @Override
    public Piece restore(byte[] bytes) {
        return piece(Kernel.read(level.algebra, bytes));
    }

    private Piece piece(Kernel kernel) {
        return Piece.of(() -> kernel.bytes(level.algebra), () -> level.absorb(degree, kernel));
    }
}
