package org.vibrato.model.result;

import java.util.List;
import org.vibrato.model.InternalCoordinate;
import org.vibrato.model.Matrix;

/**
 * A harmonic force field in redundant internal coordinates, in atomic units and radians.
 *
 * @param wilsonB the coordinates' derivatives: a row for each, and a column per Cartesian coordinate
 * @param forceConstants of all the matrices that give the same vibrations, the one of least norm
 */
public record InternalForceField(List<InternalCoordinate> coordinates, Matrix wilsonB, Matrix forceConstants) {
    public InternalForceField {
        coordinates = List.copyOf(coordinates);
    }

    /** The way back, B' F B. */
    public Matrix cartesianHessian() {
        return forceConstants.inBasis(wilsonB);
    }
}
