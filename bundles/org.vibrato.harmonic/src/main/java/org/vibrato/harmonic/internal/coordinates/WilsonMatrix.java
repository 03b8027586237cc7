package org.vibrato.harmonic.internal.coordinates;

import java.util.List;
import org.vibrato.model.Inertia;
import org.vibrato.model.InternalCoordinate;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;

/** The B matrix, from the s vectors of Wilson, Decius and Cross, Molecular Vibrations, section 4-1. */
final class WilsonMatrix {
    private final Framework frame;

    private WilsonMatrix(Framework frame) {
        this.frame = frame;
    }

    static Matrix of(Framework frame, List<InternalCoordinate> coordinates) {
        var wilson = new WilsonMatrix(frame);
        Molecule molecule = frame.molecule();
        // Equal masses keep B the same for every isotopologue.
        Matrix rigid = Inertia.rigidMotions(molecule.withAtoms(
                molecule.atoms().stream().map(atom -> atom.withMassAmu(1)).toList()));
        double[][] rows = new double[coordinates.size()][];
        for (int i = 0; i < rows.length; i++) {
            InternalCoordinate coordinate = coordinates.get(i);
            int[] atoms =
                    coordinate.atoms().stream().mapToInt(number -> number - 1).toArray();
            List<Vector3> s =
                    switch (coordinate.kind()) {
                        case STRETCH ->
                            List.of(frame.direction(atoms[1], atoms[0]), frame.direction(atoms[0], atoms[1]));
                        case BEND -> wilson.bend(atoms[0], atoms[1], atoms[2]);
                        case LINEAR_BEND ->
                            wilson.linearBend(
                                    atoms[0], atoms[1], atoms[2], i > 0 && coordinate.equals(coordinates.get(i - 1)));
                        case WAG -> wilson.wag(atoms[0], atoms[1], atoms[2], atoms[3]);
                        case TORSION -> wilson.torsion(atoms[0], atoms[1], atoms[2], atoms[3]);
                    };
            rows[i] = new double[molecule.coordinateCount()];
            for (int k = 0; k < 3 * atoms.length; k++) {
                rows[i][3 * atoms[k / 3] + k % 3] = s.get(k / 3).get(k % 3);
            }
            if (coordinate.kind() == InternalCoordinate.Kind.LINEAR_BEND) {
                // Directions fixed in space would see a rotation of a chain that is not quite straight.
                Matrix row = Matrix.ofRows(rows[i].length, 1, rows[i]);
                rows[i] = row.minus(rigid.times(rigid.transpose().times(row))).column(0);
            }
        }
        return Matrix.of(rows.length, molecule.coordinateCount(), (i, c) -> rows[i][c]);
    }

    private List<Vector3> bend(int a, int centre, int b) {
        Vector3 u = frame.direction(centre, a);
        Vector3 v = frame.direction(centre, b);
        double sine = u.cross(v).length();
        return balanced(turn(centre, a, v).times(-1 / sine), turn(centre, b, u).times(-1 / sine));
    }

    /** The coordinate is w . (u + v), for the bonds' unit vectors u and v, and a unit vector w across the chain. */
    private List<Vector3> linearBend(int a, int centre, int b, boolean second) {
        Vector3 axis = frame.direction(a, b);
        Vector3 across = axis.cross(Math.abs(axis.x()) < 0.7 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0));
        Vector3 w = (second ? axis.cross(across) : across).times(1 / across.length());
        return balanced(turn(centre, a, w), turn(centre, b, w));
    }

    /** The derivative of w . u with the end atom's position, where u is the unit vector from the centre to it. */
    private Vector3 turn(int centre, int end, Vector3 w) {
        Vector3 u = frame.direction(centre, end);
        return w.minus(u.times(u.dot(w))).times(1 / frame.distance(centre, end));
    }

    private static List<Vector3> balanced(Vector3 first, Vector3 last) {
        return List.of(first, first.plus(last).times(-1), last);
    }

    private List<Vector3> wag(int end, int centre, int one, int other) {
        Vector3 u = frame.direction(centre, end);
        Vector3 v = frame.direction(centre, one);
        Vector3 w = frame.direction(centre, other);
        double baseSine = v.cross(w).length();
        double sine = v.cross(w).dot(u) / baseSine;
        double scale = 1 / (baseSine * Math.sqrt(1 - sine * sine));
        double opening = sine * v.dot(w) / baseSine;
        Vector3 sEnd = turn(centre, end, v.cross(w)).times(scale);
        Vector3 sOne = turn(centre, one, w.cross(u).plus(w.times(opening))).times(scale);
        Vector3 sOther = turn(centre, other, u.cross(v).plus(v.times(opening))).times(scale);
        return List.of(sEnd, sEnd.plus(sOne).plus(sOther).times(-1), sOne, sOther);
    }

    private List<Vector3> torsion(int a, int b, int c, int d) {
        Vector3 axis = frame.direction(b, c);
        Vector3 first = frame.direction(b, a).times(frame.distance(a, b));
        Vector3 last = frame.direction(c, d).times(frame.distance(c, d));
        Vector3 m = first.cross(axis);
        Vector3 n = axis.cross(last);
        Vector3 sA = m.times(1 / m.dot(m));
        Vector3 sD = n.times(1 / n.dot(n));
        Vector3 lever = sA.times(first.dot(axis)).plus(sD.times(last.dot(axis))).times(1 / frame.distance(b, c));
        return List.of(sA, lever.minus(sA), lever.plus(sD).times(-1), sD);
    }
}
