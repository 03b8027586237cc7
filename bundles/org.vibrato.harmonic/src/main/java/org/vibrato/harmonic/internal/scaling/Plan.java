package org.vibrato.harmonic.internal.scaling;

import java.util.List;
import org.vibrato.model.CoordinateType;
import org.vibrato.model.FactorSet;

/**
 * The options, resolved.
 *
 * @param standard whether the factors are the built-in types, whose unused members mean nothing to the user
 * @param named the types that the user fixed by name
 */
public record Plan(
        FactorSet factors,
        boolean standard,
        List<CoordinateType> named,
        boolean refine,
        boolean leaveOneOut,
        boolean raman) {
    /** The factors are handled as logarithms, which keeps them positive. */
    double[] start() {
        return factors.factors().stream()
                .mapToDouble(factor -> Math.log(factor.value()))
                .toArray();
    }
}
