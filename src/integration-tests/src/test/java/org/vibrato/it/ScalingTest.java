package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vibrato.it.ScalingSamples.bands;
import static org.vibrato.it.ScalingSamples.factors;
import static org.vibrato.it.ScalingSamples.molecule;
import static org.vibrato.it.ScalingSamples.real;
import static org.vibrato.it.ScalingSamples.scaled;
import static org.vibrato.it.ScalingSamples.values;
import static org.vibrato.it.ScalingSamples.wavenumbers;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.harmonic.ForceFieldScaler;
import org.vibrato.harmonic.ForceFieldScaler.Sample;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.harmonic.InternalAnalyzer;
import org.vibrato.harmonic.ScalingOptions;
import org.vibrato.io.MeasuredBandsReader;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.CoordinateType;
import org.vibrato.model.FactorSet;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.Matrix;
import org.vibrato.model.MeasuredBands;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.InternalForceField;
import org.vibrato.model.result.NormalMode;
import org.vibrato.model.result.ScaledModes;
import org.vibrato.model.result.ScalingResult;
import org.vibrato.model.result.ScalingResult.Estimate;
import org.vibrato.model.result.ScalingResult.Status;

class ScalingTest {
    private static final ScalingOptions QUICK = ScalingOptions.DEFAULT.withLeaveOneOut(false);
    private static final FactorSet MIXED = factors(
            "stretch=0.85", "stretch X-H=0.95", "bend=1.1", "linear-bend=0.8", "wag=0.9", "torsion=1.2", "link=0.7");

    private final ForceFieldScaler scaler = new ForceFieldScaler();

    @ParameterizedTest
    @ValueSource(strings = {"adenine.fchk", "benzene.fchk", "carbon-dioxide", "water-dimer", "allene"})
    void equalFactorsMultiplyEveryWavenumberByTheirRoot(String name) {
        Calculation calculation = molecule(name);
        HarmonicResult unscaled = new HarmonicAnalyzer().analyze(calculation);
        for (double s : new double[] {1, 0.81}) {
            for (FactorSet set : List.of(factors("stretch=" + s, "all=" + s), FactorSet.uniform(Math.sqrt(s)))) {
                List<NormalMode> modes = scaled(calculation, set);
                assertThat(wavenumbers(modes))
                        .containsExactly(
                                Arrays.stream(wavenumbers(unscaled.modes()))
                                        .map(cm1 -> cm1 * Math.sqrt(s))
                                        .toArray(),
                                within(1e-6));
                for (NormalMode mode : unscaled.modes()) {
                    assertThat(modes.get(mode.number() - 1).irKmMol())
                            .satisfiesAnyOf(
                                    ir -> assertThat(ir).isEqualTo(mode.irKmMol()),
                                    ir -> assertThat(ir).isCloseTo(mode.irKmMol(), within(1e-3)));
                }
            }
        }
    }

    /** Pulay's recipe as it is written, in Cartesian coordinates, with Hipparchus's pseudo-inverse. */
    @ParameterizedTest
    @ValueSource(strings = {"adenine.fchk", "formaldehyde.vib", "water-dimer", "ethanol"})
    void modesAndIntensitiesAreThoseOfTheScaledHessian(String name) {
        Calculation calculation = polarizable(name).withPrintedModes(null);
        InternalForceField field = new InternalAnalyzer().forceField(calculation);
        RealMatrix b = real(field.wilsonB());
        RealMatrix roots = MatrixUtils.createRealDiagonalMatrix(field.coordinates().stream()
                .mapToDouble(one -> Math.sqrt(MIXED.factorFor(one, calculation.molecule())
                        .orElseThrow()
                        .value()))
                .toArray());
        RealMatrix way = new SingularValueDecomposition(b)
                .getSolver()
                .getInverse()
                .multiply(roots)
                .multiply(b);
        RealMatrix hessian =
                way.transpose().multiply(real(field.cartesianHessian())).multiply(way);
        List<NormalMode> expected = new HarmonicAnalyzer()
                .analyze(calculation.withHessian(
                        Matrix.of(b.getColumnDimension(), b.getColumnDimension(), hessian::getEntry)))
                .modes();

        ScaledModes result = scaler.scale(calculation, MIXED).molecules().get(0);
        List<NormalMode> ascending = result.modes().stream()
                .sorted(Comparator.comparingDouble(NormalMode::cm1))
                .toList();
        for (List<NormalMode> found : List.of(
                ascending, new HarmonicAnalyzer().analyze(result.calculation()).modes())) {
            assertThat(found)
                    .usingRecursiveComparison()
                    .comparingOnlyFields("cm1", "irKmMol", "ramanA4Amu", "irrep")
                    .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-4, Double.class)
                    .isEqualTo(expected);
        }
    }

    /** Any derivatives serve to test their transformation. */
    private static Calculation polarizable(String name) {
        var random = new Random(1);
        Calculation calculation = molecule(name);
        return calculation.withPolarizabilityDerivatives(
                Matrix.of(calculation.molecule().coordinateCount(), 6, (c, k) -> random.nextGaussian()));
    }

    @Test
    void printedIntensitiesAreLostWhereModesMix() {
        ScalingResult result = scaler.scale(molecule("water-dimer"), MIXED);
        assertThat(result.molecules().get(0).scaled().mode(3).irKmMol()).isNull();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("printed intensities"));
    }

    @Test
    void symmetryAndOrientationSurvive() {
        assertThat(new HarmonicAnalyzer()
                        .analyze(scaler.scale(molecule("benzene.fchk"), MIXED)
                                .molecules()
                                .get(0)
                                .calculation())
                        .degenerateSets())
                .hasSize(20)
                .allSatisfy(set -> assertThat(
                                set.get(set.size() - 1).cm1() - set.get(0).cm1())
                        .isLessThan(0.5));
        Calculation dimer = molecule("water-dimer");
        assertThat(wavenumbers(scaled(new Placement(dimer.molecule(), 5).apply(dimer), MIXED)))
                .containsExactly(wavenumbers(scaled(dimer, MIXED)), within(1e-5));
        // Symmetry keeps the bend of carbon dioxide apart from its stretches.
        double[] before = wavenumbers(
                new HarmonicAnalyzer().analyze(molecule("carbon-dioxide")).modes());
        assertThat(wavenumbers(scaled(molecule("carbon-dioxide"), factors("linear-bend=0.81", "stretch C-O=0.64"))))
                .containsExactly(
                        new double[] {0.9 * before[0], 0.9 * before[1], 0.8 * before[2], 0.8 * before[3]},
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "benzene.fchk,stretch C-H=0.9;stretch C-C=0.95;bend=1.05;wag=0.92;torsion=1.1",
        "carbon-dioxide,stretch=0.8;linear-bend=1.2",
        "water-dimer,stretch=0.9;bend=1.1;link=0.75"
    })
    void knownFactorsAreRecovered(String name, String known) {
        FactorSet truth = factors(known.split(";", -1));
        ScalingOptions options =
                QUICK.withFactors(factors(known.replaceAll("=[\\d.]+", "=1").split(";", -1)));
        assertThat(values(scaler.scale(molecule(name), bands(scaled(molecule(name), truth)), options)
                        .factors()))
                .containsExactly(values(truth), within(1e-7));
    }

    /** The C-H stretches pass the N-H stretches, which have their symmetry, and the N9-H wag passes a ring mode. */
    @Test
    void modesKeepTheirIdentityWhenTheySwapOrder() {
        Calculation adenine = molecule("adenine.fchk");
        FactorSet truth =
                factors("stretch C-H=1.25", "stretch N-H=0.8", "stretch=0.93", "bend=0.9", "wag=1.1", "torsion=1.05");
        ScalingOptions options = QUICK.withFactors(
                factors("stretch C-H=1", "stretch N-H=1", "stretch=1", "bend=1", "wag=1", "torsion=1"));
        ScalingResult fit = scaler.scale(adenine, bands(scaled(adenine, truth)), options);
        assertThat(values(fit.factors())).containsExactly(values(truth), within(1e-7));
        HarmonicResult modes = fit.molecules().get(0).scaled();
        assertThat(modes.mode(35).cm1()).isGreaterThan(modes.mode(39).cm1());
        assertThat(modes.mode(6).cm1()).isGreaterThan(modes.mode(7).cm1());
        EnergyDistribution ped = new InternalAnalyzer().ped(modes);
        assertThat(Stream.of(6, 35, 38)
                        .map(mode -> ped.mode(mode).parts().get(0).label()))
                .containsExactly("N9-H12 wag", "C2-H11 stretch", "N9-H12 stretch");
    }

    @Test
    void severalMoleculesDetermineWhatOneCannot() {
        FactorSet truth = factors("stretch O-H=0.9", "stretch X-X=0.8", "bend H-*-H=1.1", "linear-bend=1.2");
        Calculation heavy = molecule("water.vib").withIsotopes(IsotopeSubstitution.parse("2=D,3=D"));
        List<Sample> samples = List.of(
                new Sample(
                        "H2O",
                        molecule("water.vib"),
                        bands(scaled(molecule("water.vib"), truth).subList(2, 3))),
                new Sample("D2O", heavy, bands(scaled(heavy, truth).subList(0, 1))),
                new Sample("CO2", molecule("carbon-dioxide"), bands(scaled(molecule("carbon-dioxide"), truth))));
        assertThat(values(scaler.scale(samples, QUICK).factors())).containsExactly(values(truth), within(1e-7));

        ScalingResult alone = scaler.scale(samples.subList(0, 1), QUICK);
        assertThat(alone.estimates()).extracting(Estimate::status).containsExactly(Status.REFINED, Status.UNDETERMINED);
        assertThat(values(alone.factors())).containsExactly(new double[] {0.9, 1}, within(1e-7));
        assertThat(alone.estimates().get(0).standardError()).isNull();
        assertThat(alone.warnings()).anyMatch(warning -> warning.contains("do not determine the factor 'bend H-*-H'"));
    }

    /** With one factor the fit is a weighted straight line through the origin. */
    @Test
    void aUniformFitHasItsClosedForm() {
        double[] w = wavenumbers(
                new HarmonicAnalyzer().analyze(molecule("water.vib")).modes());
        var measured = new MeasuredBands(
                List.of(
                        new MeasuredBands.Entry(1, 1595, null, 3),
                        new MeasuredBands.Entry(2, 3657, null, 1),
                        new MeasuredBands.Entry(3, 3000, null, 0)),
                List.of());
        ScalingResult fit =
                scaler.scale(molecule("water.vib"), measured, ScalingOptions.DEFAULT.withFactors(FactorSet.uniform(1)));
        double norm = 3 * w[0] * w[0] + w[1] * w[1];
        double slope = (3 * w[0] * 1595 + w[1] * 3657) / norm;
        double scatter = 3 * Math.pow(slope * w[0] - 1595, 2) + Math.pow(slope * w[1] - 3657, 2);
        assertThat(values(fit.factors())[0]).isCloseTo(slope * slope, within(1e-7));
        assertThat(fit.estimates().get(0).standardError())
                .isCloseTo(2 * slope * Math.sqrt(scatter / norm), within(1e-7));
        assertThat(fit.comparison().rows().get(0).leftOutCm1()).isCloseTo(w[0] * 3657 / w[1], within(1e-4));
        assertThat(fit.comparison().meanDeviationPercent())
                .isCloseTo(50 * (Math.abs(slope * w[0] / 1595 - 1) + Math.abs(slope * w[1] / 3657 - 1)), within(1e-5));
    }

    /** Finite differences stand in for the analytic derivatives. */
    @Test
    void theFitIsAMinimumWithTheStandardErrorsOfItsJacobian() {
        Calculation adenine = molecule("adenine.fchk");
        MeasuredBands measured = new MeasuredBandsReader().read(Source.of(Needs.example("adenine-measured.csv")));
        ScalingResult fit = scaler.scale(adenine, measured, QUICK.withFixed("wag=0.95"));
        assertThat(fit.estimates())
                .contains(new Estimate(
                        new FactorSet.Factor(CoordinateType.parse("wag"), 0.95, true), Status.FIXED, null));
        List<Estimate> refined = fit.estimates().stream()
                .filter(estimate -> estimate.status() == Status.REFINED)
                .toList();
        Function<FactorSet, RealVector> residuals = set -> {
            double[] cm1 = wavenumbers(scaled(adenine, set));
            return new ArrayRealVector(measured.entries().stream()
                    .mapToDouble(band -> cm1[Objects.requireNonNull(band.mode()) - 1] - band.cm1())
                    .toArray());
        };
        RealVector left = residuals.apply(fit.factors());
        RealMatrix jacobian = MatrixUtils.createRealMatrix(30, 8);
        for (int k = 0; k < 8; k++) {
            FactorSet.Factor factor = refined.get(k).factor();
            jacobian.setColumnVector(
                    k,
                    residuals
                            .apply(fit.factors()
                                    .with(new FactorSet.Factor(factor.type(), factor.value() + 1e-7, false)))
                            .subtract(left)
                            .mapDivide(1e-7));
        }
        assertThat(new SingularValueDecomposition(jacobian)
                        .getSolver()
                        .solve(left)
                        .getLInfNorm())
                .as("the next Gauss-Newton step")
                .isLessThan(1e-4);
        RealMatrix covariance = MatrixUtils.inverse(jacobian.transposeMultiply(jacobian))
                .scalarMultiply(left.dotProduct(left) / (30 - 8));
        for (int k = 0; k < 8; k++) {
            assertThat(refined.get(k).standardError())
                    .isCloseTo(Math.sqrt(covariance.getEntry(k, k)), withinPercentage(0.1));
        }
    }

    /** Benzene's four IR-active levels lie among many silent ones, some nearer than their own modes. */
    @Test
    void intensitiesGuideTheAssignment() {
        MeasuredBands bands = new MeasuredBandsReader()
                .read(Source.of(
                        "bands",
                        "wavenumber,intensity\n673,vs\n1037,m\n1482,m\n3064,s\n2000,w"
                                .getBytes(StandardCharsets.UTF_8)));
        ScaledModes result = scaler.scale(molecule("benzene.fchk"), bands, QUICK.withFactors(FactorSet.uniform(1)))
                .molecules()
                .get(0);
        assertThat(result.comparison().rows())
                .extracting(row -> result.unscaled().mode(row.mode()).irrep())
                .containsExactly("a2u", "e1u", "e1u", "e1u");
        assertThat(result.comparison().unassigned())
                .extracting(MeasuredBands.Entry::cm1)
                .containsExactly(2000.0);
    }

    @Test
    void ramanActivitiesCanStandForTheIntensities() {
        NormalMode stretch =
                new HarmonicAnalyzer().analyze(polarizable("water.vib")).mode(2);
        var bands = new MeasuredBands(
                List.of(new MeasuredBands.Entry(
                        2, 3657, new MeasuredBands.Amount(2 * Objects.requireNonNull(stretch.ramanA4Amu())), 1)),
                List.of());
        assertThat(scaler.scale(
                                polarizable("water.vib"),
                                bands,
                                QUICK.withRefinement(false).withRaman(true))
                        .comparison()
                        .iawpe())
                .isCloseTo(50, within(1e-6));
    }
}
