package dev.morse.internal.linear;

/** The block product in loops simple enough for the compiler to vectorize. */
public final class LoopProduct implements BlockProduct {
    /** Columns a pass, so that the right factor stays in cache. */
    private static final int STRIP = 512;

    @Override
    public void subtract(double[][] targets, double[][] left, double[][] right, int from, int to, double p) {
        for (int start = from; start < to; start += STRIP) {
            int end = Math.min(to, start + STRIP);
            for (int r = 0; r < targets.length; r++) {
                int k = 0;
                for (; k + 4 <= right.length; k += 4) {
                    subtractFour(targets[r], left[r], right, k, start, end);
                }
                for (; k < right.length; k++) {
                    subtractOne(targets[r], left[r][k], right[k], start, end);
                }
                Residues.reduce(targets[r], start, end, p);
            }
        }
    }

    private static void subtractFour(double[] target, double[] left, double[][] right, int k, int from, int to) {
        double a0 = left[k];
        double a1 = left[k + 1];
        double a2 = left[k + 2];
        double a3 = left[k + 3];
        if (a0 == 0 && a1 == 0 && a2 == 0 && a3 == 0) {
            return;
        }
        double[] b0 = right[k];
        double[] b1 = right[k + 1];
        double[] b2 = right[k + 2];
        double[] b3 = right[k + 3];
        for (int c = from; c < to; c++) {
            target[c] -= a0 * b0[c] + a1 * b1[c] + (a2 * b2[c] + a3 * b3[c]);
        }
    }

    private static void subtractOne(double[] target, double a, double[] b, int from, int to) {
        for (int c = from; c < to; c++) {
            target[c] -= a * b[c];
        }
    }
}
