package org.vibrato.harmonic.internal.coordinates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a chemist names as one motion: a combination of primitive coordinates, or two for a degenerate one.
 *
 * @param type the label without atom numbers
 * @param combinations each a coefficient by the primitive's index, not normalised
 */
record Motion(String label, String type, List<Map<Integer, Double>> combinations) {
    /** The plain sum of some primitives. */
    static Motion sum(String label, String type, List<Integer> primitives) {
        var coefficients = new TreeMap<Integer, Double>();
        primitives.forEach(index -> coefficients.put(index, 1.0));
        return new Motion(label, type, List.of(coefficients));
    }

    /** Combinations of the same primitives, one for each row of coefficients. */
    static Motion of(String label, String type, List<Integer> primitives, double[]... rows) {
        var combinations = new ArrayList<Map<Integer, Double>>();
        for (double[] row : rows) {
            var coefficients = new TreeMap<Integer, Double>();
            for (int i = 0; i < row.length; i++) {
                coefficients.put(primitives.get(i), row[i]);
            }
            combinations.add(coefficients);
        }
        return new Motion(label, type, combinations);
    }
}
