package org.vibrato.model.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transition from the ground state. A quantity that is not known is null.
 *
 * @param state the state that the upper level is assigned to; no two bands share one. The sublevels of degenerate
 *     modes take their states in ascending order of energy.
 * @param deperturbedCm1 the wavenumber before resonant states are mixed
 * @param uncertaintyCm1 the numerical noise of a finite-difference field, not the error of the theory
 * @param depolarizationRatio for plane-polarised light
 * @param composition the level's make-up, largest part first, without parts below 0.1 %
 * @param unresolvedResonance whether the state has a Fermi partner with more quanta than were asked for, so that the
 *     wavenumber lacks that shift
 */
public record Band(
        VibrationalState state,
        @Nullable String irrep,
        double harmonicCm1,
        double deperturbedCm1,
        double cm1,
        @Nullable Double uncertaintyCm1,
        @Nullable Double irKmMol,
        @Nullable Double ramanA4Amu,
        @Nullable Double depolarizationRatio,
        List<Part> composition,
        boolean unresolvedResonance) {
    /** A state's share, from 0 to 1, of a level. Degenerate states are summed under one of them. */
    public record Part(VibrationalState state, double weight) {}

    public Band {
        composition = List.copyOf(composition);
    }
}
