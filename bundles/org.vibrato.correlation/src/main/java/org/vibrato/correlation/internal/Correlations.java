package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.ModeCorrelation;
import org.vibrato.model.result.NormalMode;

/** Turns followed tracks into rows, by finding each track's ends among the numbered modes. */
public final class Correlations {
    /** Where shapes say nothing, as for the last pair of a mixed group, the nearer wavenumber wins. */
    private static final double SCORE_PER_CM1 = 1e-3;

    private record Track(Tracks all, int index) {
        List<Double> curveCm1() {
            return all.curvesCm1().get(index);
        }

        double start(int coordinate) {
            return all.starts().get(coordinate, index);
        }

        double end(int coordinate) {
            return all.ends().get(coordinate, index);
        }
    }

    private Correlations() {}

    /** Takes scale factors by the parent's mode number. */
    public static ModeCorrelation of(HarmonicResult parent, Journey journey, Map<Integer, Double> factors) {
        List<Track> tracks = journey.tracks.stream()
                .flatMap(block -> IntStream.range(0, block.curvesCm1().size()).mapToObj(k -> new Track(block, k)))
                .toList();
        int size = parent.molecule().coordinateCount();
        int count = tracks.size();
        Matrix starts = Matrix.of(size, count, (c, k) -> tracks.get(k).start(c));
        Matrix unphased = Matrix.of(size, count, (c, k) -> tracks.get(k).end(c));
        Matrix direct = starts.transpose().times(unphased);
        Matrix ends = journey.alignment.toTarget(Matrix.of(
                size, count, (c, k) -> unphased.get(c, k) * (direct.get(k, k) < 0 ? -1 : 1)));
        List<NormalMode> from =
                numbered(parent, starts, k -> tracks.get(k).curveCm1().get(0));
        List<NormalMode> to =
                numbered(journey.target, ends, k -> tracks.get(k).curveCm1().get(Tracks.POSITIONS.size() - 1));

        var rows = new ArrayList<ModeCorrelation.Row>();
        for (int k = 0; k < count; k++) {
            int closest = k;
            for (int j = 0; j < count; j++) {
                closest = Math.abs(direct.get(k, j)) > Math.abs(direct.get(k, closest)) ? j : closest;
            }
            Double factor = factors.get(from.get(k).number());
            rows.add(new ModeCorrelation.Row(
                    from.get(k),
                    to.get(k),
                    tracks.get(k).all().block().irrep(),
                    Math.min(1, Math.abs(direct.get(k, k))),
                    to.get(closest).number(),
                    factor == null ? null : factor * to.get(k).cm1(),
                    tracks.get(k).curveCm1()));
        }
        rows.sort(Comparator.comparingInt(row -> row.from().number()));
        return new ModeCorrelation(
                journey.label,
                journey.target,
                new ModeCorrelation.Superposition(
                        journey.alignment.atoms().stream().map(atom -> atom + 1).toList(),
                        journey.alignment.rotation()),
                journey.group,
                Tracks.POSITIONS,
                rows,
                crossings(journey, from),
                productRules(journey, rows));
    }

    /** For each mass-weighted column, the mode that it is, with the column as its displacements. */
    private static List<NormalMode> numbered(HarmonicResult result, Matrix vectors, IntToDoubleFunction cm1) {
        List<NormalMode> modes = result.modes();
        if (modes.size() != vectors.columns()) {
            throw new VibratoException("the molecule is on the verge of linear, so that its number of modes depends on"
                    + " the masses; optimise it tightly");
        }
        double[] root = new double[vectors.rows()];
        Arrays.setAll(root, c -> Math.sqrt(result.molecule().coordinateMassAmu(c)));
        Matrix overlaps = Matrix.of(root.length, modes.size(), (c, k) -> vectors.get(c, k) * root[c])
                .transpose()
                .times(result.displacements());
        var setOf = new ArrayList<List<NormalMode>>(Collections.nCopies(modes.size(), List.of()));
        result.degenerateSets().forEach(set -> set.forEach(mode -> setOf.set(mode.number() - 1, set)));
        List<Integer> partners = Pairing.greedy(Matrix.of(modes.size(), modes.size(), (k, i) -> {
            double score = 0;
            for (NormalMode member : setOf.get(i)) {
                score += Math.pow(overlaps.get(k, member.number() - 1), 2)
                        - SCORE_PER_CM1
                                * Math.abs(cm1.applyAsDouble(k) - member.cm1())
                                / setOf.get(i).size();
            }
            return score;
        }));
        // Within a set, the noise of the Hessian must not decide: the tracks take its modes in order.
        var inOrder = new ArrayList<Iterator<NormalMode>>();
        setOf.forEach(set -> inOrder.add(set.iterator()));
        var found = new ArrayList<NormalMode>();
        for (int k = 0; k < modes.size(); k++) {
            NormalMode mode =
                    inOrder.get(setOf.get(partners.get(k)).get(0).number() - 1).next();
            double[] column = vectors.column(k);
            found.add(new NormalMode(
                    mode.number(),
                    mode.cm1(),
                    IntStream.range(0, column.length / 3)
                            .mapToObj(atom -> Vector3.ofAtom(column, atom).times(1 / root[3 * atom]))
                            .toList(),
                    mode.irKmMol(),
                    mode.ramanA4Amu(),
                    mode.depolarizationRatio(),
                    mode.irrep()));
        }
        return found;
    }

    private static List<ModeCorrelation.AvoidedCrossing> crossings(Journey journey, List<NormalMode> from) {
        var crossings = new ArrayList<ModeCorrelation.AvoidedCrossing>();
        int offset = 0;
        for (Tracks tracks : journey.tracks) {
            List<NormalMode> modes = from.subList(offset, from.size());
            ToIntFunction<List<Integer>> first = level -> level.stream()
                    .mapToInt(track -> modes.get(track).number())
                    .min()
                    .orElseThrow();
            for (Tracks.Crossing crossing : tracks.crossings()) {
                crossings.add(new ModeCorrelation.AvoidedCrossing(
                        first.applyAsInt(crossing.lower()),
                        first.applyAsInt(crossing.upper()),
                        tracks.block().irrep(),
                        crossing.narrows().position(),
                        crossing.narrows().cm1(),
                        crossing.narrows().gapCm1()));
            }
            offset += tracks.curvesCm1().size();
        }
        crossings.sort(Comparator.comparingDouble(ModeCorrelation.AvoidedCrossing::position));
        return crossings;
    }

    private static List<ModeCorrelation.ProductRule> productRules(Journey journey, List<ModeCorrelation.Row> rows) {
        ToDoubleFunction<Block> rule = journey.productRule;
        if (rule == null) {
            return List.of();
        }
        var rules = new ArrayList<ModeCorrelation.ProductRule>();
        for (Tracks tracks : journey.tracks) {
            Block block = tracks.block();
            double log = rows.stream()
                    .filter(row -> row.pathIrrep().equals(block.irrep()))
                    .mapToDouble(
                            row -> Math.log(Math.abs(row.to().cm1() / row.from().cm1())))
                    .sum();
            // A mode of zero wavenumber leaves the ratio undefined.
            if (Double.isFinite(log)) {
                rules.add(new ModeCorrelation.ProductRule(
                        block.irrep(), Math.exp(log / block.degeneracy()), rule.applyAsDouble(block)));
            }
        }
        return rules;
    }
}
