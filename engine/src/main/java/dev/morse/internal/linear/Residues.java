package dev.morse.internal.linear;

/** Residues mod p held in doubles: integers of absolute value at most p/2 + 1, on which all arithmetic is exact. */
final class Residues {
    /** Adding and subtracting this rounds a double below 2^51 to an integer. */
    static final double ROUNDER = 0x1.8p52;

    private Residues() {}

    /** Reduces integers below 2^52 in absolute value. */
    static void reduce(double[] row, int from, int to, double p) {
        double inverse = 1 / p;
        for (int k = from; k < to; k++) {
            row[k] -= (row[k] * inverse + ROUNDER - ROUNDER) * p;
        }
    }

    /** The code of a reduced residue. */
    static int code(double residue, double p) {
        return (int) (residue < 0 ? residue + p : residue >= p ? residue - p : residue);
    }
}
