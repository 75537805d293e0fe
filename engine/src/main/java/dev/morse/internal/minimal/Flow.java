package dev.morse.internal.minimal;

import dev.morse.internal.algebra.Monomial;
import dev.morse.internal.field.Field;
import dev.morse.internal.linear.Accumulator;
import dev.morse.internal.linear.Echelon;
import dev.morse.internal.linear.SparseVector;
import dev.morse.internal.run.Control;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Morse flow of one multidegree onto the candidates. A candidate stays; a term that a lower basis element divides is
 * matched with that multiple, and flows to minus the rest of it; any other term is no leading term and is dropped. Each
 * term flows once, so a pair costs its own length and not a whole reduction.
 */
final class Flow {
    private final SchreyerPairs basis;
    private final FreeModule module;
    private final int degree;
    private final IntArrayList places = new IntArrayList(1);
    private final LongArrayList candidates = new LongArrayList(1);
    private final List<Monomial> multipliers = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();

    Flow(SchreyerPairs basis, int degree) {
        this.basis = basis;
        this.module = basis.module;
        this.degree = degree;
    }

    void addCandidate(int place, long lead) {
        places.add(place);
        candidates.add(lead);
    }

    void addPair(Monomial multiplier, Element element) {
        multipliers.add(multiplier);
        elements.add(element);
    }

    int size() {
        return elements.size();
    }

    /** The places of the candidates that the pairs reach. */
    int[] redundant(Control control) {
        int width = candidates.size();
        int[] ascending = module.ascending(candidates.elements(), width, degree);
        Paths paths = new Paths(candidates.getLong(ascending[0]), control);
        for (int c = 0; c < width; c++) {
            paths.set(paths.index.number(candidates.getLong(ascending[width - 1 - c])), SparseVector.unit(c));
        }
        Field field = basis.algebra.field();
        List<SparseVector> rows = new ArrayList<>();
        int rank = 0;
        int batch = width;
        for (int k = 0; k < elements.size() && rank < width; k++) {
            SparseVector row = paths.follow(multipliers.get(k), elements.get(k));
            if (!row.isZero()) {
                rows.add(row);
            }
            if (rows.size() >= rank + batch || k + 1 == elements.size()) {
                rows = Echelon.pivots(field, rows, width, control);
                rank = rows.size();
                batch = Math.min(2 * batch, 4 * width + 64);
            }
        }
        int[] reached = new int[rank];
        for (int k = 0; k < rank; k++) {
            reached[k] = places.getInt(ascending[width - 1 - rows.get(k).lead()]);
        }
        return reached;
    }

    private final class Paths {
        private final TermIndex index = new TermIndex();
        private final RowBuilder builder;
        private final Accumulator sum;
        private final Control control;
        private final long least;
        private final ArrayDeque<Path> stack = new ArrayDeque<>();
        private @Nullable SparseVector[] values = new SparseVector[64];

        Paths(long least, Control control) {
            this.least = least;
            this.control = control;
            this.builder = new RowBuilder(basis.algebra, control);
            this.sum = Accumulator.over(basis.algebra.field());
        }

        void set(int column, SparseVector value) {
            makeRoom();
            values[column] = value;
        }

        private void makeRoom() {
            if (index.size() > values.length) {
                values = Arrays.copyOf(values, 2 * index.size());
            }
        }

        private void push(int column, Monomial multiplier, Element element) {
            control.check();
            builder.add(multiplier, element, index, 0);
            makeRoom();
            stack.push(new Path(column, builder.take()));
        }

        SparseVector follow(Monomial multiplier, Element element) {
            push(-1, multiplier, element);
            while (true) {
                Path path = stack.element();
                if (!descend(path)) {
                    stack.pop();
                    SparseVector value = total(path);
                    if (path.column < 0) {
                        return value;
                    }
                    values[path.column] = value;
                }
            }
        }

        /** Pushes the partner of the next term whose flow is unknown, if there is one. */
        private boolean descend(Path path) {
            for (int[] columns = path.row.columns; path.next < columns.length; path.next++) {
                int column = columns[path.next];
                if (column == path.column || values[column] != null) {
                    continue;
                }
                long term = index.terms()[column];
                // The flow only descends, so nothing below the least candidate reaches one.
                Element divisor = module.compare(term, least) < 0 ? null : basis.divisor(term);
                if (divisor == null) {
                    values[column] = SparseVector.ZERO;
                } else {
                    Monomial multiplier = basis.algebra
                            .monomials()
                            .leftFactor(module.monomial(term), module.monomial(divisor.lead()));
                    push(column, Objects.requireNonNull(multiplier), divisor);
                    return true;
                }
            }
            return false;
        }

        private SparseVector total(Path path) {
            Field field = basis.algebra.field();
            boolean any = false;
            for (int k = 0; k < path.row.size(); k++) {
                SparseVector value = values[path.row.columns[k]];
                if (value != null && !value.isZero()) {
                    sum.add(field.negate(path.row.values[k]), value);
                    any = true;
                }
            }
            return any ? sum.drain() : SparseVector.ZERO;
        }
    }

    /** A row on the way, matched with the term in this column; -1 for the pair itself. */
    private static final class Path {
        private final int column;
        private final SparseVector row;
        private int next;

        Path(int column, SparseVector row) {
            this.column = column;
            this.row = row;
        }
    }
}
