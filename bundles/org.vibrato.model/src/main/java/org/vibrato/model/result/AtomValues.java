package org.vibrato.model.result;

import java.util.List;

/**
 * A number for each atom, to colour a molecule by.
 *
 * @param quantity what is measured, as one lower-case word that can name a property
 * @param caption the quantity and the mode it refers to, for a legend
 */
public record AtomValues(String quantity, String caption, String unit, List<Double> values) {
    public static final String ANHARMONICITY = "anharmonicity";
    public static final String COUPLING = "coupling";

    public AtomValues {
        values = List.copyOf(values);
    }
}
