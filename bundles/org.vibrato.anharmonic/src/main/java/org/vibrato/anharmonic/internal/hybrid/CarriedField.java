package org.vibrato.anharmonic.internal.hybrid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.internal.ReducedField;
import org.vibrato.model.AnharmonicField;
import org.vibrato.model.CartesianField;
import org.vibrato.model.CubicField;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.ModeField;
import org.vibrato.model.Molecule;
import org.vibrato.model.SemiDiagonalField;

/**
 * Rewrites higher derivatives for the displacements y of a hybrid, so that they keep their values in dimensionless normal
 * coordinates q. A map T takes y to the displacement of the field that has the same q:
 *
 * <pre>
 * V_hybrid(y) = V_field(T y)          T = D_field  omega_field^-1/2  O  omega_hybrid^1/2  D_hybrid^T M
 * </pre>
 *
 * Here the columns of D are the mass-normalised modes, M has the masses, and the orthogonal matrix O says how much of each
 * of the field's modes is in each of the hybrid's. Every index of a derivative is contracted with T.
 *
 * <p>A stiffer bond thus gets larger constants per unit of length, as a real one has. Keeping those instead would
 * leave it too harmonic.
 */
final class CarriedField {
    /** Normal modes, as mass-normalised columns with their wavenumbers. */
    record Modes(Molecule molecule, Matrix shapes, List<Double> cm1) {
        /** D^T M, which gives how much of each mode a Cartesian displacement has. */
        Matrix projector() {
            return Matrix.of(
                    shapes.columns(), shapes.rows(), (i, c) -> molecule.coordinateMassAmu(c) * shapes.get(c, i));
        }

        private Matrix fromQ() {
            return Matrix.of(
                    shapes.rows(), shapes.columns(), (c, i) -> shapes.get(c, i) / Math.sqrt(Math.abs(cm1.get(i))));
        }

        private Matrix toQ() {
            Matrix projector = projector();
            return Matrix.of(
                    shapes.columns(), shapes.rows(), (i, c) -> projector.get(i, c) * Math.sqrt(Math.abs(cm1.get(i))));
        }
    }

    private CarriedField() {}

    /**
     * For the two Cartesian forms, where O is the overlap of the modes. The modes of another isotopologue hold some of
     * these rigid motions, so T passes those on.
     *
     * @param toOwn turns a displacement of the hybrid with its bonds
     */
    static AnharmonicField cartesian(AnharmonicField field, Modes own, Modes hybrid, Matrix toOwn) {
        Matrix overlap = own.projector().times(toOwn).times(hybrid.shapes()).nearestOrthogonal();
        Matrix rigid = Matrix.identity(toOwn.rows()).minus(hybrid.shapes().times(hybrid.projector()));
        Matrix map = own.fromQ().times(overlap).times(hybrid.toQ()).plus(toOwn.times(rigid));
        if (field instanceof CubicField third) {
            return new CubicField(
                    third.cubic().inBasis(map),
                    third.dipole().stream().map(part -> part.inBasis(map)).toList(),
                    third.polarizability().stream()
                            .map(part -> part.inBasis(map))
                            .toList());
        }
        var full = (CartesianField) field;
        UnaryOperator<CartesianField.Component> carry = part -> new CartesianField.Component(
                part.second().inBasis(map), part.third().inBasis(map));
        return new CartesianField(
                full.cubic().inBasis(map),
                full.quartic().inBasis(map),
                full.dipole().stream().map(carry).toList(),
                full.polarizability().stream().map(carry).toList());
    }

    /** Such a field has no constants for other directions, so each mode goes wholly to its partner, and O is 1. */
    static SemiDiagonalField semiDiagonal(SemiDiagonalField field, Modes own, Modes partners) {
        Matrix map = own.fromQ().times(partners.toQ());
        UnaryOperator<Matrix> slopes = map.transpose()::times;
        return new SemiDiagonalField(
                partners.fromQ().times(own.toQ()).times(field.directions()),
                changed(field.hessian(), hessian -> hessian.inBasis(map)),
                field.dipole() == null ? null : changed(field.dipole(), slopes),
                field.polarizability() == null ? null : changed(field.polarizability(), slopes));
    }

    private static DirectionalDerivatives changed(DirectionalDerivatives derivatives, UnaryOperator<Matrix> change) {
        return new DirectionalDerivatives(
                derivatives.first().stream().map(change).toList(),
                derivatives.second().stream().map(change).toList());
    }

    /**
     * Printed constants are dimensionless already, and are only sorted by their new wavenumbers. The dipole's first
     * derivatives stay the same per unit of length, which keeps the harmonic intensities.
     */
    static ModeField printed(ReducedField field, boolean diagonalOnly, List<Double> cm1) {
        int size = cm1.size();
        int[] old = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparing(cm1::get))
                .mapToInt(i -> i)
                .toArray();
        double[] unit = Arrays.stream(old)
                .mapToDouble(i -> Math.sqrt(Math.abs(field.omega().get(i) / cm1.get(i))))
                .toArray();
        return field.asPrinted(old, unit, diagonalOnly);
    }
}
