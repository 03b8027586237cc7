package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Groups harmonic states by degeneracy. A state is an ascending list of modes, one per quantum. Its manifold is the same
 * list with each mode replaced by the first of its degenerate set. Every choice of resonances is made between whole
 * manifolds, so that no result depends on the orientation of degenerate modes.
 */
final class Manifolds {
    private final List<Integer> first = new ArrayList<>();
    private final Map<Integer, List<Integer>> sets = new TreeMap<>();

    /** Takes the sizes of the degenerate sets, in order. */
    Manifolds(List<Integer> sizes) {
        for (int size : sizes) {
            sets.put(
                    first.size(),
                    IntStream.range(first.size(), first.size() + size).boxed().toList());
            first.addAll(Collections.nCopies(size, first.size()));
        }
    }

    /** The first mode of each set. */
    List<Integer> sets() {
        return List.copyOf(sets.keySet());
    }

    List<Integer> set(int mode) {
        return Objects.requireNonNull(sets.get(first.get(mode)));
    }

    List<Integer> of(List<Integer> state) {
        return state.stream().map(first::get).sorted().toList();
    }

    /** All manifolds of exactly this many quanta, in lexical order. */
    List<List<Integer>> withQuanta(int quanta) {
        return ascending(Collections.nCopies(quanta, sets()));
    }

    /** A manifold's states, in lexical order. */
    List<List<Integer>> states(List<Integer> manifold) {
        for (int mode : manifold) {
            if (set(mode).size() > 1) {
                return ascending(manifold.stream().map(this::set).toList());
            }
        }
        return List.of(manifold);
    }

    static List<Integer> join(List<Integer> one, List<Integer> other) {
        var joined = new ArrayList<>(one);
        joined.addAll(other);
        Collections.sort(joined);
        return joined;
    }

    /** The product of the factorials of a state's quantum numbers. */
    static int factorial(List<Integer> state) {
        int product = 1;
        for (int i = 1, run = 1; i < state.size(); i++) {
            run = state.get(i).equals(state.get(i - 1)) ? run + 1 : 1;
            product *= run;
        }
        return product;
    }

    /** Every ascending list with one element from each of the choices. */
    private static List<List<Integer>> ascending(List<List<Integer>> choices) {
        List<List<Integer>> lists = List.of(List.of());
        for (List<Integer> choice : choices) {
            var longer = new ArrayList<List<Integer>>();
            for (List<Integer> start : lists) {
                for (int next : choice) {
                    if (start.isEmpty() || start.get(start.size() - 1) <= next) {
                        longer.add(join(start, List.of(next)));
                    }
                }
            }
            lists = longer;
        }
        return lists;
    }
}
