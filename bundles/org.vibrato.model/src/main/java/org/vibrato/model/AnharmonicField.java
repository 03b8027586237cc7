package org.vibrato.model;

/** Third and fourth derivatives of the energy, in one of the forms that programs give them. */
public sealed interface AnharmonicField permits CartesianField, ModeField, SemiDiagonalField {
    /** Whether the second and third derivatives of the dipole come with it. */
    default boolean givesIrIntensities() {
        return false;
    }

    /** Whether the second and third derivatives of the polarizability come with it. */
    default boolean givesRamanActivities() {
        return false;
    }
}
