package org.vibrato.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Vector3;

/**
 * A twisted (CH2)n chain held by Morse springs between all near atoms. It has an organic molecule's range of wavenumbers,
 * no symmetry, and a consistent semi-diagonal field with IR and Raman derivatives.
 */
public final class ModelMolecule {
    private static final double REACH_BOHR = 6.5;
    private static final double STEP = 0.02;

    /** The properties change with the spring's extension, by the given slopes. */
    private record Spring(int one, int other, double length, double stiffness, double range, List<Double> slopes) {}

    private final List<Atom> atoms = new ArrayList<>();
    private final List<Spring> springs = new ArrayList<>();

    private ModelMolecule(int units) {
        var random = new Random(units);
        for (int i = 0; i < units; i++) {
            double angle = 2.6 * i + 0.1 * random.nextGaussian();
            Function<Double, Vector3> outward = turn -> new Vector3(0, Math.cos(angle + turn), Math.sin(angle + turn));
            Vector3 carbon = new Vector3(2.35 * i, 0, 0).plus(outward.apply(0.0).times(0.88));
            atoms.addAll(List.of(
                    Atom.of(6, carbon),
                    Atom.of(1, carbon.plus(outward.apply(0.95).times(2.06 + 0.01 * random.nextGaussian()))),
                    Atom.of(1, carbon.plus(outward.apply(-0.95).times(2.06)))));
        }
        for (int i = 0; i < atoms.size(); i++) {
            for (int j = 0; j < i; j++) {
                double length = atoms.get(i)
                        .positionBohr()
                        .minus(atoms.get(j).positionBohr())
                        .length();
                if (length < REACH_BOHR) {
                    double stiffness = length < 3 ? 0.24 : length < 5 ? 0.022 : 0.004;
                    springs.add(new Spring(
                            i,
                            j,
                            length,
                            stiffness,
                            length < 3 ? 0.95 : 0.3,
                            random.doubles(9, -stiffness, stiffness).boxed().toList()));
                }
            }
        }
    }

    /** Writes the molecule with the number of modes in the first argument to the .vib file in the second. */
    public static void main(String[] arguments) {
        new CalculationFiles().save(withModes(Integer.parseInt(arguments[0])), Path.of(arguments[1]));
    }

    /** The count must be 6 less than a multiple of 9. */
    static Calculation withModes(int modes) {
        var model = new ModelMolecule((modes + 6) / 9);
        double[] rest = new double[3 * model.atoms.size()];
        Calculation harmonic = Calculation.of(new Molecule(model.atoms, 0, 1), Provenance.UNKNOWN)
                .withHessian(model.hessian(rest))
                .withDipoleDerivatives(model.property(rest, 0, 3))
                .withPolarizabilityDerivatives(model.property(rest, 3, 6));
        Matrix directions = new HarmonicAnalyzer().analyze(harmonic).displacements();
        return harmonic.withAnharmonicField(new SemiDiagonalField(
                directions,
                along(directions, model::hessian),
                along(directions, shift -> model.property(shift, 0, 3)),
                along(directions, shift -> model.property(shift, 3, 6))));
    }

    private static DirectionalDerivatives along(Matrix directions, Function<double[], Matrix> quantity) {
        Matrix centre = quantity.apply(new double[directions.rows()]);
        List<Matrix> plus = displaced(directions.times(STEP), quantity);
        List<Matrix> minus = displaced(directions.times(-STEP), quantity);
        return new DirectionalDerivatives(
                IntStream.range(0, plus.size())
                        .mapToObj(i -> plus.get(i).minus(minus.get(i)).times(0.5 / STEP))
                        .toList(),
                IntStream.range(0, plus.size())
                        .mapToObj(i -> plus.get(i)
                                .plus(minus.get(i))
                                .minus(centre.times(2))
                                .times(1 / (STEP * STEP)))
                        .toList());
    }

    private static List<Matrix> displaced(Matrix shifts, Function<double[], Matrix> quantity) {
        return IntStream.range(0, shifts.columns())
                .mapToObj(shifts::column)
                .map(quantity)
                .toList();
    }

    private Vector3 bond(Spring spring, double[] shift) {
        return atoms.get(spring.one())
                .positionBohr()
                .plus(Vector3.ofAtom(shift, spring.one()))
                .minus(atoms.get(spring.other()).positionBohr().plus(Vector3.ofAtom(shift, spring.other())));
    }

    private Matrix hessian(double[] shift) {
        int size = shift.length;
        double[] elements = new double[size * size];
        for (Spring spring : springs) {
            Vector3 bond = bond(spring, shift);
            double r = bond.length();
            double decay = Math.exp(-spring.range() * (r - spring.length()));
            double across = spring.stiffness() / spring.range() * decay * (1 - decay) / r;
            double lengthwise = spring.stiffness() * decay * (2 * decay - 1);
            for (int at = 0; at < 36; at++) {
                int a = at / 6;
                int b = at % 6;
                double value = (lengthwise - across) * bond.get(a % 3) * bond.get(b % 3) / (r * r)
                        + (a % 3 == b % 3 ? across : 0);
                elements[coordinate(spring, a) * size + coordinate(spring, b)] += a / 3 == b / 3 ? value : -value;
            }
        }
        return Matrix.ofRows(size, size, elements);
    }

    private Matrix property(double[] shift, int firstSlope, int components) {
        double[] elements = new double[shift.length * components];
        for (Spring spring : springs) {
            Vector3 bond = bond(spring, shift);
            double growth = Math.exp(0.3 * (bond.length() - spring.length())) / bond.length();
            for (int at = 0; at < 6 * components; at++) {
                int a = at / components;
                elements[coordinate(spring, a) * components + at % components] += (a < 3 ? growth : -growth)
                        * bond.get(a % 3)
                        * spring.slopes().get(firstSlope + at % components);
            }
        }
        return Matrix.ofRows(shift.length, components, elements);
    }

    private static int coordinate(Spring spring, int index) {
        return 3 * (index < 3 ? spring.one() : spring.other()) + index % 3;
    }
}
