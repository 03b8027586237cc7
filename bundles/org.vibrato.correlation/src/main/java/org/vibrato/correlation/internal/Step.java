package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;

/**
 * One step of diabatic mode ordering (Wu and Cremer, eqs 5 to 14).
 *
 * @param end the new modes, with degenerate ones rotated to face the old
 * @param ranks for each old mode, its rank among the new
 * @param overlaps between old modes (rows) and new
 * @param sound whether every overlap passes the test, and no two modes have passed through each other unseen
 */
record Step(Snapshot end, List<Integer> ranks, Matrix overlaps, boolean sound) {
    /** The paper's S_min. */
    static final double LEAST_OVERLAP = 0.95;

    static Step between(Snapshot start, Snapshot unrotated) {
        Snapshot end = facing(unrotated, start);
        Matrix overlaps = start.overlaps(end);
        List<Snapshot.Range> sets = start.sets();
        Matrix amplitudes = amplitudes(sets, overlaps);
        // The amplitude picks the set, and the plain overlap the mode within it.
        List<Integer> ranks = Pairing.greedy(Matrix.of(
                start.size(), start.size(), (i, j) -> amplitudes.get(i, j) + 1e-3 * Math.abs(overlaps.get(i, j))));
        boolean sound = true;
        int highest = -1;
        for (Snapshot.Range set : sets) {
            int below = highest;
            for (int i = set.from(); i < set.to(); i++) {
                int j = ranks.get(i);
                sound &= amplitudes.get(i, j) >= LEAST_OVERLAP * LEAST_OVERLAP
                        && (j > below || end.cm1(below) - end.cm1(j) < Snapshot.DEGENERATE_CM1);
                highest = Math.max(highest, j);
            }
        }
        return new Step(end, ranks, overlaps, sound);
    }

    /** The share of each column's mode that lies in the set of each row's (eq 10, without the division). */
    private static Matrix amplitudes(List<Snapshot.Range> sets, Matrix overlaps) {
        double[][] shares = new double[overlaps.rows()][];
        for (Snapshot.Range set : sets) {
            double[] sum = new double[overlaps.columns()];
            for (int i = set.from(); i < set.to(); i++) {
                for (int j = 0; j < sum.length; j++) {
                    sum[j] += overlaps.get(i, j) * overlaps.get(i, j);
                }
                shares[i] = sum;
            }
        }
        return Matrix.of(overlaps.rows(), overlaps.columns(), (i, j) -> shares[i][j]);
    }

    /** Rotates each degenerate set to face the guide's modes that have the largest amplitudes in it (eqs 11 to 13). */
    static Snapshot facing(Snapshot modes, Snapshot guide) {
        List<Snapshot.Range> sets = modes.sets();
        if (sets.size() == modes.size()) {
            return modes;
        }
        Matrix overlaps = modes.overlaps(guide);
        Matrix amplitudes = amplitudes(sets, overlaps);
        var parts = new ArrayList<Matrix>();
        for (Snapshot.Range set : sets) {
            Matrix vectors = modes.part(set).vectors();
            if (set.size() > 1) {
                List<Integer> partners = IntStream.range(0, guide.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(j -> -amplitudes.get(set.from(), j)))
                        .limit(set.size())
                        .sorted()
                        .toList();
                vectors = vectors.times(Matrix.of(
                                set.size(), set.size(), (i, k) -> overlaps.get(set.from() + i, partners.get(k)))
                        .nearestOrthogonal());
            }
            parts.add(vectors);
        }
        return modes.withParts(parts);
    }
}
