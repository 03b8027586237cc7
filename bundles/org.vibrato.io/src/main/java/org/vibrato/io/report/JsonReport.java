package org.vibrato.io.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Provenance;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.FermiCoupling;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

/** Results as JSON. The keys are a contract (docs/json.md), so they are spelled out here and not derived from names. */
public final class JsonReport {
    private JsonReport() {}

    public static String modes(Calculation calculation, HarmonicResult result) {
        return harmonic(calculation, result, result.warnings()).toPrettyString();
    }

    public static String anharmonic(Calculation calculation, AnharmonicResult result) {
        ObjectNode json = harmonic(calculation, result.harmonic(), result.warnings())
                .put("model", result.model().name().toLowerCase(Locale.ROOT))
                .put("zpe_cm1", result.zeroPointEnergyCm1());
        ArrayNode x = json.putArray("x_matrix_cm1");
        for (int i = 0; i < result.xMatrixCm1().rows(); i++) {
            Arrays.stream(result.xMatrixCm1().row(i)).forEach(x.addArray()::add);
        }
        ArrayNode resonances = json.putArray("resonances");
        result.resonances().forEach(fermi -> resonance(fermi, resonances.addObject()));
        ArrayNode bands = json.putArray("bands");
        result.bands().forEach(band -> band(band, bands.addObject()));
        return json.toPrettyString();
    }

    private static ObjectNode harmonic(Calculation calculation, HarmonicResult result, List<String> warnings) {
        Provenance origin = calculation.provenance();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("formula", result.molecule().formula())
                .put("program", origin.program())
                .put("method", origin.method())
                .put("basis", origin.basis())
                .putNull("point_group");
        List<Atom> atoms = result.molecule().atoms();
        atoms.stream().map(Atom::symbol).forEach(json.putArray("elements")::add);
        atoms.stream().mapToDouble(Atom::massAmu).forEach(json.putArray("masses_amu")::add);
        warnings.forEach(json.putArray("warnings")::add);
        json.put("harmonic_zpe_cm1", result.zeroPointEnergyCm1());
        ArrayNode modes = json.putArray("modes");
        for (NormalMode mode : result.modes()) {
            modes.addObject()
                    .put("number", mode.number())
                    .put("cm1", mode.cm1())
                    .putNull("irrep")
                    .put("reduced_mass_amu", mode.reducedMassAmu())
                    .put("ir_km_mol", mode.irKmMol())
                    .put("raman_a4_amu", mode.ramanA4Amu())
                    .put("depolarization_ratio", mode.depolarizationRatio())
                    .put("depolarization_ratio_natural", mode.naturalDepolarizationRatio());
        }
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
