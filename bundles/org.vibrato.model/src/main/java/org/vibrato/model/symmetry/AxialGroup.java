package org.vibrato.model.symmetry;

import static org.vibrato.model.symmetry.CharacterTable.irrep;
import static org.vibrato.model.symmetry.Rotations.near;
import static org.vibrato.model.symmetry.Rotations.sign;
import static org.vibrato.model.symmetry.Rotations.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vibrato.model.Matrix;
import org.vibrato.model.Vector3;

/**
 * A group with one principal axis, z. Apart from a factor of the inversion or the horizontal mirror, it acts on the xy
 * plane as a cyclic or dihedral group, whose characters are cosines. The axes follow Mulliken (docs/symmetry.md).
 */
final class AxialGroup {
    private static final List<String> ANGULAR_MOMENTA = List.of("sigma", "pi", "delta", "phi", "gamma");

    private final Skeleton skeleton;
    private final List<Matrix> operations;
    private final Vector3 z;
    private final boolean centre;
    private final boolean horizontal;
    private final List<Vector3> crossAxes;
    private final List<Vector3> verticalNormals;
    /** The order of the principal axis. */
    private final int fold;

    AxialGroup(Skeleton skeleton, List<Matrix> operations) {
        this.skeleton = skeleton;
        this.operations = operations;
        Vector3 axis = principalAxis(skeleton, operations);
        z = axis;
        centre = CharacterTable.hasInversion(operations);
        horizontal = elements(operations, -1).anyMatch(normal -> !near(normal.dot(axis), 0));
        crossAxes = elements(operations, 1).filter(c2 -> near(c2.dot(axis), 0)).toList();
        verticalNormals = elements(operations, -1)
                .filter(normal -> near(normal.dot(axis), 0))
                .toList();
        fold = (int) operations.stream().filter(r -> sign(r) > 0).count() - crossAxes.size();
    }

    /** The twofold axes (hand 1) or the mirrors' normals (hand -1). */
    private static Stream<Vector3> elements(List<Matrix> operations, int hand) {
        return operations.stream()
                .filter(r -> sign(r) == hand && near(trace(r), -hand))
                .map(Rotations::axis);
    }

    private static Vector3 principalAxis(Skeleton skeleton, List<Matrix> operations) {
        Optional<Vector3> higher = operations.stream()
                .filter(r -> !near(Math.abs(trace(r)), 3) && !near(trace(r), -sign(r)))
                .findFirst()
                .map(Rotations::axis);
        // Of the three axes of D2h, the normal of a planar molecule comes last: it is x.
        return higher.or(() -> elements(operations, 1)
                        .max(Comparator.<Vector3, Boolean>comparing(axis -> skeleton.inPlane(axis)
                                        < skeleton.atoms().size())
                                .thenComparingDouble(skeleton::onAxis)))
                .or(() -> elements(operations, -1).findFirst())
                .orElse(new Vector3(0, 0, 1));
    }

    /** The axis, or the line in a mirror, about which b1 is symmetric. */
    private Vector3 x() {
        if (operations.size() == (centre ? 8 : 4) && fold == 2) {
            // C2v, D2 and D2h: yz is the plane with most atoms.
            return (crossAxes.isEmpty() ? verticalNormals : crossAxes)
                    .stream().max(Comparator.comparingDouble(skeleton::inPlane)).orElse(Rotations.perpendicular(z));
        }
        return crossAxes.stream()
                .max(Comparator.comparingDouble(axis ->
                        Math.floor(skeleton.onAxis(axis)) * skeleton.atoms().size() + skeleton.inPlane(axis.cross(z))))
                .or(() -> verticalNormals.stream()
                        .max(Comparator.comparingDouble(skeleton::inPlane))
                        .map(z::cross))
                .orElse(Rotations.perpendicular(z));
    }

    CharacterTable table() {
        Vector3 x = x();
        Matrix frame = Rotations.frame(x, z.cross(x), 1);
        List<Matrix> turned = operations.stream().map(r -> r.inBasis(frame)).toList();
        if (skeleton.inertia().linear() && fold == OperationSearch.LINEAR_ORDER && !verticalNormals.isEmpty()) {
            return new CharacterTable(centre ? "Dinfh" : "Cinfv", linear(turned));
        }
        List<Matrix> flat = centre ? turned.stream().map(Rotations::proper).toList() : turned;
        boolean dihedral = !crossAxes.isEmpty() || !verticalNormals.isEmpty();
        int order = operations.size() / (dihedral ? 2 : 1) / (centre || horizontal ? 2 : 1);
        List<Irrep> irreps = planar(flat, order, dihedral);
        if (centre || horizontal) {
            irreps = CharacterTable.doubled(irreps, operations, centre ? "g" : "'", centre ? "u" : "''");
        }
        return new CharacterTable(name(), irreps);
    }

    private List<Irrep> planar(List<Matrix> flat, int order, boolean dihedral) {
        boolean threeAxes = order == 2 && !crossAxes.isEmpty();
        var irreps = new ArrayList<Irrep>();
        irreps.add(irrep(dihedral && !threeAxes ? "a1" : "a", flat, r -> 1));
        if (dihedral) {
            irreps.add(irrep(threeAxes ? "b1" : "a2", flat, AxialGroup::flatSign));
        }
        if (order % 2 == 0) {
            irreps.add(irrep(threeAxes ? "b3" : dihedral ? "b1" : "b", flat, r -> wave(r, order / 2)));
            if (dihedral) {
                irreps.add(threeAxes ? 2 : 3, irrep("b2", flat, r -> flatSign(r) * wave(r, order / 2)));
            }
        }
        for (int k = 1; 2 * k < order; k++) {
            irreps.add(pair(order < 5 ? "e" : "e" + k, flat, k));
        }
        return irreps;
    }

    private List<Irrep> linear(List<Matrix> turned) {
        var irreps = new ArrayList<Irrep>();
        for (String parity : centre ? List.of("g", "u") : List.of("")) {
            var part = new ArrayList<Irrep>();
            part.add(irrep("sigma" + parity + "+", turned, r -> 1));
            part.add(irrep("sigma" + parity + "-", turned, AxialGroup::flatSign));
            for (int k = 1; k < ANGULAR_MOMENTA.size(); k++) {
                part.add(pair(ANGULAR_MOMENTA.get(k) + parity, turned, k));
            }
            for (int i = 0; i < part.size(); i++) {
                // The inversion turns the plane by 180 degrees, so a function of x and y alone has parity (-1)^k.
                boolean timesZ = centre && (Math.max(i - 1, 0) % 2 == 1) != parity.equals("u");
                var characters = new ArrayList<>(part.get(i).characters());
                for (int g = 0; timesZ && g < characters.size(); g++) {
                    characters.set(g, characters.get(g) * turned.get(g).get(2, 2));
                }
                irreps.add(new Irrep(part.get(i).label(), characters));
            }
        }
        return irreps;
    }

    private static Irrep pair(String label, List<Matrix> flat, int k) {
        return irrep(label, flat, r -> flatSign(r) > 0 ? 2 * wave(r, k) : 0);
    }

    /** Whether the operation turns the xy plane (1) or reflects it (-1). */
    private static double flatSign(Matrix r) {
        return Math.signum(r.get(0, 0) * r.get(1, 1) - r.get(0, 1) * r.get(1, 0));
    }

    /** The cosine of k times the angle through which x is moved. */
    private static double wave(Matrix r, int k) {
        return Math.cos(k * Math.atan2(r.get(1, 0), r.get(0, 0)));
    }

    private String name() {
        boolean chiral = operations.stream().allMatch(r -> sign(r) > 0);
        if (!crossAxes.isEmpty()) {
            return "D" + fold + (chiral ? "" : horizontal ? "h" : "d");
        }
        if (chiral || !verticalNormals.isEmpty()) {
            return "C" + fold + (chiral ? "" : "v");
        }
        if (fold == 1) {
            return centre ? "Ci" : "Cs";
        }
        return horizontal ? "C" + fold + "h" : "S" + 2 * fold;
    }
}
