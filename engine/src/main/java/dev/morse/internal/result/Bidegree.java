package dev.morse.internal.result;

import org.jspecify.annotations.Nullable;

/** Homological degree i and internal degree j; j is null without a grading. */
public record Bidegree(int i, @Nullable Integer j) implements Comparable<Bidegree> {
    @Override
    public int compareTo(Bidegree other) {
        return i != other.i ? Integer.compare(i, other.i) : Integer.compare(degree(), other.degree());
    }

    /** j, or 0 without a grading. */
    public int degree() {
        return j == null ? 0 : j;
    }
}
