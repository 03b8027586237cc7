package org.vibrato.io.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.FermiCoupling;

/** The keys that an anharmonic result adds to those of the modes. */
final class BandsJson {
    private BandsJson() {}

    static ObjectNode add(ObjectNode json, AnharmonicResult result) {
        json.put("model", result.model().name().toLowerCase(Locale.ROOT)).put("zpe_cm1", result.zeroPointEnergyCm1());
        ArrayNode x = json.putArray("x_matrix_cm1");
        for (int i = 0; i < result.xMatrixCm1().rows(); i++) {
            Arrays.stream(result.xMatrixCm1().row(i)).forEach(x.addArray()::add);
        }
        ArrayNode resonances = json.putArray("resonances");
        result.resonances().forEach(fermi -> resonance(fermi, resonances.addObject()));
        ArrayNode bands = json.putArray("bands");
        result.bands().forEach(band -> band(band, bands.addObject()));
        return json;
    }

    private static void resonance(FermiCoupling fermi, ObjectNode json) {
        json.put("type", "fermi").put("label", fermi.resonance().toString());
        ArrayNode states = json.putArray("states");
        states.addArray().add(fermi.resonance().mode());
        fermi.resonance().partner().modes().forEach(states.addArray()::add);
        json.put("gap_cm1", fermi.gapCm1())
                .put("coupling_cm1", fermi.couplingCm1())
                .put(
                        "martin_test_cm1",
                        Double.isFinite(fermi.martinTestCm1()) ? Double.valueOf(fermi.martinTestCm1()) : null);
    }

    private static void band(Band band, ObjectNode json) {
        band.state().modes().forEach(json.putArray("state")::add);
        json.put("harmonic_cm1", band.harmonicCm1())
                .put("deperturbed_cm1", band.deperturbedCm1())
                .put("cm1", band.cm1())
                .put("ir_km_mol", band.irKmMol())
                .putNull("raman_a4_amu")
                .put("unresolved_resonance", band.unresolvedResonance());
        ArrayNode composition = json.putArray("composition");
        for (Band.Part part : band.composition()) {
            part.state()
                    .modes()
                    .forEach(
                            composition.addObject().put("weight", part.weight()).putArray("state")::add);
        }
    }
}
