package org.vibrato.model.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Matrix;
import org.vibrato.model.VibratoException;

/**
 * One path from a parent (position 0) to a target (position 1), and what becomes of each mode along it.
 *
 * @param pathGroup the point group that holds along the whole path
 * @param positions where the rows' curves are sampled, ascending
 * @param rows one for each of the parent's modes, in their order
 * @param productRules one for each irrep of the path; none if the force constants change
 */
public record ModeCorrelation(
        String label,
        HarmonicResult target,
        Superposition superposition,
        String pathGroup,
        List<Double> positions,
        List<Row> rows,
        List<AvoidedCrossing> avoidedCrossings,
        List<ProductRule> productRules) {
    public ModeCorrelation {
        positions = List.copyOf(positions);
        rows = List.copyOf(rows);
        avoidedCrossings = List.copyOf(avoidedCrossings);
        productRules = List.copyOf(productRules);
    }

    /**
     * How the target lies on the parent.
     *
     * @param atoms for each of the parent's atoms, its number (from 1) in the target
     * @param rotation turns the target onto the parent; it reflects if they are mirror images
     */
    public record Superposition(List<Integer> atoms, Matrix rotation) {
        public Superposition {
            atoms = List.copyOf(atoms);
        }
    }

    /**
     * A mode at both ends. The displacements are those of the path: in phase, and turned within a degenerate set to
     * the combination that leaves or arrives along it.
     *
     * @param overlap of the two mass-weighted modes, from 0 to 1; it is small if the mode has changed its character
     * @param closestMode the target's mode that overlaps most with the parent's, whatever the path
     * @param scaledCm1 the target's wavenumber times the parent's measured over calculated, or null without a band
     * @param curveCm1 the wavenumber at each of the path's positions
     */
    public record Row(
            NormalMode from,
            NormalMode to,
            String pathIrrep,
            double overlap,
            int closestMode,
            @Nullable Double scaledCm1,
            List<Double> curveCm1) {
        public Row {
            curveCm1 = List.copyOf(curveCm1);
        }
    }

    /**
     * Where two modes of one irrep come closest while they trade their character.
     *
     * @param lowerMode the lower curve, by its mode in the parent; the first mode, if the curve is degenerate
     */
    public record AvoidedCrossing(
            int lowerMode, int upperMode, String pathIrrep, double position, double cm1, double gapCm1) {}

    /**
     * The Teller-Redlich rule for one irrep: the product of the target's wavenumbers over that of the parent's, with
     * each degenerate level taken once.
     *
     * @param expected the same ratio from the masses and the moments of inertia alone
     */
    public record ProductRule(String pathIrrep, double found, double expected) {}

    /** The row of one of the parent's modes, from 1. */
    public Row row(int mode) {
        if (mode < 1 || mode > rows.size()) {
            throw new VibratoException("there is no mode " + mode + ": the modes are 1 to " + rows.size());
        }
        return rows.get(mode - 1);
    }
}
