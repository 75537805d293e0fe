package dev.morse.internal.query.dashboard;

import java.math.BigInteger;

/** The parts of which the charts are drawn, in the units of their SVG. */
final class Plots {
    private Plots() {}

    record Mark(long x, long y, String text) {}

    record Line(long x1, long y1, long x2, long y2) {}

    record Box(long x, long y, long width, long height) {}

    /** For a positive number of any size. */
    static double log10(BigInteger value) {
        int dropped = Math.max(0, value.bitLength() - 60);
        return Math.log10(value.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
    }
}
