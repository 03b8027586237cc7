package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.Atom;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.symmetry.PointGroup;
import org.vibrato.model.symmetry.SymmetryOperation;

/** The mass reaction path: every mass changes in proportion (Wu and Cremer, eq 2), and the Hessian stays. */
public final class MassRoute implements Route {
    private record Stop(Molecule masses, Matrix excluded) {}

    private final ForceField field;
    private final HarmonicResult parent;
    private final Molecule start;

    public MassRoute(ForceField field, HarmonicResult parent) {
        this.field = field;
        this.parent = parent;
        start = field.withMassesOf(parent.molecule());
    }

    @Override
    public Journey to(Isotopomer isotopomer, List<String> warnings) {
        HarmonicResult target = field.analyze(isotopomer.molecule());
        if (!target.modes().isEmpty()
                && ((parent.mode(1).irKmMol() != null && target.mode(1).irKmMol() == null)
                        || (parent.mode(1).ramanA4Amu() != null
                                && target.mode(1).ramanA4Amu() == null))) {
            warnings.add("the file prints intensities without the derivatives behind them,"
                    + " so those of other isotopomers are not known");
        }
        Molecule end = field.withMassesOf(isotopomer.molecule());
        // The end of lower symmetry sets the axes, so that the path's labels are its own where the groups are one.
        PointGroup whole = field.group(order(parent) < order(target) ? start : end);
        PointGroup group =
                whole == null ? null : whole.subgroup(operation -> keeps(operation, start) && keeps(operation, end));
        var stops = new HashMap<Double, Stop>();
        var tracks = new ArrayList<Tracks>();
        for (Block block : Block.of(group, start.atoms().size())) {
            Matrix hessian = field.hessian().inBasis(block.basis());
            Path path = position -> {
                Stop stop = stops.computeIfAbsent(position, share -> stop(end, share));
                return block.solve(position, hessian, stop.masses(), stop.excluded());
            };
            if (path.at(0).size() > 0) {
                tracks.add(Tracks.follow(block, path));
            }
        }
        return new Journey(
                isotopomer.label(),
                target,
                Alignment.none(start.atoms().size()),
                group,
                tracks,
                block -> Math.exp((logProduct(block, end) - logProduct(block, start)) / block.degeneracy()));
    }

    private static int order(HarmonicResult result) {
        PointGroup group = result.pointGroup();
        return group == null ? 1 : group.operations().size();
    }

    static boolean keeps(SymmetryOperation operation, Molecule molecule) {
        List<Atom> atoms = molecule.atoms();
        return IntStream.range(0, atoms.size())
                .allMatch(i -> atoms.get(i).massAmu()
                        == atoms.get(operation.images().get(i)).massAmu());
    }

    private Stop stop(Molecule end, double share) {
        var atoms = new ArrayList<Atom>();
        for (Atom atom : start.atoms()) {
            atoms.add(atom.withMassAmu((1 - share) * atom.massAmu()
                    + share * end.atoms().get(atoms.size()).massAmu()));
        }
        Molecule masses = start.withAtoms(atoms);
        return new Stop(masses, field.excluded(masses));
    }

    /**
     * Teller and Redlich: up to a factor that no mass changes, the product of a block's wavenumbers is
     * sqrt(M^t I_1 ... I_r / (m_1 ... m_n)) for its t translations, r rotations and n coordinates.
     */
    private double logProduct(Block block, Molecule molecule) {
        List<Integer> frozen = field.calculation().frozenAtoms();
        double log = -block.atoms().stream()
                .filter(atom -> !frozen.contains(atom + 1))
                .mapToDouble(atom -> Math.log(molecule.atoms().get(atom).massAmu()))
                .sum();
        if (frozen.isEmpty()) {
            double total = molecule.atoms().stream().mapToDouble(Atom::massAmu).sum();
            List<Inertia.Axis> axes = Inertia.of(molecule).axes();
            Matrix excess = Matrix.of(
                    3,
                    3,
                    (i, j) -> axes.stream()
                            .mapToDouble(axis -> (axis.momentAmuBohr2() - 1)
                                    * axis.direction().get(i)
                                    * axis.direction().get(j))
                            .sum());
            log += logDeterminant(block.onVectors().times(total - 1))
                    + logDeterminant(excess.inBasis(block.onRotations()));
        }
        return log / 2;
    }

    /** Of one plus the matrix, so that directions outside the block count as 1. */
    private static double logDeterminant(Matrix excess) {
        return Math.log(excess.plus(Matrix.identity(3)).determinant());
    }
}
