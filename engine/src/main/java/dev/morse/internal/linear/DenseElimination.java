package dev.morse.internal.linear;

import dev.morse.internal.field.PrimeField;
import dev.morse.internal.run.Control;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Recursive elimination mod p that spends its time in matrix products. The k-th pivot's column is swapped to place k,
 * so that reducing rows by a run of pivots is one product on contiguous columns.
 */
final class DenseElimination {
    /** Multiply-adds of the dense kernel in the time of one sparse operation. */
    private static final double SPEEDUP = 14;

    private static final long MOST_ENTRIES = 64_000_000;

    private final Matrix matrix;
    private final PrimeField field;
    private final double p;
    private final Control control;
    private final DenseKernel kernel;
    private final double[][] rows;
    private final SparseVector[] reduced;
    /** The column of the matrix at each place. */
    private final int[] columns;

    private final double[][] pivots;
    /** For each row, a bound on the places in use by it and by all rows before it. */
    private final int[] extents;

    private int rank;

    private DenseElimination(Matrix matrix, Control control) {
        this.matrix = matrix;
        this.field = (PrimeField) matrix.field();
        this.p = field.characteristic();
        this.control = control;
        this.kernel = DenseKernel.forWork(field, cost(matrix));
        int count = matrix.rows().length;
        columns = new int[matrix.extent()];
        Arrays.setAll(columns, c -> c);
        rows = new double[count][columns.length + DenseKernel.PADDING];
        extents = new int[count];
        int extent = matrix.width();
        for (int r = 0; r < count; r++) {
            SparseVector row = matrix.rows()[r];
            for (int k = 0; k < row.size(); k++) {
                rows[r][row.columns[k]] = field.centered(row.values[k]);
                extent = Math.max(extent, row.columns[k] + 1);
            }
            extents[r] = extent;
        }
        reduced = new SparseVector[count];
        pivots = new double[Math.min(count, matrix.width())][];
    }

    private static double cost(Matrix matrix) {
        double rank = Math.min(matrix.rows().length, matrix.width());
        return matrix.rows().length * rank * (matrix.extent() + matrix.width() - rank) / 2;
    }

    /** Whether this method is faster than that many sparse operations, and fits in memory. */
    static boolean beats(Matrix matrix, long sparseWork) {
        int p = matrix.field().characteristic();
        double entries = (double) matrix.rows().length * matrix.extent();
        if (p == 2) {
            return entries < 32.0 * MOST_ENTRIES && cost(matrix) / 256 + entries / 16 < sparseWork;
        }
        return entries < MOST_ENTRIES
                && cost(matrix) * (DenseKernel.splits(p) ? 2 : 1) / SPEEDUP + 4 * entries < sparseWork;
    }

    static SparseVector[] run(Matrix matrix, Control control) {
        if (matrix.field().characteristic() == 2) {
            return BinaryElimination.run(matrix, control);
        }
        DenseElimination elimination = new DenseElimination(matrix, control);
        elimination.eliminate(0, matrix.rows().length, false);
        return elimination.reduced;
    }

    /**
     * Takes rows that are reduced by all earlier pivots. If later rows will use them, their own pivots end up reduced
     * by one another.
     */
    private void eliminate(int from, int to, boolean usedLater) {
        if (to - from <= 1 || rank == matrix.width()) {
            for (int r = from; r < to; r++) {
                settle(r);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        int first = rank;
        eliminate(from, middle, true);
        int second = rank;
        kernel.reduce(Arrays.copyOfRange(rows, middle, to), pivots, first, second, extents[middle - 1], control);
        eliminate(middle, to, usedLater);
        if (usedLater) {
            kernel.reduce(Arrays.copyOfRange(pivots, first, second), pivots, second, rank, extents[to - 1], control);
        }
    }

    private void settle(int r) {
        double[] row = rows[r];
        int lead = -1;
        for (int place = rank; place < matrix.width(); place++) {
            if (row[place] != 0 && (lead < 0 || columns[place] < columns[lead])) {
                lead = place;
            }
        }
        SparseVector given = matrix.rows()[r];
        if (lead < 0) {
            reduced[r] = sparse(r);
            return;
        }
        int inverse = field.inverse(Residues.code(row[lead], p));
        for (int place = rank; inverse != 1 && place < extents[r]; place++) {
            if (row[place] != 0) {
                row[place] = field.centered(field.multiply(inverse, Residues.code(row[place], p)));
            }
        }
        boolean stays = columns[lead] == given.lead() && !matrix.wanted().get(r);
        reduced[r] = stays ? given.scaled(field, inverse) : sparse(r);
        if (lead != rank) {
            IntArrays.swap(columns, lead, rank);
            for (double[] other : rows) {
                double held = other[lead];
                other[lead] = other[rank];
                other[rank] = held;
            }
        }
        pivots[rank++] = row;
    }

    /** The places of earlier pivots hold stale multipliers, and count as zero. */
    private SparseVector sparse(int r) {
        IntArrayList used = new IntArrayList();
        IntArrayList values = new IntArrayList();
        for (int place = rank; place < extents[r]; place++) {
            if (rows[r][place] != 0) {
                used.add(columns[place]);
                values.add(Residues.code(rows[r][place], p));
            }
        }
        return SparseVector.row(used.toIntArray(), values.toIntArray());
    }
}
