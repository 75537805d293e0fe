package dev.morse.internal.reduction;

import dev.morse.internal.field.Rational;
import dev.morse.internal.run.Control;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rank of an integer matrix, and the gcd of some nonzero minors of that size. Every invariant factor divides it.
 */
record Minors(int rank, BigInteger gcd) {
    /** By Bareiss's elimination, in which the entries after k steps are minors of size k + 1. */
    static Minors of(List<Chain<Rational>> matrix, Control control) {
        int[] columns = matrix.stream()
                .flatMapToInt(row -> Arrays.stream(row.cells()))
                .distinct()
                .sorted()
                .toArray();
        List<BigInteger[]> rows = new ArrayList<>();
        for (Chain<Rational> chain : matrix) {
            if (chain.size() > 0) {
                BigInteger[] row = new BigInteger[columns.length];
                Arrays.fill(row, BigInteger.ZERO);
                for (int k = 0; k < chain.size(); k++) {
                    row[Arrays.binarySearch(columns, chain.cells()[k])] =
                            chain.weights().get(k).numerator();
                }
                rows.add(row);
            }
        }
        int rank = 0;
        BigInteger previous = BigInteger.ONE;
        List<BigInteger> minors = List.of(BigInteger.ONE);
        for (int c = 0; c < columns.length; c++) {
            int column = c;
            BigInteger[] pivot = rows.stream()
                    .filter(row -> row[column].signum() != 0)
                    .findFirst()
                    .orElse(null);
            if (pivot != null) {
                rank++;
                minors = new ArrayList<>(Arrays.asList(pivot).subList(column, columns.length));
                rows.remove(pivot);
                for (BigInteger[] row : rows) {
                    minors.add(row[column]);
                }
                BigInteger divisor = previous;
                control.forEach(rows.size(), r -> {
                    BigInteger[] row = rows.get(r);
                    for (int k = column + 1; k < row.length; k++) {
                        row[k] = row[k].multiply(pivot[column])
                                .subtract(row[column].multiply(pivot[k]))
                                .divide(divisor);
                    }
                });
                previous = pivot[column];
            }
        }
        return new Minors(rank, minors.stream().reduce(BigInteger.ZERO, BigInteger::gcd));
    }
}
