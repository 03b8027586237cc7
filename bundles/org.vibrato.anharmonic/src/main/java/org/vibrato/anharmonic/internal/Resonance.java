package org.vibrato.anharmonic.internal;

import java.util.List;
import org.vibrato.model.Matrix;

/**
 * Two manifolds in resonance.
 *
 * @param couplingCm1 the root mean square, over the states of the smaller manifold, of their coupling to the other
 */
record Resonance(List<Integer> one, List<Integer> other, double gapCm1, double couplingCm1) {
    /** An unnormalised admixture x creates the fraction x^2 of intensity, which this keeps below 10 %. */
    static final double LARGEST_MIXING = 0.3;

    /** A Fermi term is of first order, so its normalisation is part of the expansion, and it creates only x^4 / 4. */
    private static final double LARGEST_FERMI_MIXING = 0.5;

    /** What rounding leaves of a coupling that symmetry forbids. */
    static final double ROUNDING_CM1 = 1e-9;

    static Resonance of(ReducedField field, List<Integer> one, List<Integer> other, Matrix block) {
        double squares = 0;
        for (double element : block.toRows()) {
            squares += element * element;
        }
        return new Resonance(
                one,
                other,
                field.harmonicCm1(one) - field.harmonicCm1(other),
                Math.sqrt(squares / Math.min(block.rows(), block.columns())));
    }

    /** The test for transition moments, which a weak coupling across a tiny gap fails although it moves no level. */
    boolean mixesStrongly() {
        double largest = one.size() + other.size() == 3 ? LARGEST_FERMI_MIXING : LARGEST_MIXING;
        return couplingCm1 > Math.max(largest * Math.abs(gapCm1), ROUNDING_CM1);
    }
}
