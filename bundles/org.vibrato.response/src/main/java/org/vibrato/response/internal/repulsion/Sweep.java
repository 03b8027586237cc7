package org.vibrato.response.internal.repulsion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.vibrato.model.Cancellation;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.basis.Shell;
import org.vibrato.response.internal.integrals.GroupPair;
import org.vibrato.response.internal.integrals.Products;
import org.vibrato.response.internal.integrals.RelativeMotions;
import org.vibrato.response.internal.integrals.ShellGroup;
import org.vibrato.response.internal.integrals.ShellPair;
import org.vibrato.response.internal.math.Powers;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Taylor;
import org.vibrato.response.internal.symmetry.Symmetry;

/**
 * Goes through all quartets of shell groups whose integrals matter. One task is one pair of groups with a run of the pairs from it on.
 *
 * <p>By Schwarz's inequality, an integral over four primitives is at most the product of the two pairs' shares (M.
 * Häser and R. Ahlrichs, J. Comput. Chem. 10, 104 (1989)). A pair of primitives is left out of a quartet if that bound,
 * times the densities that the integral will meet, is below the cutoff for every partner.
 */
final class Sweep {
    /** The largest factor that the integrals over four shells get in any result. */
    @FunctionalInterface
    interface Weight {
        double of(int a, int b, int c, int d);
    }

    private record Pair(ShellGroup first, ShellGroup second) {
        boolean oneCentre() {
            return first.atom() == second.atom();
        }

        boolean has(int atom) {
            return first.atom() == atom || second.atom() == atom;
        }

        Pair endingWith(int atom) {
            return second.atom() == atom ? this : new Pair(/* first= */ second, /* second= */ first);
        }

        int size() {
            return first.size() * second.size();
        }
    }

    /** The share of a strong pair of primitives with the densities that it meets, which no partner exceeds by much. */
    private static final double STRONGEST = 10;

    /** A checkpoint is saved only between tasks. One of this cost takes about 10 s at fourth order. */
    private static final double LARGEST_TASK = 1e7;

    /** A pair, with the partners from one place in the list up to another. */
    private record Task(int pair, int from, int to, double cost) {}

    /** The costliest tasks come first, so that threads end together. */
    final double[] costs;

    private final List<Task> tasks = new ArrayList<>();

    private final List<Pair> pairs;
    private final GroupPair.Cache cache;
    private final RelativeMotions.Factory motionFactory;
    private final double cutoff;
    private final Symmetry symmetry;
    private final Weight weight;

    Sweep(Basis basis, Monomials monomials, int order, Screening screening, Weight weight) {
        cutoff = screening.cutoff();
        symmetry = screening.symmetry();
        this.weight = weight;
        cache = new GroupPair.Cache(basis, order, cutoff / STRONGEST);
        motionFactory = new RelativeMotions.Factory(monomials, order);
        List<ShellGroup> groups = ShellGroup.all(basis);
        Map<Pair, Double> sizes = new LinkedHashMap<>();
        for (ShellGroup first : groups) {
            groups.subList(0, first.index() + 1).stream()
                    .map(second -> new Pair(first, second))
                    .forEach(pair -> sizes.put(pair, size(basis, pair, order, cutoff)));
        }
        pairs = sizes.keySet().stream()
                .sorted(Comparator.comparing(sizes::get).reversed())
                .toList();
        double[] sorted = pairs.stream()
                .mapToDouble(pair -> Objects.requireNonNull(sizes.get(pair)))
                .toArray();
        for (int pair = 0; pair < sorted.length; pair++) {
            int from = pair;
            double cost = 0;
            for (int other = pair; other < sorted.length; other++) {
                cost += sorted[pair] * sorted[other] * (other == pair ? 0.5 : 1);
                if (cost > LARGEST_TASK || other == sorted.length - 1) {
                    tasks.add(new Task(pair, from, other + 1, cost));
                    from = other + 1;
                    cost = 0;
                }
            }
        }
        costs = tasks.stream().mapToDouble(Task::cost).toArray();
    }

    /** About how many Hermite Gaussians a pair keeps against a typical partner. Only speed depends on it. */
    private static double size(Basis basis, Pair pair, int order, double cutoff) {
        double distance = basis.position(pair.first().atom())
                .minus(basis.position(pair.second().atom()))
                .length();
        double typical = Math.pow(cutoff, 0.7);
        double size = 1;
        for (Shell a : pair.first().shells()) {
            for (Shell b : pair.second().shells()) {
                for (int ij = 0; ij < a.exponents.length * b.exponents.length; ij++) {
                    if (ShellPair.share(a, ij / b.exponents.length, b, ij % b.exponents.length, distance, order)
                            > typical) {
                        size += Powers.count(a.momentum + b.momentum);
                    }
                }
            }
        }
        return pair.oneCentre() ? size / 2 : size;
    }

    void run(int number, Consumer<Quartet> visitor) {
        Task task = tasks.get(number);
        for (int other = task.from(); other < task.to(); other++) {
            Cancellation.check();
            Pair one = pairs.get(task.pair());
            Pair two = pairs.get(other);
            int images = symmetry.quartetWeight(
                    one.first().atom(),
                    one.second().atom(),
                    two.first().atom(),
                    two.second().atom());
            if (images == 0) {
                continue;
            }
            // An atom that both pairs have goes last in each, which removes the motion between the pairs.
            int shared = two.has(one.second().atom())
                    ? one.second().atom()
                    : one.first().atom();
            if (two.has(shared)) {
                one = one.endingWith(shared);
                two = two.endingWith(shared);
            }
            // The kernel is fastest with a ket that does not stretch, and else with one that has many products.
            boolean swap = one.oneCentre() == two.oneCentre() ? one.size() > two.size() : one.oneCentre();
            visit(swap ? two : one, swap ? one : two, images * (other == task.pair() ? 0.5 : 1), visitor);
        }
    }

    private void visit(Pair bra, Pair ket, double share, Consumer<Quartet> visitor) {
        List<GroupPair.Member> bras = cache.get(bra.first(), bra.second()).members();
        List<GroupPair.Member> kets = cache.get(ket.first(), ket.second()).members();
        double[] smallestOfBra = Taylor.filled(bras.size(), Double.POSITIVE_INFINITY);
        double[] smallestOfKet = Taylor.filled(kets.size(), Double.POSITIVE_INFINITY);
        for (int i = 0; i < bras.size(); i++) {
            GroupPair.Member ab = bras.get(i);
            for (int j = 0; j < kets.size(); j++) {
                GroupPair.Member cd = kets.get(j);
                double smallest = cutoff / weight.of(ab.a().index, ab.b().index, cd.a().index, cd.b().index);
                smallestOfBra[i] =
                        Math.min(smallestOfBra[i], smallest / cd.pair().bound());
                smallestOfKet[j] =
                        Math.min(smallestOfKet[j], smallest / ab.pair().bound());
            }
        }
        var left = new Products(bras, smallestOfBra);
        var right = new Products(kets, smallestOfKet);
        if (left.count > 0 && right.count > 0) {
            visitor.accept(new Quartet(
                    left,
                    right,
                    share,
                    motionFactory.of(
                            bra.first().atom(),
                            bra.second().atom(),
                            ket.first().atom(),
                            ket.second().atom())));
        }
    }
}
