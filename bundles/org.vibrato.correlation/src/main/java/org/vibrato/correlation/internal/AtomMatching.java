package org.vibrato.correlation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.Cancellation;
import org.vibrato.model.VibratoException;

/**
 * Finds which atom of the target is which of the parent.
 *
 * <p>The order of the files stands if it keeps the bonds and the handedness of every centre, or inverts them all.
 * Otherwise a branch-and-bound search tries the numberings that keep the bonds, and takes that of the least cost
 *
 * <pre>{@code
 * sum over pairs of atoms of ((d - d') / (d + d'))^2  +  INVERSION for each inverted centre
 * }</pre>
 *
 * where d and d' are the pair's distances in the parent and in the target. This settles, for example, which hydrogen of
 * a turned methyl group is which. The search runs once for the target and once for its mirror image.
 */
final class AtomMatching {
    /** The search stops improving after placing this many atoms. */
    private static final int EFFORT = 20_000;

    /** An inverted centre outweighs any change of shape. */
    private static final double INVERSION = 1000;

    /** The mirror image is chosen only if it costs this much less, since a planar molecule fits both ways. */
    private static final double MIRROR_MARGIN = 1e-3;

    /** A product of two signed volumes below this is a nearly flat centre, which has no hand. Tetrahedra give 0.59. */
    private static final double FLAT = 0.1;

    private static final double ROUNDING = 1e-9;

    /** The hand is -1 if the target is matched as a mirror image. */
    record Match(List<Integer> atoms, int hand, List<String> warnings) {}

    private record Choice(int atom, double cost) {}

    private final BondGraph own;
    private final BondGraph theirs;
    private final int hand;
    private final List<Integer> order;
    private final long[] ownCodes;
    private final long[] theirCodes;
    /** For each of the parent's atoms, the target's atom that it is matched with so far, or -1. */
    private final int[] images;

    private final BitSet used = new BitSet();
    private List<Integer> best = List.of();
    private double bestCost = Double.POSITIVE_INFINITY;
    private int placed;

    private AtomMatching(BondGraph own, BondGraph theirs, int hand) {
        this.own = own;
        this.theirs = theirs;
        this.hand = hand;
        order = own.breadthFirst();
        ownCodes = own.codes();
        theirCodes = theirs.codes();
        images = new int[own.size()];
        Arrays.fill(images, -1);
    }

    private static void requireOneFormula(BondGraph own, BondGraph theirs) {
        if (!own.formula().equals(theirs.formula())) {
            throw new VibratoException(
                    "it is " + theirs.formula() + ", not " + own.formula() + "; both must be of one molecule");
        }
    }

    /** The numbering that keeps the bonds and changes the distances least, whatever the order of the files. */
    static List<Integer> closest(BondGraph own, BondGraph theirs) {
        requireOneFormula(own, theirs);
        var direct = new AtomMatching(own, theirs, 1);
        var mirrored = new AtomMatching(own, theirs, -1);
        direct.search(0, 0);
        mirrored.search(0, 0);
        List<Integer> best = (mirrored.bestCost < direct.bestCost - ROUNDING ? mirrored : direct).best;
        if (best.isEmpty()) {
            throw new VibratoException("its bonds differ, so it is an isomer; both must be of one molecule");
        }
        return best;
    }

    static Match of(BondGraph own, BondGraph theirs) {
        requireOneFormula(own, theirs);
        List<Integer> same = IntStream.range(0, own.size()).boxed().toList();
        for (int hand : new int[] {1, -1}) {
            if (new AtomMatching(own, theirs, hand).costOfFileOrder() < INVERSION) {
                return new Match(same, hand, List.of());
            }
        }
        var direct = new AtomMatching(own, theirs, 1);
        var mirrored = new AtomMatching(own, theirs, -1);
        direct.search(0, 0);
        mirrored.search(0, 0);
        AtomMatching found = mirrored.bestCost < direct.bestCost - MIRROR_MARGIN ? mirrored : direct;
        if (!found.best.isEmpty()) {
            return new Match(
                    found.best,
                    found.hand,
                    found.bestCost < INVERSION
                            ? List.of("its atoms are in another order, and were matched by their bonds")
                            : List.of("a centre has the other hand: it is a stereoisomer, and overlaps there are low"));
        }
        if (same.stream().anyMatch(atom -> own.element(atom) != theirs.element(atom))) {
            throw new VibratoException("its bonds and its order of atoms both differ; number the atoms alike");
        }
        return new Match(same, 1, List.of("its bonds differ, so the atoms are matched in the order of the files"));
    }

    private double costOfFileOrder() {
        double inverted = 0;
        for (int atom : order) {
            if (own.element(atom) != theirs.element(atom)
                    || !own.neighbours(atom).equals(theirs.neighbours(atom))) {
                return Double.POSITIVE_INFINITY;
            }
            inverted += inversions(atom, atom);
            images[atom] = atom;
        }
        return inverted;
    }

    /**
     * Tries each possible image of the next atom, the cheapest first, unless the best match so far is cheaper still.
     */
    private void search(int depth, double cost) {
        if (depth == order.size()) {
            best = Arrays.stream(images).boxed().toList();
            bestCost = cost;
            return;
        }
        Cancellation.check();
        int atom = order.get(depth);
        List<Choice> choices = IntStream.range(0, own.size())
                .filter(image -> !used.get(image) && fits(atom, image))
                .mapToObj(image -> new Choice(image, cost + inversions(atom, image) + strain(depth, image)))
                .sorted(Comparator.comparingDouble(Choice::cost))
                .toList();
        for (Choice choice : choices) {
            if (choice.cost() < bestCost - ROUNDING && placed++ < EFFORT) {
                images[atom] = choice.atom();
                used.set(choice.atom());
                search(depth + 1, choice.cost());
                used.clear(choice.atom());
                images[atom] = -1;
            }
        }
    }

    private boolean fits(int atom, int image) {
        return ownCodes[atom] == theirCodes[image]
                && own.neighbours(atom).stream()
                        .allMatch(n -> images[n] < 0 || theirs.neighbours(image).contains(images[n]));
    }

    /** The relative changes of the distances to the atoms already placed, squared. */
    private double strain(int depth, int image) {
        double sum = 0;
        for (int earlier : order.subList(0, depth)) {
            double one = own.distance(order.get(depth), earlier);
            double other = theirs.distance(image, images[earlier]);
            sum += Math.pow((one - other) / (one + other), 2);
        }
        return sum;
    }

    /** The cost of the centres with four or more bonds to which this atom would give the wrong hand. */
    private double inversions(int atom, int image) {
        double sum = 0;
        for (int centre : own.neighbours(atom)) {
            List<Integer> known =
                    own.neighbours(centre).stream().filter(n -> images[n] >= 0).toList();
            if (images[centre] >= 0 && own.neighbours(centre).size() >= 4 && known.size() >= 2) {
                int a = known.get(0);
                int b = known.get(1);
                double volumes =
                        volume(own, centre, a, b, atom) * volume(theirs, images[centre], images[a], images[b], image);
                sum += hand * volumes < -FLAT ? INVERSION : 0;
            }
        }
        return sum;
    }

    /** The triple product of three bond directions, whose sign is the centre's handedness. */
    private static double volume(BondGraph graph, int centre, int a, int b, int c) {
        return graph.direction(centre, a).cross(graph.direction(centre, b)).dot(graph.direction(centre, c));
    }
}
