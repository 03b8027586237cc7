package org.vibrato.cdk.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.vecmath.Point3d;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.vibrato.model.Cancellation;
import org.vibrato.model.VibratoException;

/**
 * Places atoms by minimising their strain from random starts. CDK's ModelBuilder3D will not do: it fails on water and
 * ignores stereochemistry.
 */
final class Embedding {
    private static final int AXES = Restraint.AXES;
    private static final int STARTS = 12;
    private static final int ITERATIONS = 400;
    private static final double STEP = 1e-6;

    /** A bond 0.2 angstrom from its length has this strain, and an inverted centre or double bond more. */
    private static final double BROKEN = 2;

    private final List<Restraint> restraints;
    private final List<Optional<Point3d>> given;

    private Embedding(IAtomContainer structure) {
        given = IntStream.range(0, structure.getAtomCount())
                .mapToObj(i -> Optional.ofNullable(structure.getAtom(i).getPoint3d()))
                .toList();
        restraints = Valence.of(structure).stream()
                .filter(restraint -> restraint.atoms().stream()
                        .anyMatch(atom -> given.get(atom).isEmpty()))
                .toList();
    }

    /** Gives a position to each atom that has none. */
    static void place(IAtomContainer structure) {
        double[] best = all(structure, STARTS).stream()
                .findFirst()
                .orElseThrow(() -> new VibratoException(
                        "no geometry was found that fits these bonds and their stereochemistry; give 3-D coordinates"));
        for (int i = 0; i < structure.getAtomCount(); i++) {
            structure.getAtom(i).setPoint3d(new Point3d(best[AXES * i], best[AXES * i + 1], best[AXES * i + 2]));
        }
    }

    /** The sound geometries that so many starts lead to, by rising strain. */
    static List<double[]> all(IAtomContainer structure, int starts) {
        var embedding = new Embedding(structure);
        // Seeded, so that a job that starts from the result can be resumed.
        var random = new Random(1);
        return Stream.generate(() -> embedding.relax(embedding.start(random)))
                .limit(starts)
                .filter(embedding::sound)
                .sorted(Comparator.comparingDouble(x -> embedding.strain(x, 0)))
                .toList();
    }

    private double[] start(Random random) {
        Point3d near = given.stream().flatMap(Optional::stream).findFirst().orElseGet(Point3d::new);
        double[] x = new double[AXES * given.size()];
        for (int i = 0; i < given.size(); i++) {
            Point3d at = given.get(i).orElse(near);
            double[] position = {at.x, at.y, at.z, 0};
            for (int k = 0; k < AXES; k++) {
                x[AXES * i + k] = position[k] + (given.get(i).isEmpty() ? 4 * random.nextDouble() - 2 : 0);
            }
        }
        return x;
    }

    /** Squeezes the fourth dimension out in steps. */
    private double[] relax(double[] start) {
        double[] x = minimise(minimise(minimise(start, 0.05), 1), 10);
        for (int w = AXES - 1; w < x.length; w += AXES) {
            x[w] = 0;
        }
        return minimise(x, 10);
    }

    private double[] minimise(double[] start, double squeeze) {
        Cancellation.check();
        return new NonLinearConjugateGradientOptimizer(
                        NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                        new SimpleValueChecker(1e-8, 1e-12, ITERATIONS),
                        1e-2,
                        1e-9,
                        1e-3)
                .optimize(
                        new ObjectiveFunction(x -> strain(x, squeeze)),
                        new ObjectiveFunctionGradient(x -> gradient(x.clone(), squeeze)),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        MaxEval.unlimited())
                .getPoint();
    }

    private boolean sound(double[] x) {
        return restraints.stream()
                .allMatch(restraint ->
                        !restraint.essential() || restraint.energy().applyAsDouble(x) < BROKEN);
    }

    private double strain(double[] x, double squeeze) {
        double sum = 0;
        for (Restraint restraint : restraints) {
            sum += restraint.energy().applyAsDouble(x);
        }
        for (int w = AXES - 1; w < x.length; w += AXES) {
            sum += squeeze * x[w] * x[w];
        }
        return sum;
    }

    /** Atoms that came with a position feel no force. */
    private double[] gradient(double[] x, double squeeze) {
        double[] gradient = new double[x.length];
        for (Restraint restraint : restraints) {
            // Most pairs are out of each other's reach, and no strain is below zero.
            if (restraint.energy().applyAsDouble(x) == 0) {
                continue;
            }
            for (int atom : restraint.atoms()) {
                for (int c = AXES * atom;
                        c < AXES * (atom + 1) && given.get(atom).isEmpty();
                        c++) {
                    double kept = x[c];
                    x[c] = kept + STEP;
                    double up = restraint.energy().applyAsDouble(x);
                    x[c] = kept - STEP;
                    gradient[c] += (up - restraint.energy().applyAsDouble(x)) / (2 * STEP);
                    x[c] = kept;
                }
            }
        }
        for (int w = AXES - 1; w < x.length; w += AXES) {
            gradient[w] += 2 * squeeze * x[w];
        }
        return gradient;
    }
}
