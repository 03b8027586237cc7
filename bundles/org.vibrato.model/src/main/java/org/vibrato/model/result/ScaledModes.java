package org.vibrato.model.result;

import java.util.List;
import org.vibrato.model.Calculation;

/**
 * One molecule before and after scaling.
 *
 * @param modes the scaled modes, each under the number of the unscaled mode that it is most like; they need not ascend
 * @param calculation with the scaled Hessian, and no higher energy derivatives; without a Hessian if there was none
 * @param comparison empty if nothing was measured
 */
public record ScaledModes(
        String name, HarmonicResult unscaled, List<NormalMode> modes, Calculation calculation, Comparison comparison) {
    public ScaledModes {
        modes = List.copyOf(modes);
    }

    /** The scaled modes as a result for reports and spectra. They keep the unscaled numbers and order. */
    public HarmonicResult scaled() {
        return new HarmonicResult(unscaled.molecule(), modes, unscaled.warnings(), unscaled.pointGroup());
    }
}
