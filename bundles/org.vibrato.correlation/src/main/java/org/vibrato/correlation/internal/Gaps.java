package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.List;
import org.vibrato.model.Matrix;

/** Keeps the gap between each two neighbouring levels of a block along a path, and finds the avoided crossings. */
final class Gaps {
    /** Two modes that turn into each other by more than 45 degrees have traded most of their character. */
    private static final double TRADED_RADIANS = Math.PI / 4;

    /** The narrowest point between the mode of this rank and the one below. */
    record Narrows(int rank, double position, double cm1, double gapCm1) {}

    /** The angle is that through which the two levels turned into each other since the sample before. */
    private record Sample(double position, double cm1, double gapCm1, double radians) {}

    private final int degeneracy;
    private final List<List<Sample>> byRank = new ArrayList<>();

    Gaps(Snapshot start, int degeneracy) {
        this.degeneracy = degeneracy;
        for (int rank = 0; rank < start.size(); rank++) {
            byRank.add(new ArrayList<>(rank == 0 ? List.of() : List.of(sample(start, rank, 0))));
        }
    }

    /** Notes the gap below one of a step's modes. */
    void add(int offset, int rank, Step step) {
        if ((offset + rank) % degeneracy != 0) {
            return;
        }
        Matrix overlaps = step.overlaps();
        double mixed = 0;
        for (int i = Math.max(0, rank - degeneracy); i < rank; i++) {
            for (int j = rank; j < Math.min(overlaps.rows(), rank + degeneracy); j++) {
                mixed += overlaps.get(i, j) * overlaps.get(i, j) + overlaps.get(j, i) * overlaps.get(j, i);
            }
        }
        double radians = Math.asin(Math.sqrt(Math.min(1, mixed / (2 * degeneracy))));
        byRank.get(offset + rank).add(sample(step.end(), rank, radians));
    }

    private static Sample sample(Snapshot modes, int rank, double radians) {
        double upper = modes.cm1(rank);
        double lower = modes.cm1(rank - 1);
        return new Sample(modes.position(), (upper + lower) / 2, upper - lower, radians);
    }

    /** Each minimum of a gap about which, from one maximum to the next, the two modes trade their character. */
    List<Narrows> avoidedCrossings() {
        var found = new ArrayList<Narrows>();
        for (int rank = 1; rank < byRank.size(); rank++) {
            List<Sample> samples = byRank.get(rank);
            for (int low = 1; low + 1 < samples.size(); low++) {
                double gap = samples.get(low).gapCm1();
                if (gap >= Snapshot.DEGENERATE_CM1
                        && gap < samples.get(low - 1).gapCm1()
                        && gap <= samples.get(low + 1).gapCm1()
                        && turnedAbout(samples, low) > TRADED_RADIANS) {
                    found.add(vertex(rank, samples.get(low - 1), samples.get(low), samples.get(low + 1)));
                }
            }
        }
        return found;
    }

    private static double turnedAbout(List<Sample> samples, int low) {
        double radians = 0;
        for (int i = low; i > 0 && samples.get(i - 1).gapCm1() >= samples.get(i).gapCm1(); i--) {
            radians += samples.get(i).radians();
        }
        for (int i = low + 1;
                i < samples.size()
                        && samples.get(i).gapCm1() >= samples.get(i - 1).gapCm1();
                i++) {
            radians += samples.get(i).radians();
        }
        return radians;
    }

    /** The square of the gap between two coupled levels is a parabola. */
    private static Narrows vertex(int rank, Sample before, Sample low, Sample after) {
        double least = low.gapCm1() * low.gapCm1();
        double back = before.position() - low.position();
        double ahead = after.position() - low.position();
        double slopeBack = (before.gapCm1() * before.gapCm1() - least) / back;
        double slopeAhead = (after.gapCm1() * after.gapCm1() - least) / ahead;
        double curvature = (slopeAhead - slopeBack) / (ahead - back);
        double shift = (ahead - slopeAhead / curvature) / 2;
        double square = least - curvature * shift * shift;
        if (!(square > 0)) {
            return new Narrows(rank, low.position(), low.cm1(), low.gapCm1());
        }
        double drift = (after.cm1() - before.cm1()) / (ahead - back);
        return new Narrows(rank, low.position() + shift, low.cm1() + drift * shift, Math.sqrt(square));
    }
}
