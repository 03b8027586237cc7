package org.vibrato.anharmonic.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.ModeField;

/**
 * The vibrational Hamiltonian and the properties in dimensionless normal coordinates.
 *
 * @param omega the harmonic wavenumbers, negative if imaginary
 * @param dipole the components x, y, z in e bohr, or none if their higher derivatives are unknown
 * @param polarizability the components xx, xy, yy, xz, yz, zz in bohr^3, or none
 * @param modes the mass-normalised Cartesian modes that the constants refer to, as columns
 * @param scatter null unless the constants are means of redundant finite differences
 */
public record ReducedField(
        List<Double> omega,
        Tensor3 cubic,
        Constants quartic,
        List<CoriolisAxis> axes,
        List<PropertySurface> dipole,
        List<PropertySurface> polarizability,
        Matrix modes,
        @Nullable Scatter scatter,
        List<String> warnings) {
    /** A principal axis: its rotational constant B and antisymmetric Coriolis matrix zeta. */
    record CoriolisAxis(double constantCm1, Matrix zeta) {}

    /** One component P of a property: P_i as a column, P_ij, and P_ijk. */
    record PropertySurface(Matrix first, Matrix second, Constants third) {}

    /**
     * How the redundant estimates differ.
     *
     * @param cubic phi_ijk from the displacement along i, at (i, j, k)
     * @param quartic half the difference between the two estimates of phi_iijj
     */
    record Scatter(Tensor3 cubic, Matrix quartic) {}

    int size() {
        return omega.size();
    }

    /** The harmonic energy, above the ground state, of one quantum in each listed mode. */
    double harmonicCm1(List<Integer> state) {
        double sum = 0;
        for (int mode : state) {
            sum += omega.get(mode);
        }
        return sum;
    }

    ReducedField withCubic(Tensor3 other, @Nullable Scatter itsScatter) {
        return new ReducedField(omega, other, quartic, axes, dipole, polarizability, modes, itsScatter, warnings);
    }

    /**
     * The constants as a program would print them, in another order of the modes.
     *
     * @param old for each new mode, its index here
     * @param unit for each new mode, the factor of the dipole's first derivatives
     */
    public ModeField asPrinted(int[] old, double[] unit, boolean diagonalOnly) {
        int size = size();
        List<Matrix> third = IntStream.range(0, size)
                .mapToObj(k -> Matrix.of(size, size, (i, j) -> cubic.get(old[i], old[j], old[k])))
                .toList();
        List<Matrix> fourth = IntStream.range(0, size)
                .mapToObj(k -> Matrix.of(
                        size, size, (i, j) -> diagonalOnly && i != j ? 0 : quartic.get(old[i], old[j], old[k], old[k])))
                .toList();
        var field = new ModeField(third, fourth, diagonalOnly);
        if (dipole.isEmpty()) {
            return field;
        }
        return field.withDipole(new ModeField.Dipole(
                Matrix.of(size, 3, (i, c) -> unit[i] * dipole.get(c).first().get(old[i], 0)),
                new DirectionalDerivatives(
                        IntStream.range(0, size)
                                .mapToObj(k -> Matrix.of(
                                        size,
                                        3,
                                        (i, c) -> dipole.get(c).second().get(old[i], old[k])))
                                .toList(),
                        IntStream.range(0, size)
                                .mapToObj(k -> Matrix.of(
                                        size, 3, (i, c) -> dipole.get(c).third().get(old[i], old[k], old[k])))
                                .toList())));
    }

    public boolean hasDipole() {
        return !dipole.isEmpty();
    }

    /** The field of the listed modes alone, in that order. */
    ReducedField restrictedTo(List<Integer> kept) {
        if (kept.equals(IntStream.range(0, size()).boxed().toList())) {
            return this;
        }
        int[] old = kept.stream().mapToInt(i -> i).toArray();
        UnaryOperator<Matrix> square = all -> Matrix.of(old.length, old.length, (i, j) -> all.get(old[i], old[j]));
        UnaryOperator<Tensor3> cube = all -> new Tensor3(old.length, (i, j, k) -> all.get(old[i], old[j], old[k]));
        UnaryOperator<PropertySurface> surface = all -> new PropertySurface(
                Matrix.of(old.length, 1, (i, j) -> all.first().get(old[i], 0)),
                square.apply(all.second()),
                all.third().renumbered(old));
        return new ReducedField(
                kept.stream().map(omega::get).toList(),
                cube.apply(cubic),
                quartic.renumbered(old),
                axes.stream()
                        .map(axis -> new CoriolisAxis(axis.constantCm1(), square.apply(axis.zeta())))
                        .toList(),
                dipole.stream().map(surface).toList(),
                polarizability.stream().map(surface).toList(),
                Matrix.of(modes.rows(), old.length, (c, i) -> modes.get(c, old[i])),
                scatter == null ? null : new Scatter(cube.apply(scatter.cubic()), square.apply(scatter.quartic())),
                warnings);
    }
}
