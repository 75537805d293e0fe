package dev.morse.internal.series;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.morse.internal.presentation.Word;
import dev.morse.internal.run.Control;
import java.util.List;

/** The Hilbert series of a commutative monomial ring, which is far cheaper to find than its automaton of cells. */
final class HilbertSeries {
    private HilbertSeries() {}

    static Fraction of(MonomialIdeal ideal, SeriesRing ring, Control control) {
        MultivariatePolynomial<BigInteger> under = ring.one();
        // Cancelling one factor at a time keeps a multigraded denominator from being expanded in vain.
        MultivariatePolynomial<BigInteger> over = numerator(ideal, ring, control);
        for (int x = 0; x < ideal.variables(); x++) {
            control.check();
            Fraction part = Fraction.of(over, ring.one().subtract(ring.term(1, 0, Word.of(x))));
            over = part.over();
            under.multiply(part.under());
        }
        return new Fraction(over, under);
    }

    /** The series times the product of the 1 - x. It splits along a pivot p as K(I) = K(I + p) + p K(I : p). */
    static MultivariatePolynomial<BigInteger> numerator(MonomialIdeal ideal, SeriesRing ring, Control control) {
        MultivariatePolynomial<BigInteger> product = ring.one();
        for (List<int[]> component : ideal.components()) {
            control.check();
            if (component.size() == 1) {
                product.multiply(ring.one().subtract(ring.term(1, 0, component.get(0))));
            } else {
                MonomialIdeal part = new MonomialIdeal(ideal.variables(), component);
                int[] pivot = pivot(part);
                MultivariatePolynomial<BigInteger> multiples = numerator(part.colon(pivot), ring, control);
                product.multiply(
                        multiples.multiply(ring.term(1, 0, pivot)).add(numerator(part.plus(pivot), ring, control)));
            }
        }
        return product;
    }

    /** The commonest variable, to its lower median power: a proper divisor of a generator, so not in the ideal. */
    private static int[] pivot(MonomialIdeal ideal) {
        int[] pivot = new int[ideal.variables()];
        int[] most = new int[0];
        int variable = 0;
        for (int x = 0; x < pivot.length; x++) {
            int column = x;
            int[] exponents = ideal.generators().stream()
                    .mapToInt(g -> g[column])
                    .filter(e -> e > 0)
                    .sorted()
                    .toArray();
            if (exponents.length > most.length) {
                most = exponents;
                variable = x;
            }
        }
        pivot[variable] = most[(most.length - 1) / 2];
        return pivot;
    }
}
