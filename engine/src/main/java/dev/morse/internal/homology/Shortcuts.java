package dev.morse.internal.homology;

import dev.morse.internal.algebra.Algebra;
import dev.morse.internal.algebra.Monomials;
import dev.morse.internal.algebra.Rule;
import dev.morse.internal.groebner.Basis;
import dev.morse.internal.morse.CellAutomaton;
import dev.morse.internal.request.Bounds;
import dev.morse.internal.result.Table;
import dev.morse.internal.run.Control;
import org.jspecify.annotations.Nullable;

/** Theorems that give the Betti numbers of a class of graded algebras without a resolution. */
public final class Shortcuts {
    private Shortcuts() {}

    /** The table of k, or an empty one if no theorem applies. The basis is known within the bounds. */
    static Table betti(Basis basis, Bounds bounds, Control control) {
        Algebra algebra = basis.algebra();
        if (isQuadratic(algebra) || !algebra.ring().commutative() && isMonomial(algebra)) {
            return new CellAutomaton(algebra).count(bounds, control);
        }
        return Table.empty();
    }

    /** Why the algebra is Koszul in all degrees, if a theorem says so. */
    public static @Nullable String koszulProof(Basis basis) {
        Algebra algebra = basis.algebra();
        for (int degree : algebra.ring().degrees()) {
            if (degree != 1) {
                return null;
            }
        }
        return algebra.isComplete() && isQuadratic(algebra) ? "it has a Gröbner basis of quadrics (Priddy)" : null;
    }

    /** Apart from variables that are eliminated, all terms have two letters; then no boundary has a constant. */
    private static boolean isQuadratic(Algebra algebra) {
        Monomials monomials = algebra.monomials();
        for (Rule rule : algebra.rules().all()) {
            int length = monomials.length(rule.lead());
            if (length > 2) {
                return false;
            }
            for (int k = 0; length == 2 && k < rule.tail().size(); k++) {
                if (monomials.length(monomials.get(rule.tail().columns[k])) != 2) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isMonomial(Algebra algebra) {
        for (Rule rule : algebra.rules().all()) {
            if (!rule.tail().isZero()) {
                return false;
            }
        }
        return true;
    }
}
