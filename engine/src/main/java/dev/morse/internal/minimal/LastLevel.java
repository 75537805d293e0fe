package dev.morse.internal.minimal;

import dev.morse.internal.algebra.Degrees;
import dev.morse.internal.algebra.Multigrading;
import dev.morse.internal.run.ByteSink;
import dev.morse.internal.run.ByteSource;
import dev.morse.internal.run.Control;
import dev.morse.internal.run.Piece;
import dev.morse.internal.run.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The last map of a resolution. Its kernel is not needed, and that is most of the work, as the ranks grow. What remains
 * is to tell which elements of the known Gröbner basis of ker d_(i-1) are minimal generators, one degree a step.
 */
final class LastLevel {
    private static final int FORMAT = 1;

    private final Level before;
    private final Column column;
    private final Multigrading grading;
    private final String prefix;
    private final TreeMap<Integer, List<Element>> syzygies = new TreeMap<>();
    private final TreeMap<Integer, Step> open = new TreeMap<>();

    LastLevel(Level before, Column column, Multigrading grading, String prefix) {
        this.before = before;
        this.column = column;
        this.grading = grading;
        this.prefix = prefix;
    }

    /** Takes the new syzygies of the level before, and returns the open steps by degree. */
    SortedMap<Integer, Step> advance(int bound) {
        for (Map.Entry<Integer, List<Element>> batch : before.takeSyzygies().entrySet()) {
            int degree = batch.getKey();
            if (syzygies.isEmpty()) {
                column.add(degree, batch.getValue());
            } else {
                open.put(degree, new GeneratorStep(degree, batch.getValue(), new TreeMap<>(syzygies)));
            }
            syzygies.put(degree, batch.getValue());
        }
        open.tailMap(bound, false).clear();
        int known = Math.min(before.reduced(), open.isEmpty() ? Degrees.INFINITY : open.firstKey() - 1);
        column.declareKnown(known >= bound ? Degrees.INFINITY : known);
        return open;
    }

    private final class GeneratorStep implements Step {
        private final int degree;
        private final List<Element> candidates;
        private final SortedMap<Integer, List<Element>> lower;

        GeneratorStep(int degree, List<Element> candidates, SortedMap<Integer, List<Element>> lower) {
            this.degree = degree;
            this.candidates = candidates;
            this.lower = lower;
        }

        @Override
        public String name() {
            return prefix + "generators/" + (before.index + 1) + "/" + degree;
        }

        @Override
        public String title() {
            return "generators of F_" + (before.index + 1) + " in degree " + degree;
        }

        @Override
        public long weight() {
            long weight = 0;
            for (List<Element> batch : lower.values()) {
                weight += batch.size();
            }
            return weight;
        }

        @Override
        public Piece run(Control control) {
            SchreyerPairs pairs = new SchreyerPairs(before.algebra, before.source, grading, lower);
            return piece(pairs.redundant(candidates, degree, control));
        }

        @Override
        public Piece restore(byte[] bytes) {
            return piece(BitSet.valueOf(ByteSource.ofVersion(FORMAT, bytes).raw()));
        }

        private Piece piece(BitSet redundant) {
            return Piece.of(
                    () -> new ByteSink()
                            .natural(FORMAT)
                            .raw(redundant.toByteArray())
                            .toBytes(),
                    () -> {
                        List<Element> generators = new ArrayList<>();
                        for (int k = redundant.nextClearBit(0);
                                k < candidates.size();
                                k = redundant.nextClearBit(k + 1)) {
                            generators.add(candidates.get(k));
                        }
                        column.add(degree, generators);
                        open.remove(degree);
                    });
        }
    }
}
