package org.vibrato.harmonic.internal.coordinates;

import java.util.List;
import java.util.Optional;
import org.vibrato.model.Matrix;
import org.vibrato.model.Units;
import org.vibrato.model.result.NormalMode;

/**
 * The way between normal and internal coordinates. Working through the modes leaves out the rigid motions, and makes
 * the generalised inverse that of a matrix of full rank.
 *
 * @param forward D = B L, with a row per internal coordinate and a column per mode
 * @param inverse the Moore-Penrose inverse of D
 */
public record ModeMap(Matrix forward, Matrix inverse) {
    /** Eigenvalues of D' D below this share of the largest are rounding errors. */
    private static final double SINGULAR = 1e-11;

    /** Empty if some vibration changes none of the coordinates. */
    static Optional<ModeMap> of(Matrix forward) {
        Matrix transposed = forward.transpose();
        Matrix.Eigen metric = transposed.times(forward).symmetricEigen();
        List<Double> values = metric.values();
        if (values.get(0) <= SINGULAR * values.get(values.size() - 1)) {
            return Optional.empty();
        }
        Matrix vectors = metric.vectors();
        Matrix divided = Matrix.of(values.size(), values.size(), (i, j) -> vectors.get(i, j) / values.get(j));
        return Optional.of(
                new ModeMap(forward, divided.times(vectors.transpose()).times(transposed)));
    }

    /** The force constants in normal coordinates: a diagonal matrix, in hartree / (bohr^2 amu). */
    public static Matrix curvatures(List<NormalMode> modes) {
        double unit = Units.wavenumberCm1(1);
        return Matrix.of(
                modes.size(),
                modes.size(),
                (i, j) -> i == j ? modes.get(i).cm1() * Math.abs(modes.get(i).cm1()) / (unit * unit) : 0);
    }
}
