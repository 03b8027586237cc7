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
    private static final double LARGEST_MIXING = 0.3;

    /** A Fermi term is of first order, so its normalisation is part of the expansion, and it creates only x^4 / 4. */
    private static final double LARGEST_FERMI_MIXING = 0.5;

    /** Couplings that symmetry forbids stay below this in a finite-difference field. */
    private static final double NOISE_CM1 = 0.05;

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
        return couplingCm1 > (one.size() + other.size() == 3 ? LARGEST_FERMI_MIXING : LARGEST_MIXING) * Math.abs(gapCm1)
                && (couplingCm1 > NOISE_CM1 || Math.abs(gapCm1) < NOISE_CM1)
                && couplingCm1 > 1e-9;
    }
}
