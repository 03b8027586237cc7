package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.List;
import org.vibrato.model.Cancellation;
import org.vibrato.model.Matrix;

/**
 * Carries a block's modes over one interval, halving it until every step is sound.
 *
 * <p>A large molecule has hundreds of narrow avoided crossings, each of which needs many short steps and concerns few
 * modes. So where neighbouring modes mix only among themselves, they alone are followed, along a {@link StraightPath}.
 */
final class Follower {
    /** Modes above and below a cut are followed apart if less than this share of a mode moves across it. */
    private static final double LEAK = 0.003;

    private static final double SHORTEST_STEP = 1e-11;

    /** The modes at the end of an interval, and for each mode at its start, its rank there. */
    record Arrival(Snapshot end, List<Integer> ranks) {}

    private final Gaps gaps;

    Follower(Gaps gaps) {
        this.gaps = gaps;
    }

    /** The offset is the rank, in the whole block, of the path's lowest mode. */
    Arrival advance(Path path, Snapshot start, Snapshot end, int offset) {
        Cancellation.check();
        Step step = Step.between(start, end);
        if (step.sound() || end.position() - start.position() < SHORTEST_STEP) {
            for (int rank = 1; rank < start.size(); rank++) {
                gaps.add(offset, rank, step);
            }
            return new Arrival(step.end(), step.ranks());
        }
        List<Snapshot.Range> windows = windows(start, step);
        if (windows.size() > 1) {
            return apart(start, step, windows, offset);
        }
        Arrival half = advance(path, start, path.at((start.position() + end.position()) / 2), offset);
        Arrival rest = advance(path, half.end(), end, offset);
        return new Arrival(
                rest.end(), half.ranks().stream().map(rest.ranks()::get).toList());
    }

    private Arrival apart(Snapshot start, Step step, List<Snapshot.Range> windows, int offset) {
        var ranks = new ArrayList<Integer>();
        var parts = new ArrayList<Matrix>();
        for (Snapshot.Range window : windows) {
            Snapshot end = step.end().part(window);
            if (window.from() > 0) {
                gaps.add(offset, window.from(), step);
            }
            if (window.size() == 1) {
                ranks.add(window.from());
                parts.add(end.vectors());
            } else {
                var path = new StraightPath(start.part(window), end);
                Arrival arrival =
                        advance(path, path.at(start.position()), path.at(end.position()), offset + window.from());
                arrival.ranks().forEach(rank -> ranks.add(window.from() + rank));
                parts.add(path.atEnd(arrival.end().vectors()));
            }
        }
        return new Arrival(step.end().withParts(parts), ranks);
    }

    private static List<Snapshot.Range> windows(Snapshot start, Step step) {
        Matrix overlaps = step.overlaps();
        var windows = new ArrayList<Snapshot.Range>();
        int first = 0;
        double leak = 0;
        for (int cut = 1; cut < start.size(); cut++) {
            int moved = cut - 1;
            for (int other = 0; other < start.size(); other++) {
                double up = overlaps.get(moved, other);
                double down = overlaps.get(other, moved);
                leak += Integer.signum(other - moved) * (up * up + down * down) / 2;
            }
            if (leak < LEAK && !start.continuesSet(cut) && !step.end().continuesSet(cut)) {
                windows.add(new Snapshot.Range(first, cut));
                first = cut;
            }
        }
        windows.add(new Snapshot.Range(first, start.size()));
        return windows;
    }
}
