package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.List;
import org.vibrato.model.result.FermiCoupling;
import org.vibrato.model.result.FermiResonance;
import org.vibrato.model.result.VibrationalState;

/** Finds and measures Fermi resonances, with the thresholds that Gaussian 16 uses. */
final class FermiSearch {
    private static final double LARGEST_GAP_CM1 = 200;
    private static final double SMALLEST_MARTIN_TEST_CM1 = 1;

    private FermiSearch() {}

    static List<FermiResonance> find(ReducedField field) {
        List<Double> omega = field.omega();
        var found = new ArrayList<FermiResonance>();
        for (int i = 0; i < field.size(); i++) {
            for (int j = 0; j < field.size(); j++) {
                for (int k = j; k < field.size(); k++) {
                    if (i == j || i == k || Math.abs(omega.get(i) - omega.get(j) - omega.get(k)) > LARGEST_GAP_CM1) {
                        continue;
                    }
                    var candidate = new FermiResonance(i + 1, VibrationalState.of(j + 1, k + 1));
                    if (measure(field, candidate).martinTestCm1() >= SMALLEST_MARTIN_TEST_CM1) {
                        found.add(candidate);
                    }
                }
            }
        }
        return found;
    }

    static FermiCoupling measure(ReducedField field, FermiResonance resonance) {
        double gap = field.omega().get(resonance.mode() - 1) - field.harmonicCm1(resonance.partner());
        return new FermiCoupling(resonance, gap, Math.abs(element(field, resonance)));
    }

    /** The cubic potential's signed matrix element between the two states. */
    static double element(ReducedField field, FermiResonance resonance) {
        int j = resonance.partner().modes().get(0) - 1;
        int k = resonance.partner().modes().get(1) - 1;
        return field.cubic().get(resonance.mode() - 1, j, k) / (j == k ? 4 : Math.sqrt(8));
    }
}
