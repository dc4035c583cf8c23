package io.dyad.hdl.circuit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Multiplies one wire by several odd constants with few adders. It takes every constant that is one adder away from
 * those it has; when none is, it takes the helper that brings the most within reach. HEVC's constants need one adder
 * each, which is the least possible.
 */
final class SharedProducts {
    /** One adder. Both operands are earlier products with a sign, and {@code even} is shifted as well. */
    record Step(int even, int odd, int depth) {
        int product() {
            return even + odd;
        }
    }

    /** Below the shifted operand, the bits of the other need no logic unless it is subtracted. */
    private static final Comparator<Step> CHEAPEST = Comparator.comparingInt(Step::depth)
            .thenComparing(step -> step.odd() < 0)
            .thenComparingInt(step -> -Integer.numberOfTrailingZeros(step.even()));

    private final int limit;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Integer, Integer> depths = new TreeMap<>();
    private final Map<Integer, Step> inReach = new HashMap<>();

    private SharedProducts(int largest) {
        limit = 4 * Integer.highestOneBit(largest);
        learn(1, 0);
    }

    /** Returns adders that make every factor, each after those that it reads. */
    static List<Step> plan(Collection<Integer> oddFactors) {
        SharedProducts products = new SharedProducts(Collections.max(oddFactors));
        SortedSet<Integer> wanted = new TreeSet<>(oddFactors);
        wanted.remove(1);
        while (!wanted.isEmpty()) {
            List<Integer> next =
                    wanted.stream().filter(products.inReach::containsKey).toList();
            if (next.isEmpty()) {
                wanted.add(products.helper(wanted));
            }
            for (int product : next) {
                products.build(product);
                wanted.remove(product);
            }
        }
        return products.withoutSpareHelpers(oddFactors);
    }

    static int oddPart(int value) {
        return Math.abs(value >> Integer.numberOfTrailingZeros(value));
    }

    private void build(int product) {
        Step step = Objects.requireNonNull(inReach.get(product));
        steps.add(step);
        learn(product, step.depth());
    }

    private void learn(int product, int depth) {
        depths.put(product, depth);
        depths.forEach((other, otherDepth) -> {
            combine(product, other, Math.max(depth, otherDepth) + 1);
            combine(other, product, Math.max(depth, otherDepth) + 1);
        });
    }

    private void combine(int shifted, int plain, int depth) {
        for (int even = 2 * shifted; even <= limit; even *= 2) {
            Step difference = even > plain ? new Step(even, -plain, depth) : new Step(-even, plain, depth);
            for (Step step : List.of(new Step(even, plain, depth), difference)) {
                inReach.merge(step.product(), step, (old, rival) -> CHEAPEST.compare(rival, old) < 0 ? rival : old);
            }
        }
    }

    /** Falls back on a constant with fewer signed digits than any wanted one, so that the search always ends. */
    private int helper(Set<Integer> wanted) {
        Map<Integer, Integer> votes = new TreeMap<>();
        for (int product : wanted) {
            oneAdderBefore(product).forEach(helper -> votes.merge(helper, 1, Integer::sum));
        }
        return votes.keySet().stream()
                .filter(inReach::containsKey)
                .min(Comparator.<Integer>comparingInt(helper -> -votes.getOrDefault(helper, 0))
                        .thenComparing(inReach::get, CHEAPEST))
                .orElseGet(() -> Collections.min(votes.keySet(), Comparator.comparingInt(SharedProducts::digits)));
    }

    private Set<Integer> oneAdderBefore(int product) {
        Set<Integer> helpers = new TreeSet<>();
        for (int known : depths.keySet()) {
            for (int shifted = known; shifted <= limit; shifted *= 2) {
                helpers.add(oddPart(product + shifted));
                helpers.add(oddPart(product - shifted));
            }
        }
        for (int power = 2; power <= product; power *= 2) {
            for (int divisor : List.of(power + 1, power - 1)) {
                if (divisor > 1 && product % divisor == 0) {
                    helpers.add(product / divisor);
                }
            }
        }
        return helpers;
    }

    /** Counts the digits of the non-adjacent form. */
    private static int digits(int value) {
        return Integer.bitCount(value ^ (3 * value));
    }

    private List<Step> withoutSpareHelpers(Collection<Integer> factors) {
        Set<Integer> needed = new TreeSet<>(factors);
        List<Step> kept = new ArrayList<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (needed.contains(step.product())) {
                kept.add(0, step);
                needed.add(oddPart(step.even()));
                needed.add(oddPart(step.odd()));
            }
        }
        return kept;
    }
}
