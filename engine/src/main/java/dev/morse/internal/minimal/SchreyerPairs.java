package dev.morse.internal.minimal;

import dev.morse.internal.algebra.Algebra;
import dev.morse.internal.algebra.Monomial;
import dev.morse.internal.algebra.Multigrading;
import dev.morse.internal.algebra.PowerProducts;
import dev.morse.internal.run.Control;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The critical pairs of a Gröbner basis of a submodule K, below one degree. By Schreyer's theorem their remainders span
 * what m K adds to the leading terms in that degree. Only multidegrees that hold a candidate are looked at.
 */
final class SchreyerPairs {
    private static final Element[] NONE = new Element[0];

    final Algebra algebra;
    final FreeModule module;

    private final Multigrading grading;
    private final int degree;
    private final List<Element> candidates;
    /** The basis elements that lead at each generator, in lex order. */
    private Element[][] siblings = new Element[0][];

    private @Nullable Map<Integer, Flow> flows;

    SchreyerPairs(Algebra algebra, FreeModule module, int degree, List<Element> candidates) {
        this.algebra = algebra;
        this.module = module;
        this.grading = module.grading();
        this.degree = degree;
        this.candidates = candidates;
    }

    /** The places, ascending, of a shard's candidates whose leading terms are leading terms of m K. */
    int[] redundant(List<Element> lower, Shard shard, Control control) {
        List<Flow> blocks = new ArrayList<>();
        for (Map.Entry<Integer, Flow> flow : flows(lower, control).entrySet()) {
            if (shard.holds(flow.getKey()) && flow.getValue().size() > 0) {
                blocks.add(flow.getValue());
            }
        }
        blocks.sort((a, b) -> Integer.compare(b.size(), a.size()));
        IntArrayList redundant = new IntArrayList();
        control.forEach(blocks.size(), k -> {
            int[] places = blocks.get(k).redundant(control);
            synchronized (redundant) {
                redundant.addElements(redundant.size(), places);
            }
        });
        int[] places = redundant.toIntArray();
        Arrays.sort(places);
        return places;
    }

    /** The candidates and pairs by multidegree; the shards that run here share them. */
    private synchronized Map<Integer, Flow> flows(List<Element> lower, Control control) {
        if (flows != null) {
            return flows;
        }
        sortByGenerator(lower);
        Int2ObjectOpenHashMap<Flow> found = new Int2ObjectOpenHashMap<>();
        for (int k = 0; k < candidates.size(); k++) {
            long lead = candidates.get(k).lead();
            int weight = module.weight(lead);
            if (!found.containsKey(weight)) {
                found.put(weight, new Flow(this, degree));
            }
            found.get(weight).addCandidate(k, lead);
        }
        Map<List<Monomial>, Shape> shapes = new HashMap<>();
        for (int g = 0; g < siblings.length; g++) {
            control.check();
            addPairs(g, shapes, found);
        }
        flows = found;
        return found;
    }

    private void sortByGenerator(List<Element> lower) {
        siblings = new Element[module.size()][];
        Arrays.fill(siblings, NONE);
        for (Element element : lower) {
            Element[] family = siblings[Element.generator(element.lead())];
            Monomial lead = module.monomial(element.lead());
            int place = family.length;
            while (place > 0 && algebra.monomials().compareLex(lead, module.monomial(family[place - 1].lead())) > 0) {
                place--;
            }
            siblings[Element.generator(element.lead())] = Generator.inserted(family, place, element);
        }
    }

    private void addPairs(int g, Map<List<Monomial>, Shape> shapes, Int2ObjectOpenHashMap<Flow> found) {
        List<Monomial> leads = new ArrayList<>(siblings[g].length);
        for (Element element : siblings[g]) {
            leads.add(module.monomial(element.lead()));
        }
        Generator generator = module.get(g);
        for (Pair pair : shapes.computeIfAbsent(leads, this::shape).pairs(degree - generator.degree)) {
            Flow flow = found.get(Multigrading.sum(generator.weight, pair.weight));
            if (flow != null) {
                flow.addPair(pair.multiplier, siblings[g][pair.sibling]);
            }
        }
    }

    /** The pairs depend only on the leading monomials at a generator, and few such lists occur. */
    private Shape shape(List<Monomial> leads) {
        Map<Integer, List<Pair>> pairs = new HashMap<>();
        for (int k = 0; k < leads.size(); k++) {
            Monomial lead = leads.get(k);
            List<Monomial> multipliers = algebra.annihilators(lead);
            if (algebra.monomials() instanceof PowerProducts powers && k > 0) {
                multipliers = new ArrayList<>(multipliers);
                for (Monomial earlier : leads.subList(0, k)) {
                    multipliers.add(powers.colon(earlier, lead));
                }
                multipliers = algebra.leastMultipliers(multipliers);
            }
            for (Monomial multiplier : multipliers) {
                pairs.computeIfAbsent(multiplier.degree + lead.degree, d -> new ArrayList<>())
                        .add(new Pair(k, multiplier, Multigrading.sum(grading.of(lead), grading.of(multiplier))));
            }
        }
        return new Shape(pairs);
    }

    /** The first basis element whose leading term divides a term. */
    @Nullable
    Element divisor(long term) {
        Monomial monomial = module.monomial(term);
        for (Element element : siblings[Element.generator(term)]) {
            if (algebra.monomials().endsWith(monomial, module.monomial(element.lead()))) {
                return element;
            }
        }
        return null;
    }

    private record Pair(int sibling, Monomial multiplier, int weight) {}

    private record Shape(Map<Integer, List<Pair>> byDegree) {
        List<Pair> pairs(int degree) {
            return byDegree.getOrDefault(degree, List.of());
        }
    }
}
