package org.vibrato.harmonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vibrato.model.Calculation;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.RamanInvariants;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.NormalMode;

/** Normal modes from a Hessian, with the intensities that the calculation's derivatives give. */
public record HessianModes(List<NormalMode> modes, double rigidCm1) {
    /** Diagonalises the mass-weighted Hessian among the motions that are neither rigid nor frozen. */
    public static HessianModes of(Calculation calculation, Matrix hessian) {
        Molecule molecule = calculation.molecule();
        int size = molecule.coordinateCount();
        double[] weight = IntStream.range(0, size)
                .mapToDouble(c -> 1 / Math.sqrt(molecule.coordinateMassAmu(c)))
                .toArray();
        Matrix weighted = Matrix.of(size, size, (a, b) -> hessian.get(a, b) * weight[a] * weight[b]);

        Matrix internal;
        double rigidCm1 = 0;
        if (calculation.frozenAtoms().isEmpty()) {
            Matrix rigid = Inertia.rigidMotions(molecule);
            internal = rigid.orthogonalComplement();
            rigidCm1 = weighted.inBasis(rigid).symmetricEigen().values().stream()
                    .mapToDouble(value -> Math.abs(Units.wavenumberCm1(value)))
                    .max()
                    .orElseThrow();
        } else {
            int[] free = IntStream.range(0, size)
                    .filter(c -> !calculation.frozenAtoms().contains(c / 3 + 1))
                    .toArray();
            internal = Matrix.of(size, free.length, (c, k) -> free[k] == c ? 1 : 0);
        }
        Matrix.Eigen eigen = weighted.inBasis(internal).symmetricEigen();
        Matrix vectors = internal.times(eigen.vectors());

        var modes = new ArrayList<NormalMode>();
        for (int i = 0; i < vectors.columns(); i++) {
            double[] vector = vectors.column(i);
            double sign = conventionalSign(vector);
            modes.add(mode(
                    i + 1,
                    Units.wavenumberCm1(eigen.values().get(i)),
                    Matrix.of(1, size, (row, c) -> sign * vector[c] * weight[c]),
                    calculation));
        }
        return new HessianModes(modes, rigidCm1);
    }

    /** The mode with the Cartesian displacements in a row. */
    public static NormalMode mode(int number, double cm1, Matrix motion, Calculation calculation) {
        double[] cartesian = motion.row(0);
        Optional<RamanInvariants> raman = calculation
                .polarizabilityDerivatives()
                .map(derivatives -> RamanInvariants.of(motion.times(derivatives).row(0)));
        return new NormalMode(
                number,
                cm1,
                IntStream.range(0, cartesian.length / 3)
                        .mapToObj(atom -> Vector3.ofAtom(cartesian, atom))
                        .toList(),
                calculation
                        .dipoleDerivatives()
                        .map(derivatives ->
                                Vector3.ofAtom(motion.times(derivatives).row(0), 0))
                        .map(slope -> Units.KM_MOL_PER_E2_AMU * slope.dot(slope))
                        .orElse(null),
                raman.map(RamanInvariants::activityA4Amu).orElse(null),
                raman.flatMap(RamanInvariants::depolarizationRatio).orElse(null));
    }

    /** Makes the first large component positive. The very largest would be a toss-up between equivalent atoms. */
    private static double conventionalSign(double[] vector) {
        double largest = Arrays.stream(vector).map(Math::abs).max().orElseThrow();
        return Math.signum(Arrays.stream(vector)
                .filter(x -> Math.abs(x) > 0.9 * largest)
                .findFirst()
                .orElseThrow());
    }
}
