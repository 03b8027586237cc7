package org.vibrato.model;

import java.util.List;

/**
 * Force constants as programs print them: in cm-1, for the dimensionless coordinates of the calculation's
 * {@link PrintedModes}, in their order and with the signs of their displacements. They hold for those masses alone.
 *
 * @param cubicCm1 phi_ijk at row i and column j of matrix k
 * @param quarticCm1 phi_ijkk at row i and column j of matrix k
 * @param diagonalOnly whether only phi_iikk was printed, so that the other quartic elements are unknown, not zero
 */
public record ModeField(List<Matrix> cubicCm1, List<Matrix> quarticCm1, boolean diagonalOnly)
        implements AnharmonicField {
    public ModeField {
        cubicCm1 = List.copyOf(cubicCm1);
        quarticCm1 = List.copyOf(quarticCm1);
        int size = cubicCm1.size();
        new DirectionalDerivatives(cubicCm1, quarticCm1).requireShape("the force constants", size, size, size);
    }
}
