package org.vibrato.correlation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Assignment;
import org.vibrato.model.Matrix;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

/**
 * For each mode of one calculation, in its order, the partner among the modes of another. A degenerate partner is that
 * mixture of its set which is most like the mode, and every partner has the mode's sign.
 */
public final class ModePairs {
    /** Modes that lie this close mix freely, and it hardly matters which of them gets which wavenumber. */
    private static final double NEAR_CM1 = 30;

    private final List<NormalMode> partners;
    private final List<Double> cm1;
    private final List<Double> shares;
    private final Matrix shapes;

    private ModePairs(List<NormalMode> partners, List<Double> cm1, List<Double> shares, Matrix shapes) {
        this.partners = partners;
        this.cm1 = cm1;
        this.shares = shares;
        this.shapes = shapes;
    }

    /** The overlap of two modes d and e is the sum over the atoms of m d . e. */
    static ModePairs of(Matrix modes, HarmonicResult other) {
        int size = modes.columns();
        if (other.modes().size() != size) {
            throw new VibratoException(
                    "it has " + other.modes().size() + " modes, not " + size + "; all of them are needed");
        }
        Matrix theirs = other.displacements();
        Matrix overlap = Matrix.of(
                        size, modes.rows(), (i, c) -> other.molecule().coordinateMassAmu(c) * modes.get(c, i))
                .times(theirs);
        List<List<Integer>> sets = other.degenerateSets().stream()
                .map(set -> set.stream().map(mode -> mode.number() - 1).toList())
                .toList();
        var setOf = new ArrayList<>(Collections.nCopies(size, List.<Integer>of()));
        sets.forEach(set -> set.forEach(j -> setOf.set(j, set)));
        int[] modeOf = Assignment.maximise(Matrix.of(size, size, (i, j) -> share(overlap, i, setOf.get(j).stream())));
        // Column i has the partner of mode i, as a mixture of the other's modes.
        double[][] mixing = new double[size][size];
        var partners = new ArrayList<>(other.modes());
        for (List<Integer> set : sets) {
            Matrix turn = Matrix.of(set.size(), set.size(), (j, i) -> overlap.get(modeOf[set.get(i)], set.get(j)))
                    .nearestOrthogonal();
            for (int i = 0; i < set.size(); i++) {
                partners.set(modeOf[set.get(i)], other.modes().get(set.get(i)));
                for (int j = 0; j < set.size(); j++) {
                    mixing[set.get(j)][modeOf[set.get(i)]] = turn.get(j, i);
                }
            }
        }
        List<Double> cm1 = IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> mixing[j][i]
                                * mixing[j][i]
                                * other.modes().get(j).cm1())
                        .sum())
                .toList();
        List<Double> shares = IntStream.range(0, size)
                .mapToObj(i -> share(
                        overlap,
                        i,
                        IntStream.range(0, size)
                                .filter(j -> Math.abs(other.modes().get(j).cm1() - cm1.get(i)) < NEAR_CM1)
                                .boxed()))
                .toList();
        return new ModePairs(
                List.copyOf(partners), cm1, shares, theirs.times(Matrix.of(size, size, (j, i) -> mixing[j][i])));
    }

    private static double share(Matrix overlap, int mode, Stream<Integer> others) {
        return others.mapToDouble(j -> overlap.get(mode, j) * overlap.get(mode, j))
                .sum();
    }

    /** The partner of a mode that is counted from 0, or a member of the partner's degenerate set. */
    public NormalMode partner(int index) {
        return partners.get(index);
    }

    /** The partners' wavenumbers. */
    public List<Double> cm1() {
        return cm1;
    }

    /** The partners' mass-normalised Cartesian displacements, as columns. */
    public Matrix shapes() {
        return shapes;
    }

    /** How much of a mode, from 0 to 1, lies in its partner and in the modes within 30 cm-1 of that. */
    public double share(int index) {
        return shares.get(index);
    }
}
