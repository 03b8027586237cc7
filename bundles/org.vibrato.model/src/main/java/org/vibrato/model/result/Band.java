package org.vibrato.model.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transition from the ground state.
 *
 * @param state the state that the upper level is assigned to; no two bands share one
 * @param deperturbedCm1 the wavenumber before the variational step
 * @param composition the level's make-up, largest part first; one entry if it is unmixed
 * @param unresolvedResonance whether the state has a Fermi partner of three quanta, which the variational step leaves
 *     out, so that the wavenumber lacks that shift
 */
public record Band(
        VibrationalState state,
        double harmonicCm1,
        double deperturbedCm1,
        double cm1,
        @Nullable Double irKmMol,
        List<Part> composition,
        boolean unresolvedResonance) {
    /** A state's share, from 0 to 1, of a level. */
    public record Part(VibrationalState state, double weight) {}

    public Band {
        composition = List.copyOf(composition);
    }
}
