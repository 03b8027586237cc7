package org.vibrato.io.internal.orca;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.ModeField;
import org.vibrato.model.Molecule;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;

/**
 * The force field in a VPT2 output. Its Hessians have six decimals: enough for first differences, but second
 * differences would move fundamentals by 10 cm-1. So phi_iijj is solved from the printed anharmonicity constants,
 * which are linear in it.
 */
final class PrintedField {
    private final Molecule molecule;
    private final List<Inertia.Axis> axes;
    private final double[] omega;
    private final int count;

    /** The length of each step, in amu^1/2 bohr. */
    private final double[] lengths;

    /** The mass-normalised Cartesian modes. */
    private final List<double[]> modes;

    /** Takes each mode's wavenumber and its displacement in bohr. */
    PrintedField(Molecule molecule, double[] cm1, List<double[]> steps) {
        this.molecule = molecule;
        axes = Inertia.of(molecule).axes();
        omega = cm1.clone();
        count = cm1.length;
        double[] norms = steps.stream()
                .mapToDouble(step -> Math.sqrt(IntStream.range(0, step.length)
                        .mapToDouble(c -> molecule.coordinateMassAmu(c) * step[c] * step[c])
                        .sum()))
                .toArray();
        lengths = norms;
        modes = IntStream.range(0, count)
                .mapToObj(
                        k -> Arrays.stream(steps.get(k)).map(x -> x / norms[k]).toArray())
                .toList();
    }

    /** Takes the Hessians at plus and minus each step, and the anharmonicity constants in cm-1. */
    ModeField of(List<Matrix> hessians, Matrix chi) {
        Matrix perQ = Matrix.of(
                molecule.coordinateCount(), count, (c, k) -> modes.get(k)[c] * Units.oscillatorLength(omega[k]));
        List<Matrix> slopes = IntStream.range(0, count)
                .mapToObj(k -> hessians.get(2 * k)
                        .minus(hessians.get(2 * k + 1))
                        .symmetrized()
                        .inBasis(perQ)
                        .times(Units.CM1_PER_HARTREE * Units.oscillatorLength(omega[k]) / (2 * lengths[k])))
                .toList();
        List<Matrix> cubic = IntStream.range(0, count)
                .mapToObj(k -> Matrix.of(
                        count,
                        count,
                        (i, j) -> (slopes.get(k).get(i, j)
                                        + slopes.get(i).get(j, k)
                                        + slopes.get(j).get(k, i))
                                / 3))
                .toList();
        List<Matrix> quartic = IntStream.range(0, count)
                .mapToObj(k -> Matrix.of(count, count, (i, j) -> i == j ? quartic(i, k, cubic, chi.get(i, k)) : 0))
                .toList();
        return new ModeField(cubic, quartic, true);
    }

    private double quartic(int i, int j, List<Matrix> cubic, double chi) {
        double fromCubic = 0;
        for (int k = 0; k < count; k++) {
            Matrix phi = cubic.get(k);
            double sum = omega[i] + omega[j];
            double difference = omega[i] - omega[j];
            double square = phi.get(i, j) * phi.get(i, j);
            fromCubic += phi.get(i, i) * phi.get(j, j) / omega[k]
                    + square / 2 * (1 / (omega[k] + sum) + 1 / (omega[k] - sum));
            fromCubic += i == j
                    ? square / omega[k]
                    : square / 2 * (1 / (omega[k] + difference) + 1 / (omega[k] - difference));
        }
        return fromCubic + (i == j ? 16 * chi : 4 * (chi - coriolis(i, j)));
    }

    private double coriolis(int i, int j) {
        Vector3 zeta = Vector3.ZERO;
        for (int atom = 0; atom < molecule.atoms().size(); atom++) {
            zeta = zeta.plus(Vector3.ofAtom(modes.get(i), atom)
                    .cross(Vector3.ofAtom(modes.get(j), atom))
                    .times(molecule.atoms().get(atom).massAmu()));
        }
        double sum = 0;
        for (Inertia.Axis axis : axes) {
            sum += axis.rotationalConstantCm1() * Math.pow(zeta.dot(axis.direction()), 2);
        }
        return sum * (omega[i] / omega[j] + omega[j] / omega[i]);
    }
}
