package org.vibrato.it;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vibrato.model.AnharmonicField;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.CartesianField;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Vector3;

/** A seeded random rotation, translation and renumbering of the atoms, applied to every tensor of a calculation. */
final class Placement {
    private static final int[][] PAIRS = {{0, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 2}};

    private final Matrix rotation;
    private final Vector3 shift;
    private final List<Integer> oldAtom;

    /** Takes old Cartesian coordinates to new ones. */
    private final Matrix cartesian;

    Placement(Molecule molecule, long seed) {
        var random = new Random(seed);
        Matrix axes = Matrix.of(3, 3, (i, j) -> random.nextGaussian())
                .symmetricEigen()
                .vectors();
        // The square of an orthogonal matrix has no reflection in it.
        rotation = axes.times(axes);
        shift = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(10);
        oldAtom = new ArrayList<>(
                IntStream.range(0, molecule.atoms().size()).boxed().toList());
        Collections.shuffle(oldAtom, random);
        cartesian = Matrix.of(
                molecule.coordinateCount(),
                molecule.coordinateCount(),
                (a, b) -> oldAtom.get(a / 3) == b / 3 ? rotation.get(a % 3, b % 3) : 0);
    }

    Calculation apply(Calculation calculation) {
        List<Atom> atoms = oldAtom.stream()
                .map(calculation.molecule().atoms()::get)
                .map(atom -> atom.withPositionBohr(moved(atom.positionBohr())))
                .toList();
        return Calculation.of(calculation.molecule().withAtoms(atoms), calculation.provenance())
                .withHessian(hessian(calculation.hessian().orElseThrow()))
                .withDipoleDerivatives(
                        calculation.dipoleDerivatives().map(this::dipole).orElse(null))
                .withPolarizabilityDerivatives(calculation
                        .polarizabilityDerivatives()
                        .map(this::polarizability)
                        .orElse(null))
                .withAnharmonicField(
                        calculation.anharmonicField().map(this::field).orElse(null));
    }

    private AnharmonicField field(AnharmonicField old) {
        if (old instanceof CartesianField full) {
            return new CartesianField(
                    full.cubic().inBasis(cartesian.transpose()), full.quartic().inBasis(cartesian.transpose()));
        }
        var semi = (SemiDiagonalField) old;
        return new SemiDiagonalField(
                cartesian.times(semi.directions()),
                each(semi.hessian(), this::hessian),
                each(semi.dipole(), this::dipole));
    }

    private Vector3 moved(Vector3 position) {
        return Vector3.ofAtom(
                        rotation.times(Matrix.of(3, 1, (i, j) -> position.get(i)))
                                .column(0),
                        0)
                .plus(shift);
    }

    private Matrix hessian(Matrix old) {
        return old.inBasis(cartesian.transpose());
    }

    private Matrix dipole(Matrix old) {
        return cartesian.times(old).times(rotation.transpose());
    }

    private Matrix polarizability(Matrix old) {
        Matrix rows = cartesian.times(old);
        return Matrix.of(
                rows.rows(),
                6,
                (c, pair) -> Matrix.ofLowerTriangle(3, rows.row(c))
                        .inBasis(rotation.transpose())
                        .get(PAIRS[pair][0], PAIRS[pair][1]));
    }

    private static DirectionalDerivatives each(DirectionalDerivatives old, UnaryOperator<Matrix> change) {
        return new DirectionalDerivatives(
                old.first().stream().map(change).toList(),
                old.second().stream().map(change).toList());
    }
}
