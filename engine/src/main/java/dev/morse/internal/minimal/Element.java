package dev.morse.internal.minimal;

import dev.morse.internal.algebra.Monomials;
import dev.morse.internal.field.Field;
import dev.morse.internal.linear.SparseVector;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A homogeneous element of a free module. A term packs a generator's index with a standard monomial's number, and the
 * terms of one generator are adjacent.
 *
 * @param lead the largest term
 */
record Element(long lead, long[] terms, int[] values) {
    static long term(int generator, int monomial) {
        return (long) generator << 32 | monomial;
    }

    static int generator(long term) {
        return (int) (term >>> 32);
    }

    static int monomial(long term) {
        return (int) term;
    }

    /** The entries of a row in the columns from {@code first} on that the index has terms for. */
    static Element of(long lead, SparseVector row, int first, long[] index, int size) {
        long[] order = new long[row.size()];
        int count = 0;
        for (int k = 0; k < order.length; k++) {
            int place = row.columns[k] - first;
            if (place >= 0 && place < size) {
                order[count++] = term(generator(index[place]), k);
            }
        }
        Arrays.sort(order, 0, count);
        long[] terms = count == order.length ? order : new long[count];
        int[] values = new int[count];
        for (int k = 0; k < count; k++) {
            int entry = monomial(order[k]);
            terms[k] = index[row.columns[entry] - first];
            values[k] = row.values[entry];
        }
        return new Element(lead, terms, values);
    }

    /** Scales, in place, an element that nothing refers to yet. */
    Element madeMonic(Field field) {
        int place = 0;
        while (terms[place] != lead) {
            place++;
        }
        int inverse = field.inverse(values[place]);
        for (int k = 0; inverse != 1 && k < values.length; k++) {
            values[k] = field.multiply(inverse, values[k]);
        }
        return this;
    }

    /** The positions of the terms in an order that every run agrees on: by generator, then descending. */
    int[] canonicalOrder(Monomials monomials) {
        int[] order = new int[terms.length];
        Arrays.setAll(order, k -> k);
        IntArrays.quickSort(
                order,
                (a, b) -> generator(terms[a]) != generator(terms[b])
                        ? Long.compare(terms[a], terms[b])
                        : monomials.compare(monomials.get(monomial(terms[b])), monomials.get(monomial(terms[a]))));
        return order;
    }
}
