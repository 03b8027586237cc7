package org.vibrato.spectrum;

import java.util.List;
import org.vibrato.model.result.VibrationalState;

/** The bands of one model, such as {@code harmonic} or {@code GVPT2}, broadened to Lorentzians. */
public record Trace(String name, List<Line> lines, double fwhmCm1) {
    /** Takes km/mol to L/(mol cm^2), and natural to decadic absorbance. */
    private static final double AREA_PER_KM_MOL = 100 / Math.log(10);

    /** A band before broadening. */
    public record Line(VibrationalState state, double cm1, double irKmMol) {}

    public Trace {
        lines = List.copyOf(lines);
    }

    /** The decadic molar absorption coefficient, in L/(mol cm). */
    public double absorptionAt(double cm1) {
        double half = fwhmCm1 / 2;
        double sum = 0;
        for (Line line : lines) {
            double offset = cm1 - line.cm1();
            sum += line.irKmMol() / (offset * offset + half * half);
        }
        return AREA_PER_KM_MOL * half / Math.PI * sum;
    }
}
