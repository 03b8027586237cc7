package org.vibrato.anharmonic.internal;

import java.util.List;
import org.vibrato.model.result.VibrationalState;

/**
 * An upper level of a band.
 *
 * @param amplitudes its expansion in the deperturbed states, largest first
 */
record Level(VibrationalState state, double cm1, List<Amplitude> amplitudes) {
    record Amplitude(VibrationalState state, double value) {}

    static Level unmixed(VibrationalState state, double cm1) {
        return new Level(state, cm1, List.of(new Amplitude(state, 1)));
    }
}
