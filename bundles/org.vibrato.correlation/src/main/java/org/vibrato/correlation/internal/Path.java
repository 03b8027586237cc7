package org.vibrato.correlation.internal;

import org.vibrato.model.Matrix;

/** The modes of one block as a function of the position between two ends. */
@FunctionalInterface
interface Path {
    Snapshot at(double position);

    /** Takes modes at the path's end back to the coordinates that the end was given in. */
    default Matrix atEnd(Matrix vectors) {
        return vectors;
    }

    /** The same for its start. */
    default Matrix atStart(Matrix vectors) {
        return vectors;
    }
}
