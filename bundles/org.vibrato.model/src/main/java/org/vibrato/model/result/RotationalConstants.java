package org.vibrato.model.result;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The rotational constant about one principal axis, which in a state v is B_e less the sum of alpha_i (v_i + 1/2).
 *
 * @param alphaCm1 the vibration-rotation constant of each mode, by its number; frozen modes have none
 */
public record RotationalConstants(double equilibriumCm1, double groundStateCm1, Map<Integer, Double> alphaCm1) {
    public RotationalConstants {
        alphaCm1 = Collections.unmodifiableMap(new TreeMap<>(alphaCm1));
    }
}
