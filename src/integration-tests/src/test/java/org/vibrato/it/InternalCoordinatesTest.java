package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vibrato.it.ScalingSamples.molecule;
import static org.vibrato.it.ScalingSamples.wavenumbers;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.harmonic.InternalAnalyzer;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Elements;
import org.vibrato.model.InternalCoordinate;
import org.vibrato.model.InternalCoordinate.Kind;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.model.result.InternalForceField;

class InternalCoordinatesTest {
    private final InternalAnalyzer analyzer = new InternalAnalyzer();

    /** Shaking the atoms takes the wags and torsions away from 0 and 180 degrees, where wrong terms could vanish. */
    @ParameterizedTest
    @ValueSource(strings = {"adenine.fchk", "benzene.fchk", "ethanol", "water-dimer", "allene"})
    void theBMatrixMatchesFiniteDifferences(String name) {
        Calculation original = molecule(name);
        var random = new Random(7);
        Molecule shaken = original.molecule()
                .withAtoms(original.molecule().atoms().stream()
                        .map(atom -> atom.withPositionBohr(atom.positionBohr()
                                .plus(new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                                        .times(0.06))))
                        .toList());
        InternalForceField field = analyzer.forceField(Calculation.of(shaken, Provenance.UNKNOWN)
                .withHessian(original.hessian().orElseThrow()));
        for (int i = 0; i < field.coordinates().size(); i++) {
            InternalCoordinate coordinate = field.coordinates().get(i);
            if (coordinate.kind() != Kind.LINEAR_BEND) {
                double[] slopes = IntStream.range(0, shaken.coordinateCount())
                        .mapToDouble(c -> Math.IEEEremainder(
                                        value(coordinate, shaken, c, 1e-5) - value(coordinate, shaken, c, -1e-5),
                                        2 * Math.PI)
                                / 2e-5)
                        .toArray();
                assertThat(field.wilsonB().row(i)).as("%s", coordinate).containsExactly(slopes, within(1e-7));
            }
        }
    }

    @Test
    void theTwoLinearBendsMeasureTheAngleFromStraight() {
        Calculation carbonDioxide = molecule("carbon-dioxide");
        Calculation turned = new Placement(carbonDioxide.molecule(), 3).apply(carbonDioxide);
        InternalForceField field = analyzer.forceField(turned);
        assertThat(field.coordinates())
                .extracting(InternalCoordinate::kind)
                .containsExactly(Kind.STRETCH, Kind.STRETCH, Kind.LINEAR_BEND, Kind.LINEAR_BEND);
        for (int c = 0; c < 9; c++) {
            double angle = (Math.PI - value(field.coordinates().get(2), turned.molecule(), c, 1e-6)) / 1e-6;
            assertThat(Math.hypot(field.wilsonB().get(2, c), field.wilsonB().get(3, c)))
                    .isCloseTo(angle, within(1e-5));
        }
    }

    /** The textbook definition, with one Cartesian coordinate moved. */
    private static double value(InternalCoordinate coordinate, Molecule molecule, int moved, double step) {
        double[] shift = new double[molecule.coordinateCount()];
        shift[moved] = step;
        List<Vector3> at = coordinate.atoms().stream()
                .map(n -> molecule.atoms().get(n - 1).positionBohr().plus(Vector3.ofAtom(shift, n - 1)))
                .toList();
        Vector3 first = at.get(0).minus(at.get(1));
        return switch (coordinate.kind()) {
            case STRETCH -> first.length();
            case BEND, LINEAR_BEND -> angle(first, at.get(2).minus(at.get(1)));
            case WAG ->
                Math.PI / 2
                        - angle(
                                first,
                                at.get(2).minus(at.get(1)).cross(at.get(3).minus(at.get(1))));
            case TORSION -> {
                Vector3 axis = at.get(2).minus(at.get(1));
                Vector3 far = axis.cross(at.get(3).minus(at.get(2)));
                yield Math.atan2(
                        -axis.length() * first.dot(far), axis.cross(first).dot(far));
            }
        };
    }

    private static double angle(Vector3 one, Vector3 other) {
        return Math.atan2(one.cross(other).length(), one.dot(other));
    }

    @ParameterizedTest
    @CsvSource({
        "adenine.fchk,39",
        "benzene.fchk,30",
        "methane.fchk,9",
        "formaldehyde.vib,6",
        "carbon-dioxide,4",
        "water-dimer,12",
        "allene,15",
        "ethanol,21"
    })
    void theCoordinatesSpanTheVibrationsAndForceConstantsGoBothWays(String name, int vibrations) {
        Calculation calculation = molecule(name);
        InternalForceField field = analyzer.forceField(calculation);
        assertThat(rank(field.wilsonB())).isEqualTo(vibrations);
        assertThat(wavenumbers(new HarmonicAnalyzer()
                        .analyze(calculation.withHessian(field.cartesianHessian()))
                        .modes()))
                .containsExactly(
                        wavenumbers(new HarmonicAnalyzer().analyze(calculation).modes()), within(1e-6));
    }

    private static long rank(Matrix b) {
        return Arrays.stream(new SingularValueDecomposition(ScalingSamples.real(b)).getSingularValues())
                .filter(value -> value > 1e-6)
                .count();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            square planar     |  9 | Xe 0 0 0; F 1.95 0 0; F -1.95 0 0; F 0 1.95 0; F 0 -1.95 0
            T-shaped          |  6 | Cl 0 0 0; F 1.7 0.07 0; F -1.7 0.07 0; F 0 1.6 0
            octahedral        | 15 | S 0 0 0; F 1.56 0 0; F -1.56 0 0; F 0 1.56 0; F 0 -1.56 0; F 0 0 1.56; F 0 0 -1.56
            planar pentagon   | 12 | Xe 0 0 0; F 2 0 0; F .618 1.902 0; F -1.618 1.176 0; F -1.618 -1.176 0; F .618 -1.902 0
            pyramidal         |  6 | N 0 0 .38; H .94 0 0; H -.47 .814 0; H -.47 -.814 0
            three-ring        |  3 | H 0 0 0; H .87 0 0; H .435 .753 0
            cage              |  6 | P .78 .78 .78; P -.78 -.78 .78; P -.78 .78 -.78; P .78 -.78 -.78
            nearly straight   |  6 | H -1.05 .15 0; C 0 0 0; N 1.16 0 0; O 2.36 .05 .02
            straight, linked  | 10 | H -1.06 0 0; C 0 0 0; N 1.15 0 0; H 3 0 0; F 3.93 0 0
            three loose atoms |  3 | Ar 0 0 0; Ar 3.8 0 0; Ne 1 5 0
            diatomic          |  1 | H 0 0 0; Cl 0 0 1.27
            """)
    void awkwardShapesAreSpannedToo(String shape, int vibrations, String geometry) {
        var molecule = new Molecule(
                Stream.of(geometry.split("; ", -1))
                        .map(line -> line.split(" ", -1))
                        .map(words -> Atom.of(
                                Elements.atomicNumber(words[0]).orElseThrow(),
                                new Vector3(
                                                Double.parseDouble(words[1]),
                                                Double.parseDouble(words[2]),
                                                Double.parseDouble(words[3]))
                                        .times(1 / Units.ANGSTROM_PER_BOHR)))
                        .toList(),
                null,
                null);
        Calculation calculation =
                Calculation.of(molecule, Provenance.UNKNOWN).withHessian(Matrix.identity(molecule.coordinateCount()));
        assertThat(rank(analyzer.forceField(calculation).wilsonB())).as(shape).isEqualTo(vibrations);
        assertThat(analyzer.ped(new HarmonicAnalyzer().analyze(calculation)).modes())
                .hasSize(vibrations)
                .allSatisfy(mode -> assertThat(mode.types().stream()
                                .mapToDouble(EnergyDistribution.Part::share)
                                .sum())
                        .isCloseTo(1, within(0.01)));
    }

    @Test
    void theWaterDimerIsLinkedByItsHydrogenBond() {
        assertThat(analyzer.forceField(molecule("water-dimer")).coordinates())
                .filteredOn(coordinate -> coordinate.link() && coordinate.kind() == Kind.STRETCH)
                .extracting(InternalCoordinate::atoms)
                .containsExactly(List.of(3, 4));
    }

    @Test
    void modesThatAreRigidMotionsAreRefused() {
        assertThatThrownBy(() -> analyzer.forceField(molecule("ethanol").withFrozenAtoms(List.of(1))))
                .isInstanceOf(VibratoException.class)
                .hasMessageContaining("do not span all 24 modes");
        assertThat(analyzer.ped(new HarmonicAnalyzer()
                                .analyze(molecule("ethanol").withFrozenAtoms(List.of(1, 2, 3))))
                        .modes())
                .hasSize(18);
    }
}
