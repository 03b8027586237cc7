package org.vibrato.workflow.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.vibrato.cdk.StructureBuilder;
import org.vibrato.correlation.Superposition;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.model.Bonds;
import org.vibrato.model.Calculation;
import org.vibrato.model.Cancellation;
import org.vibrato.model.Molecule;
import org.vibrato.model.PotentialSurface;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.NormalMode;
import org.vibrato.spectrum.Conformer;

/**
 * Finds the low conformers of a structure that was built from its bonds. Every distinct shape is optimised with the engine
 * at hand. The low ones get a Hessian, and are moved downhill if that shows a saddle point.
 */
final class ConformerSearch {
    /** Each costs an optimisation. */
    private static final int MOST_SHAPES = 30;

    /** A conformer this far above the lowest has under 1 % of its population at room temperature. */
    private static final double WINDOW_KJ_MOL = 12;

    /** A grid's noise gives a free methyl group imaginary wavenumbers of about this size. */
    private static final double SADDLE_CM1 = -20;

    /** How far the atom that moves most is taken along an imaginary mode. It turns a methyl group by 20 degrees. */
    private static final double STEP_BOHR = 0.7;

    private static final int MOST_STEPS = 4;

    /** Two shapes whose torsions agree within these angles are one: before an optimisation, and after it. */
    private static final double SAME_START_DEGREES = 35;

    private static final double SAME_MINIMUM_DEGREES = 15;

    private static final String PROGRESS = "progress: ";

    private final Engine engine;
    private final DeriveOptions options;
    private final Consumer<String> progress;
    private String step = "";

    ConformerSearch(Engine engine, DeriveOptions options, Consumer<String> progress) {
        this.engine = engine;
        this.options = options;
        this.progress = progress;
    }

    /**
     * The minima with their Hessians, by rising energy with its zero-point part. There are none if the molecule has no torsion,
     * or if the engine cannot optimise it as it was built.
     */
    List<Conformer> of(Molecule built) {
        if (!Geometries.hasTorsion(built)) {
            return List.of();
        }
        progress.accept("searching for the lowest conformer");
        List<Molecule> shapes = distinctShapes(built);
        var optima = new ArrayList<Calculation>();
        for (int i = 0; i < shapes.size(); i++) {
            step = "optimising shape " + (i + 1) + " of " + shapes.size();
            try {
                keepIfNew(optimum(shapes.get(i), PotentialSurface.Depth.ENERGY), built, optima);
            } catch (VibratoException e) {
                Cancellation.check();
                // The settings are then the likely cause, and the force field's own job will name it.
                if (i == 0) {
                    return List.of();
                }
                leaveOut(e);
            }
        }
        double lowest =
                optima.stream().mapToDouble(ConformerSearch::kjMol).min().orElse(0);
        var minima = new ArrayList<Calculation>();
        for (Calculation found : optima) {
            if (kjMol(found) < lowest + WINDOW_KJ_MOL) {
                step = "checking shape " + (optima.indexOf(found) + 1) + " for a saddle point";
                try {
                    keepIfNew(minimum(found.molecule()), built, minima);
                } catch (VibratoException e) {
                    Cancellation.check();
                    leaveOut(e);
                }
            }
        }
        return minima.stream()
                .map(minimum -> Conformer.of("", minimum, new HarmonicAnalyzer().analyze(minimum)))
                .sorted(Comparator.comparingDouble(ConformerSearch::groundStateKjMol))
                .toList();
    }

    /** Methyl groups are left out of the comparison, since an optimisation turns them into place. */
    private List<Molecule> distinctShapes(Molecule built) {
        var shapes = new ArrayList<>(List.of(built));
        for (Molecule shape : new StructureBuilder().otherShapes(built)) {
            Molecule skeleton = Geometries.withoutMethylHydrogens(shape);
            if (Bonds.neighbours(shape).equals(Bonds.neighbours(built))
                    && shapes.stream()
                            .noneMatch(known -> Superposition.alike(
                                    Geometries.withoutMethylHydrogens(known), skeleton, SAME_START_DEGREES))) {
                if (shapes.size() == MOST_SHAPES) {
                    progress.accept("warning: only the " + MOST_SHAPES
                            + " least strained shapes are optimised, so the lowest conformer may be missed");
                    break;
                }
                shapes.add(shape);
            }
        }
        return shapes;
    }

    /** An optimisation that moved a proton or broke a bond has left the structure. */
    private static void keepIfNew(Calculation found, Molecule built, List<Calculation> known) {
        if (Bonds.neighbours(found.molecule()).equals(Bonds.neighbours(built))
                && known.stream()
                        .noneMatch(other ->
                                Superposition.alike(other.molecule(), found.molecule(), SAME_MINIMUM_DEGREES))) {
            known.add(found);
        }
    }

    private void leaveOut(VibratoException failure) {
        progress.accept("warning: the search for conformers leaves out one shape: " + failure.getMessage());
    }

    /** Folds the engine's progress into one line, and drops its other reports. */
    private void report(String line) {
        if (line.startsWith(PROGRESS)) {
            progress.accept(PROGRESS + step + "; " + line.substring(PROGRESS.length()));
        }
    }

    private Calculation optimum(Molecule start, PotentialSurface.Depth depth) {
        return at(engine.optimize(Geometries.tidied(start), options, this::report), depth);
    }

    private Calculation at(Molecule geometry, PotentialSurface.Depth depth) {
        progress.accept(PROGRESS + step);
        return engine.surface(options, this::report)
                .at(List.of(geometry), depth)
                .get(0);
    }

    private Calculation minimum(Molecule stationary) {
        Calculation here = at(stationary, PotentialSurface.Depth.HESSIAN);
        for (int tries = 0; tries < MOST_STEPS; tries++) {
            NormalMode softest = new HarmonicAnalyzer().analyze(here).mode(1);
            if (softest.cm1() > SADDLE_CM1) {
                break;
            }
            Molecule saddle = here.molecule();
            double largest = softest.displacements().stream()
                    .mapToDouble(Vector3::length)
                    .max()
                    .orElseThrow();
            Calculation below = optimum(
                    saddle.withPositionsBohr(atom -> saddle.atoms()
                            .get(atom)
                            .positionBohr()
                            .plus(softest.displacements().get(atom).times(STEP_BOHR / largest))),
                    PotentialSurface.Depth.HESSIAN);
            if (kjMol(below) >= kjMol(here)) {
                break;
            }
            here = below;
        }
        return here;
    }

    private static double kjMol(Calculation point) {
        return Units.KJ_MOL_PER_HARTREE * point.energyHartree().orElseThrow();
    }

    static double groundStateKjMol(Conformer conformer) {
        return kjMol(conformer.calculation())
                + conformer.harmonic().zeroPointEnergyCm1() * Units.KJ_MOL_PER_HARTREE / Units.CM1_PER_HARTREE;
    }
}
