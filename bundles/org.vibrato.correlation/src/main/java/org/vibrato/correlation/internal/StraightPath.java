package org.vibrato.correlation.internal;

import org.vibrato.model.Matrix;

/**
 * The straight line between the force constants of two sets of modes that span different spaces. The end is brought
 * into the start's space by the Procrustes transformation T (Wu and Cremer, eqs 6 to 9), and the start's modes are
 * the coordinates.
 */
final class StraightPath implements Path {
    private final Snapshot start;
    private final Snapshot end;
    private final Matrix transformation;
    private final Matrix endConstants;

    StraightPath(Snapshot start, Snapshot end) {
        this.start = start;
        this.end = end;
        Matrix t = start.overlaps(end).nearestOrthogonal();
        transformation = t;
        endConstants = Matrix.of(end.size(), end.size(), (i, j) -> t.get(i, j) * end.value(j))
                .times(t.transpose());
    }

    @Override
    public Snapshot at(double position) {
        int size = start.size();
        if (position <= start.position()) {
            return start.withVectors(Matrix.identity(size));
        }
        if (position >= end.position()) {
            return end.withVectors(transformation);
        }
        double share = (position - start.position()) / (end.position() - start.position());
        Matrix constants = Matrix.of(
                size, size, (i, j) -> share * endConstants.get(i, j) + (i == j ? (1 - share) * start.value(i) : 0));
        return Snapshot.of(position, constants.symmetricEigen(), size);
    }

    @Override
    public Matrix atStart(Matrix vectors) {
        return start.vectors().times(vectors);
    }

    @Override
    public Matrix atEnd(Matrix vectors) {
        return end.vectors().times(transformation.transpose().times(vectors));
    }
}
