package dev.morse.internal.result;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The nonzero dimensions by bidegree. */
public record Table(SortedMap<Bidegree, BigInteger> entries) {
    public static Table empty() {
        return new Table(new TreeMap<>());
    }

    public BigInteger at(int i, @Nullable Integer j) {
        return entries.getOrDefault(new Bidegree(i, j), BigInteger.ZERO);
    }

    public BigInteger total(int i) {
        BigInteger total = BigInteger.ZERO;
        for (Map.Entry<Bidegree, BigInteger> entry : entries.entrySet()) {
            if (entry.getKey().i() == i) {
                total = total.add(entry.getValue());
            }
        }
        return total;
    }

    /** Adds to an entry of a table under construction. */
    public void add(int i, @Nullable Integer j, BigInteger amount) {
        BigInteger sum = at(i, j).add(amount);
        if (sum.signum() == 0) {
            entries.remove(new Bidegree(i, j));
        } else {
            entries.put(new Bidegree(i, j), sum);
        }
    }

    public void add(int i, @Nullable Integer j, long amount) {
        add(i, j, BigInteger.valueOf(amount));
    }

    public Table within(Range range) {
        Table part = empty();
        for (Map.Entry<Bidegree, BigInteger> entry : entries.entrySet()) {
            if (range.contains(entry.getKey())) {
                part.entries.put(entry.getKey(), entry.getValue());
            }
        }
        return part;
    }
}
