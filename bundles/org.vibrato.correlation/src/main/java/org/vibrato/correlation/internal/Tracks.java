package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;

/**
 * The modes of one block, followed from end to end. A track is known by its rank at the start.
 *
 * @param starts each track's mass-weighted Cartesian mode at the start, as a column
 * @param ends the same at the end, in the parent's axes and numbering
 */
record Tracks(Block block, Matrix starts, Matrix ends, List<List<Double>> curvesCm1, List<Crossing> crossings) {
    /** The paper's first step (f = 1000), in which the symmetry drops. The last mirrors it, for paths that gain some. */
    private static final double FIRST_STEP = 1e-3;

    private static final int INTERVALS = 32;

    /** The same from either end, so that a path and its reverse agree. */
    static final List<Double> POSITIONS = DoubleStream.concat(
                    DoubleStream.of(FIRST_STEP, 1 - FIRST_STEP),
                    IntStream.rangeClosed(0, INTERVALS).mapToDouble(k -> (double) k / INTERVALS))
            .sorted()
            .boxed()
            .toList();

    /** An avoided crossing, with the tracks of its lower and upper level. */
    record Crossing(List<Integer> lower, List<Integer> upper, Gaps.Narrows narrows) {}

    static Tracks follow(Block block, Path path) {
        Snapshot start = Step.facing(path.at(0), path.at(FIRST_STEP));
        var gaps = new Gaps(start, block.degeneracy());
        var follower = new Follower(gaps);
        var ranks = new ArrayList<List<Integer>>();
        ranks.add(IntStream.range(0, start.size()).boxed().toList());
        List<List<Double>> curves = ranks.get(0).stream()
                .<List<Double>>map(track -> new ArrayList<>(List.of(start.cm1(track))))
                .toList();
        Snapshot here = start;
        for (double position : POSITIONS.subList(1, POSITIONS.size())) {
            Follower.Arrival arrival = follower.advance(path, here, path.at(position), 0);
            List<Integer> now = ranks.get(ranks.size() - 1).stream()
                    .map(arrival.ranks()::get)
                    .toList();
            ranks.add(now);
            here = arrival.end();
            for (int track = 0; track < now.size(); track++) {
                curves.get(track).add(here.cm1(now.get(track)));
            }
        }
        List<Integer> last = ranks.get(ranks.size() - 1);
        Matrix ends = block.basis().times(path.atEnd(here.vectors()));
        return new Tracks(
                block,
                block.basis().times(path.atStart(start.vectors())),
                Matrix.of(ends.rows(), last.size(), (c, track) -> ends.get(c, last.get(track))),
                curves,
                gaps.avoidedCrossings().stream()
                        .map(narrows -> crossing(narrows, ranks, block.degeneracy()))
                        .toList());
    }

    private static Crossing crossing(Gaps.Narrows narrows, List<List<Integer>> ranks, int degeneracy) {
        int index = Collections.binarySearch(POSITIONS, narrows.position());
        // Not the start itself, where the order within a degenerate set means nothing.
        List<Integer> then = ranks.get(Math.max(1, index < 0 ? -index - 2 : index));
        IntFunction<List<Integer>> level = first -> IntStream.range(first, Math.min(first + degeneracy, then.size()))
                .mapToObj(then::indexOf)
                .toList();
        return new Crossing(level.apply(narrows.rank() - degeneracy), level.apply(narrows.rank()), narrows);
    }
}
