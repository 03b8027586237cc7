package org.vibrato.model;

/** Every Cartesian third and fourth derivative of the energy, in atomic units. It serves any isotopologue. */
public record CartesianField(SymmetricTensor cubic, SymmetricTensor quartic) implements AnharmonicField {
    public CartesianField {
        if (cubic.order() != 3 || quartic.order() != 4 || cubic.dimension() != quartic.dimension()) {
            throw new IllegalArgumentException("the cubic and quartic force constants do not fit each other");
        }
    }
}
