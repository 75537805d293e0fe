package dev.morse.internal.series;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.morse.InputException;
import dev.morse.internal.presentation.FreeRing;
import dev.morse.internal.presentation.Word;
import dev.morse.internal.result.RationalFunction.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Integer polynomials in t, which is variable 0, and either s or the variables of an algebra. */
record SeriesRing(FreeRing ring, boolean multigraded) {
    private static final long LARGEST_DEGREE = 1 << 20;

    MultivariatePolynomial<BigInteger> zero() {
        return MultivariatePolynomial.zero(multigraded ? 1 + ring.size() : 2, Rings.Z, MonomialOrder.GREVLEX);
    }

    MultivariatePolynomial<BigInteger> one() {
        return zero().createOne();
    }

    MultivariatePolynomial<BigInteger> term(long coefficient, int i, Word word) {
        return term(coefficient, i, MonomialIdeal.exponents(ring.size(), word));
    }

    /** A multiple of t^i and the monomial with these exponents, or s to its degree. */
    MultivariatePolynomial<BigInteger> term(long coefficient, int i, int[] exponents) {
        if (!multigraded) {
            return bigraded(coefficient, i, degree(exponents));
        }
        int[] powers = new int[1 + exponents.length];
        powers[0] = i;
        System.arraycopy(exponents, 0, powers, 1, exponents.length);
        return zero().add(new Monomial<>(powers, BigInteger.valueOf(coefficient)));
    }

    /** A multiple of t^i s^j, in a ring that is not multigraded. */
    MultivariatePolynomial<BigInteger> bigraded(long coefficient, int i, long j) {
        if (j > LARGEST_DEGREE) {
            throw new InputException("the series has a term of degree " + j + ", and the limit is " + LARGEST_DEGREE);
        }
        return zero().add(new Monomial<>(new int[] {i, (int) j}, BigInteger.valueOf(coefficient)));
    }

    private long degree(int[] exponents) {
        long degree = 0;
        for (int x = 0; x < exponents.length; x++) {
            degree += (long) exponents[x] * ring.degrees().get(x);
        }
        return degree;
    }

    /** The terms by ascending powers of t, then of s, then with the first variable in front. */
    List<Term> terms(MultivariatePolynomial<BigInteger> polynomial) {
        List<Monomial<BigInteger>> monomials = new ArrayList<>(polynomial.collection());
        monomials.sort((a, b) -> Arrays.compare(b.exponents, a.exponents));
        List<Term> terms = new ArrayList<>();
        for (Monomial<BigInteger> monomial : monomials) {
            int[] rest = Arrays.copyOfRange(monomial.exponents, 1, monomial.exponents.length);
            terms.add(new Term(
                    monomial.exponents[0],
                    multigraded ? Math.toIntExact(degree(rest)) : rest[0],
                    multigraded ? Arrays.stream(rest).boxed().toList() : List.of(),
                    new java.math.BigInteger(monomial.coefficient.toByteArray())));
        }
        terms.sort(Comparator.comparingInt(Term::i).thenComparingInt(Term::j));
        return terms;
    }
}
