package dev.morse.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules whose leading monomials do not divide one another, indexed for finding one that applies. */
public final class Rules {
    private final Monomials monomials;
    private final Monomial one;
    private final List<Rule> rules = new ArrayList<>();
    /** The leading words of a noncommutative algebra. */
    private final Node trie = new Node();

    private int topDegree;

    Rules(Monomials monomials) {
        this.monomials = monomials;
        this.one = monomials.one();
    }

    /** In the order in which they came. */
    public List<Rule> all() {
        return Collections.unmodifiableList(rules);
    }

    /** Adds a rule whose leading monomial is standard, and returns those that it puts out of use. */
    public List<Rule> add(Rule rule) {
        List<Rule> retired = new ArrayList<>();
        for (int k = 0; rule.lead().degree < topDegree && k < rules.size(); k++) {
            if (divides(rule.lead(), rules.get(k).lead())) {
                retired.add(rules.get(k));
            }
        }
        rules.removeAll(retired);
        rules.add(rule);
        topDegree = Math.max(topDegree, rule.lead().degree);
        if (monomials instanceof Words) {
            for (Rule old : retired) {
                node(old.lead()).rule = null;
            }
            node(rule.lead()).rule = rule;
        }
        return retired;
    }

    private boolean divides(Monomial part, Monomial whole) {
        if (monomials instanceof PowerProducts) {
            return monomials.endsWith(whole, part);
        }
        for (int start = 0; start + part.data.length <= whole.data.length; start++) {
            if (Arrays.equals(part.data, 0, part.data.length, whole.data, start, start + part.data.length)) {
                return true;
            }
        }
        return false;
    }

    private Node node(Monomial word) {
        Node node = trie;
        for (int letter : word.data) {
            if (letter >= node.children.length) {
                node.children = Arrays.copyOf(node.children, letter + 1);
            }
            Node child = node.children[letter];
            if (child == null) {
                child = new Node();
                node.children[letter] = child;
            }
            node = child;
        }
        return node;
    }

    private @Nullable Rule startingAt(int[] letters, int start, int end) {
        Node node = trie;
        for (int k = start; k < end && node != null && node.rule == null; k++) {
            node = letters[k] < node.children.length ? node.children[letters[k]] : null;
        }
        return node == null ? null : node.rule;
    }

    /** Whether some leading word lies within these positions of a word. */
    public boolean occurWithin(int[] letters, int from, int to) {
        for (int start = from; start < to; start++) {
            if (startingAt(letters, start, to) != null) {
                return true;
            }
        }
        return false;
    }

    public boolean apply(Monomial monomial) {
        if (monomials instanceof Words) {
            return occurWithin(monomial.data, 0, monomial.data.length);
        }
        for (int k = 0; k < rules.size(); k++) {
            if (monomials.endsWith(monomial, rules.get(k).lead())) {
                return true;
            }
        }
        return false;
    }

    /** The multiple of the shortest rule that rewrites a monomial; null for a standard one. */
    public Rule.@Nullable Multiple rewriting(Monomial monomial) {
        Rule best = null;
        if (monomials instanceof PowerProducts powers) {
            for (Rule rule : rules) {
                if ((best == null || rule.tail().size() < best.tail().size())
                        && powers.endsWith(monomial, rule.lead())) {
                    best = rule;
                }
            }
            return best == null ? null : new Rule.Multiple(powers.colon(monomial, best.lead()), best, one);
        }
        int place = 0;
        int length = monomial.data.length;
        for (int start = 0; start < length; start++) {
            Rule rule = startingAt(monomial.data, start, length);
            if (rule != null
                    && (best == null || rule.tail().size() < best.tail().size())) {
                best = rule;
                place = start;
            }
        }
        Words words = (Words) monomials;
        return best == null
                ? null
                : new Rule.Multiple(
                        words.subword(monomial, 0, place),
                        best,
                        words.subword(monomial, place + best.lead().data.length, length));
    }

    private static final class Node {
        private @Nullable Node[] children = new Node[0];
        private @Nullable Rule rule;
    }
}
