package org.vibrato.harmonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.vibrato.harmonic.internal.HarmonicWarnings;
import org.vibrato.harmonic.internal.RamanInvariants;
import org.vibrato.harmonic.internal.RigidMotions;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

/**
 * Finds the normal modes of a calculation, at the masses of its molecule.
 *
 * <pre>{@code
 * HarmonicResult result = new HarmonicAnalyzer().analyze(calculation);
 * double lowest = result.mode(1).cm1();
 * }</pre>
 */
@Component(service = HarmonicAnalyzer.class)
public final class HarmonicAnalyzer {
    public HarmonicAnalyzer() {}

    /**
     * Diagonalises the mass-weighted Hessian in the space orthogonal to translations and rotations.
     *
     * @throws VibratoException if the calculation has no Hessian or the molecule is one atom
     */
    public HarmonicResult analyze(Calculation calculation) {
        Molecule molecule = calculation.molecule();
        Matrix hessian = calculation
                .hessian()
                .orElseThrow(
                        () -> new VibratoException(
                                "there is a geometry but no Hessian, so this is not a frequency job; run one (Freq in Gaussian), or use 'vibrato derive'"));
        Matrix rigid = RigidMotions.of(molecule);
        int size = molecule.coordinateCount();
        double[] weight = IntStream.range(0, size)
                .mapToDouble(c -> 1 / Math.sqrt(molecule.coordinateMassAmu(c)))
                .toArray();
        Matrix weighted = Matrix.of(size, size, (a, b) -> hessian.get(a, b) * weight[a] * weight[b]);

        Matrix internal = rigid.orthogonalComplement();
        Matrix.Eigen eigen = weighted.inBasis(internal).symmetricEigen();
        Matrix vectors = internal.times(eigen.vectors());

        var modes = new ArrayList<NormalMode>();
        for (int i = 0; i < vectors.columns(); i++) {
            double[] vector = vectors.column(i);
            double sign = conventionalSign(vector);
            Matrix motion = Matrix.of(1, size, (row, c) -> sign * vector[c] * weight[c]);
            modes.add(mode(i + 1, Units.wavenumberCm1(eigen.values().get(i)), motion, calculation));
        }
        var warnings = new ArrayList<>(calculation.warnings());
        warnings.addAll(HarmonicWarnings.of(calculation, weighted.inBasis(rigid), modes));
        return new HarmonicResult(molecule, modes, warnings);
    }

    private static NormalMode mode(int number, double cm1, Matrix motion, Calculation calculation) {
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
