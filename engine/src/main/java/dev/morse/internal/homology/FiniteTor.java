package dev.morse.internal.homology;

import dev.morse.internal.algebra.Algebra;
import dev.morse.internal.algebra.Dimension;
import dev.morse.internal.algebra.Monomial;
import dev.morse.internal.algebra.Point;
import dev.morse.internal.field.Field;
import dev.morse.internal.linear.Accumulator;
import dev.morse.internal.linear.Echelon;
import dev.morse.internal.linear.Matrix;
import dev.morse.internal.linear.SparseVector;
import dev.morse.internal.request.Bounds;
import dev.morse.internal.run.ByteSink;
import dev.morse.internal.run.ByteSource;
import dev.morse.internal.run.Control;
import dev.morse.internal.run.SimpleStep;
import dev.morse.internal.run.Step;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Tor(k,k) of a finite-dimensional algebra, from a free resolution found by linear algebra alone. If K is the kernel in
 * F_(i-1), then Tor_i is the kernel of K/mK → F_(i-1)/mF_(i-1), whether or not the resolution is minimal. It is minimal
 * over a local algebra, such as that of a p-group in characteristic p.
 *
 * <p>A vector of F_i has the column g * dim A + m for the m-th standard monomial times generator g.
 */
public final class FiniteTor extends Columns {
    private static final int FORMAT = 1;

    private final Algebra algebra;
    private final Field field;
    private final Point point;
    private final List<Monomial> basis;
    private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
    /** The images of the generators of the last module found; F_0 maps to k and needs none. */
    private List<SparseVector> images = List.of();

    public FiniteTor(Algebra algebra, Point point, Bounds bounds) {
        super(bounds);
        this.algebra = algebra;
        this.field = algebra.field();
        this.point = point;
        this.basis = Dimension.basis(algebra, new Control(1));
        for (Monomial monomial : basis) {
            places.put(monomial.id, places.size());
        }
    }

    @Override
    Step step(int i) {
        List<SparseVector> before = images;
        return new SimpleStep<>(
                "finite/" + i,
                "Tor_" + i,
                (long) before.size() * basis.size(),
                control -> i == 0 ? new Found(1, List.of()) : generators(kernel(i, before, control), control),
                new SimpleStep.Codec<>(this::write, this::read),
                found -> {
                    images = found.images();
                    finish(found.dimension());
                });
    }

    private SparseVector times(Monomial monomial, SparseVector vector, Accumulator sum, Control control) {
        control.check();
        for (int k = 0; k < vector.size(); k++) {
            int place = vector.columns[k] % basis.size();
            SparseVector product = algebra.product(monomial, basis.get(place).id, control);
            for (int e = 0; e < product.size(); e++) {
                sum.add(
                        vector.columns[k] - place + places.get(product.columns[e]),
                        vector.values[k],
                        product.values[e]);
            }
        }
        return sum.drain();
    }

    private static int width(List<SparseVector> vectors) {
        int width = 0;
        for (SparseVector vector : vectors) {
            for (int column : vector.columns) {
                width = Math.max(width, column + 1);
            }
        }
        return width;
    }

    /** A basis of the kernel in F_(i-1), in which the last column of each vector occurs last in no other. */
    private List<SparseVector> kernel(int i, List<SparseVector> before, Control control) {
        Accumulator sum = Accumulator.over(field);
        List<SparseVector> rows = new ArrayList<>();
        for (int g = 0; g < (i == 1 ? 1 : before.size()); g++) {
            for (Monomial monomial : basis) {
                sum.add(0, i == 1 ? point.value(monomial) : 0, 1);
                rows.add(i == 1 ? sum.drain() : times(monomial, before.get(g), sum, control));
            }
        }
        int width = width(rows);
        SparseVector[] carrying = new SparseVector[rows.size()];
        for (int r = 0; r < carrying.length; r++) {
            SparseVector row = rows.get(r);
            int[] columns = new int[row.size() + 1];
            int[] values = Arrays.copyOf(row.values, columns.length);
            for (int k = 0; k < row.size(); k++) {
                columns[k] = width - 1 - row.columns[k];
            }
            columns[row.size()] = width + r;
            values[row.size()] = 1;
            carrying[r] = SparseVector.row(columns, values);
        }
        List<SparseVector> kernel = new ArrayList<>();
        for (SparseVector row : Echelon.reduce(new Matrix(field, carrying, width, new BitSet()), control)) {
            if (row.lead() >= width) {
                for (int k = 0; k < row.size(); k++) {
                    sum.add(row.columns[k] - width, row.values[k], 1);
                }
                kernel.add(sum.drain());
            }
        }
        return kernel;
    }

    private Found generators(List<SparseVector> kernel, Control control) {
        Span span = new Span(kernel, control);
        Accumulator sum = Accumulator.over(field);
        List<SparseVector> products = new ArrayList<>();
        List<SparseVector> values = new ArrayList<>();
        for (SparseVector vector : kernel) {
            for (int x = 0; x < algebra.ring().size(); x++) {
                sum.add(field.negate(point.coordinate(x)), vector);
                products.add(span.coordinates(times(algebra.monomials().variable(x), vector, sum, control)));
            }
            for (int k = 0; k < vector.size(); k++) {
                sum.add(
                        vector.columns[k] / basis.size(),
                        vector.values[k],
                        point.value(basis.get(vector.columns[k] % basis.size())));
            }
            values.add(sum.drain());
        }
        List<SparseVector> generators = span.add(products);
        int dimension = generators.size() - Echelon.rank(field, values, width(values), control);
        // By Nakayama's lemma these generate if the algebra is local. Otherwise more are added until they do.
        Span generated = new Span(kernel, control);
        Random random = new Random(kernel.size());
        List<SparseVector> fresh = List.copyOf(generators);
        while (true) {
            List<SparseVector> multiples = new ArrayList<>();
            for (SparseVector generator : fresh) {
                for (Monomial monomial : basis) {
                    multiples.add(span.coordinates(times(monomial, generator, sum, control)));
                }
            }
            List<SparseVector> missing = generated.add(multiples);
            if (missing.isEmpty()) {
                return new Found(dimension, generators);
            }
            sum.add(1, missing.get(0));
            for (int k = 1; k < missing.size() && field.characteristic() > 0; k++) {
                sum.add(random.nextInt(field.characteristic()), missing.get(k));
            }
            fresh = List.of(sum.drain());
            generators.addAll(fresh);
        }
    }

    private byte[] write(Found found) {
        ByteSink sink = new ByteSink()
                .natural(FORMAT)
                .natural(found.dimension())
                .natural(found.images().size());
        for (SparseVector image : found.images()) {
            sink.naturals(image.columns);
            for (int value : image.values) {
                sink.element(field, value);
            }
        }
        return sink.toBytes();
    }

    private Found read(byte[] bytes) {
        ByteSource source = ByteSource.ofVersion(FORMAT, bytes);
        Found found = new Found(source.count(), new ArrayList<>());
        for (int left = source.count(); left > 0; left--) {
            int[] columns = source.naturals();
            int[] values = new int[columns.length];
            Arrays.setAll(values, k -> source.element(field));
            found.images().add(new SparseVector(columns, values));
        }
        return found;
    }

    private record Found(int dimension, List<SparseVector> images) {}

    /** A growing subspace of the kernel, seen in the last columns of its basis, onto which it projects isomorphically. */
    private final class Span {
        private final List<SparseVector> kernel;
        private final Control control;
        private final Int2IntOpenHashMap coordinates = new Int2IntOpenHashMap();
        private List<SparseVector> pivots = new ArrayList<>();

        Span(List<SparseVector> kernel, Control control) {
            this.kernel = kernel;
            this.control = control;
            for (int k = 0; k < kernel.size(); k++) {
                coordinates.put(kernel.get(k).columns[kernel.get(k).size() - 1], kernel.size() - 1 - k);
            }
        }

        SparseVector coordinates(SparseVector vector) {
            IntArrayList columns = new IntArrayList();
            IntArrayList values = new IntArrayList();
            for (int k = 0; k < vector.size(); k++) {
                int column = coordinates.getOrDefault(vector.columns[k], -1);
                if (column >= 0) {
                    columns.add(column);
                    values.add(vector.values[k]);
                }
            }
            return SparseVector.row(columns.toIntArray(), values.toIntArray());
        }

        /** Adds rows of coordinates, and returns the basis vectors that span a complement. */
        List<SparseVector> add(List<SparseVector> rows) {
            pivots.addAll(rows);
            pivots = Echelon.span(field, pivots, kernel.size(), control);
            BitSet reached = new BitSet();
            pivots.forEach(pivot -> reached.set(kernel.size() - 1 - pivot.lead()));
            List<SparseVector> complement = new ArrayList<>();
            for (int k = reached.nextClearBit(0); k < kernel.size(); k = reached.nextClearBit(k + 1)) {
                complement.add(kernel.get(k));
            }
            return complement;
        }
    }
}
