package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Calculation;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.symmetry.PointGroup;
import org.vibrato.model.symmetry.SymmetryOperation;

/** A straight path in the mass-weighted force constants, to another conformer or level of theory. */
public final class ConformerRoute implements Route {
    /** An operation is common to both ends if its two matrices, in each atom's own axes, agree this well. */
    private static final double SAME_OPERATION = 0.01;

    private final ForceField field;
    private final String label;
    private final ForceField other;
    private final Alignment alignment;

    public ConformerRoute(ForceField field, String label, Calculation calculation) {
        this.field = field;
        this.label = label;
        try {
            other = ForceField.of(calculation);
            alignment = Alignment.of(field.molecule(), other.molecule());
        } catch (VibratoException e) {
            throw new VibratoException("cannot correlate with " + label + ": " + e.getMessage(), e);
        }
    }

    @Override
    public Journey to(Isotopomer isotopomer, List<String> warnings) {
        Molecule targetMolecule = withMasses(isotopomer.molecule());
        HarmonicResult target = other.analyze(targetMolecule);
        Stream.of(target.warnings(), other.warnings(), alignment.warnings())
                .flatMap(List::stream)
                .forEach(warning -> warnings.add(label + ": " + warning));
        if (!withMasses(field.molecule()).equals(other.calculation().molecule())) {
            warnings.add(label + ": its masses were replaced by the parent's");
        }
        Molecule start = field.withMassesOf(field.molecule());
        Molecule end = other.withMassesOf(targetMolecule);
        Molecule renumbered =
                end.withAtoms(alignment.atoms().stream().map(end.atoms()::get).toList());
        Matrix startExcluded = field.excluded(start);
        Matrix endExcluded = alignment.toParent(other.excluded(end));
        if (startExcluded.columns() != endExcluded.columns()) {
            throw new VibratoException("cannot correlate with " + label
                    + ": the numbers of modes differ, because only one is linear or has frozen atoms");
        }
        Matrix endHessian =
                alignment.toParent(alignment.toParent(other.hessian()).transpose());
        PointGroup group =
                common(field.group(start), other.group(end), Inertia.of(start).linear());
        var tracks = new ArrayList<Tracks>();
        for (Block block : Block.of(group, start.atoms().size())) {
            Snapshot first = block.solve(0, field.hessian().inBasis(block.basis()), start, startExcluded);
            if (first.size() > 0) {
                Snapshot last = block.solve(1, endHessian.inBasis(block.basis()), renumbered, endExcluded);
                tracks.add(Tracks.follow(block, new StraightPath(first, last)));
            }
        }
        return new Journey((label + " " + isotopomer.label()).strip(), target, alignment, group, tracks, null);
    }

    /** The other molecule as the given isotopomer. A mass that is only rounded otherwise stays as its file has it. */
    private Molecule withMasses(Molecule isotopomer) {
        Molecule molecule = other.calculation().molecule();
        var atoms = new ArrayList<>(molecule.atoms());
        for (int i = 0; i < atoms.size(); i++) {
            int image = alignment.atoms().get(i);
            double mass = isotopomer.atoms().get(i).massAmu();
            if (!ForceField.sameIsotope(mass, atoms.get(image).massAmu())) {
                atoms.set(image, atoms.get(image).withMassAmu(mass));
            }
        }
        return molecule.withAtoms(atoms);
    }

    private @Nullable PointGroup common(@Nullable PointGroup own, @Nullable PointGroup theirs, boolean linear) {
        if (own == null || theirs == null) {
            return null;
        }
        // The finite groups of two linear molecules need not share their mirrors.
        List<SymmetryOperation> shared = own.operations().stream()
                .filter(operation -> theirs.operations().stream()
                        .anyMatch(their -> alignment.movesAlike(operation, their)
                                && (linear || alignment.mismatch(operation, their) < SAME_OPERATION)))
                .toList();
        return closed(shared) ? own.subgroup(shared::contains) : null;
    }

    private static boolean closed(List<SymmetryOperation> operations) {
        List<Matrix> matrices =
                operations.stream().map(SymmetryOperation::rotation).toList();
        return matrices.stream()
                .flatMap(g -> matrices.stream().map(g::times))
                .allMatch(product ->
                        matrices.stream().anyMatch(g -> g.minus(product).largestMagnitude() < 1e-6));
    }
}
