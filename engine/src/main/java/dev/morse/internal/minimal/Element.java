package dev.morse.internal.minimal;

import dev.morse.internal.field.Field;

/**
 * A homogeneous element of a free module. A term packs a generator's index with a standard monomial's number. The terms
 * are in an order that every run agrees on: by generator, then descending.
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
}
