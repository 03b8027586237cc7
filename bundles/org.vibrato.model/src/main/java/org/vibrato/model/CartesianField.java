package org.vibrato.model;

import java.util.List;

/**
 * Every Cartesian third and fourth derivative of the energy, in atomic units. It serves any isotopologue.
 *
 * @param dipole the components x, y, z; empty if their higher derivatives are not known
 * @param polarizability the components xx, xy, yy, xz, yz, zz; empty likewise
 */
public record CartesianField(
        SymmetricTensor cubic, SymmetricTensor quartic, List<Component> dipole, List<Component> polarizability)
        implements AnharmonicField {
    /** The second and third derivatives of one component of a property. */
    public record Component(SymmetricTensor second, SymmetricTensor third) {}

    public CartesianField {
        dipole = List.copyOf(dipole);
        polarizability = List.copyOf(polarizability);
        int size = cubic.dimension();
        if (!fits(cubic, 3, size)
                || !fits(quartic, 4, size)
                || !fits(dipole, 3, size)
                || !fits(polarizability, 6, size)) {
            throw new IllegalArgumentException("the higher derivatives do not fit each other");
        }
    }

    /** The force constants alone. */
    public CartesianField(SymmetricTensor cubic, SymmetricTensor quartic) {
        this(cubic, quartic, List.of(), List.of());
    }

    @Override
    public boolean givesIrIntensities() {
        return !dipole.isEmpty();
    }

    @Override
    public boolean givesRamanActivities() {
        return !polarizability.isEmpty();
    }

    private static boolean fits(List<Component> property, int components, int size) {
        return property.isEmpty()
                || (property.size() == components
                        && property.stream()
                                .allMatch(part -> fits(part.second(), 2, size) && fits(part.third(), 3, size)));
    }

    private static boolean fits(SymmetricTensor tensor, int order, int size) {
        return tensor.order() == order && tensor.dimension() == size;
    }
}
