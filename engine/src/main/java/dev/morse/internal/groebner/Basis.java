package dev.morse.internal.groebner;

import dev.morse.internal.algebra.Algebra;
import dev.morse.internal.algebra.Degrees;
import dev.morse.internal.field.Rational;
import dev.morse.internal.presentation.Polynomial;
import dev.morse.internal.presentation.Presentation;
import dev.morse.internal.presentation.Word;
import dev.morse.internal.request.Order;
import dev.morse.internal.run.Control;
import dev.morse.internal.run.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The first stage of every task: it finds out whether the ideal is homogeneous, however it was typed, and then holds
 * the completion to go on with. An ideal is homogeneous exactly when it contains the components of its generators.
 */
public final class Basis {
    private final Presentation given;
    private final Order order;
    private final int limit;
    private Presentation presentation;
    private Completion completion;
    private boolean graded;
    private boolean decided;
    private @Nullable Step tested;

    /** The limit is the user's degree bound, which takes the place of the work budget. */
    public Basis(Presentation given, Order order, @Nullable Integer limit) {
        this.given = given;
        this.order = order;
        this.limit = Degrees.orInfinity(limit);
        this.presentation = given;
        this.completion = new Completion(given, order, "");
        this.graded = given.isHomogeneous();
    }

    /**
     * The next step towards knowing whether the ideal is homogeneous. After null, the algebra is graded, or its basis
     * is complete, or the question stays open because {@link #isExhausted}.
     */
    public @Nullable Step decide() {
        if (graded) {
            return null;
        }
        boolean complete = algebra().isComplete();
        Step next = complete ? null : completion.next();
        // A commutative basis is finite, so its end is soon enough to ask.
        if (complete ? !decided : !given.ring().commutative() && next != tested) {
            tested = next;
            decided = complete;
            List<Polynomial> components = components();
            if (completion.reducesToZero(components, new Control(1))) {
                presentation = new Presentation(given.ring(), components);
                completion = new Completion(presentation, order, "");
                graded = true;
                return null;
            }
        }
        return isExhausted() ? null : next;
    }

    private List<Polynomial> components() {
        List<Polynomial> components = new ArrayList<>();
        for (Polynomial relation : given.relations()) {
            Map<Long, Map<Word, Rational>> byDegree = new TreeMap<>();
            relation.terms()
                    .forEach((word, coefficient) -> byDegree.computeIfAbsent(
                                    given.ring().degree(word), d -> new TreeMap<>())
                            .put(word, coefficient));
            for (Map<Word, Rational> terms : byDegree.values()) {
                components.add(new Polynomial(terms));
            }
        }
        return components;
    }

    /** The next step towards the whole basis, or towards the limit if the algebra is graded; null at the end. */
    public @Nullable Step extend() {
        Step deciding = decide();
        if (deciding != null || !graded) {
            return deciding;
        }
        return algebra().known() >= limit || isExhausted() ? null : completion.next();
    }

    /** Whether a noncommutative basis was given up, at the work budget or, without a grading, at the limit. */
    public boolean isExhausted() {
        if (given.ring().commutative() || algebra().isComplete()) {
            return false;
        }
        boolean overBudget = completion.work() > Completion.BUDGET;
        return limit == Degrees.INFINITY ? overBudget : !graded && overBudget && completion.nextDegree() > limit;
    }

    /** What to tell the user when {@link #isExhausted}. */
    public String exhaustion() {
        int reached = completion.nextDegree() - 1;
        return "the Gröbner basis did not end within the work budget of " + Completion.BUDGET + " entries (degree "
                + reached
                + ") and may be infinite; pass --max-degree " + (reached + 1) + " or more to go further, or list the"
                + " variables in another order";
    }

    public boolean isGraded() {
        return graded;
    }

    /** Relations of the same ideal, homogeneous if it is graded. */
    public Presentation presentation() {
        return presentation;
    }

    public Completion completion() {
        return completion;
    }

    public Algebra algebra() {
        return completion.algebra();
    }
}
