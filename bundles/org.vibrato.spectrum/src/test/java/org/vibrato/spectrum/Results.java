package org.vibrato.spectrum;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;
import org.vibrato.model.result.VibrationalState;

/** Made-up analyses, whose spectra can be worked out by hand. */
final class Results {
    static final Calculation JOB = job(Atom.of(1, Vector3.ZERO), "B3LYP", "cc-pVDZ");

    private Results() {}

    static Calculation job(Atom atom, @Nullable String method, @Nullable String basis) {
        return Calculation.of(
                new Molecule(List.of(atom), null, null), new Provenance(null, null, method, basis, null, null));
    }

    /** Every mode has 100 km/mol and 10 angstrom^4/amu. */
    static HarmonicResult harmonic(double... cm1) {
        return new HarmonicResult(
                JOB.molecule(),
                IntStream.range(0, cm1.length)
                        .mapToObj(i -> new NormalMode(i + 1, cm1[i], List.of(), 100.0, 10.0, null))
                        .toList(),
                List.of());
    }

    static AnharmonicResult anharmonic(HarmonicResult harmonic, List<Integer> frozen, Band... bands) {
        return new AnharmonicResult(
                harmonic,
                AnharmonicModel.GVPT2,
                List.of(bands),
                Matrix.ofRows(1, 1, 0),
                List.of(),
                List.of(),
                frozen,
                null,
                List.of(),
                List.of());
    }

    static Band band(String state, double cm1, @Nullable Double intensity) {
        return new Band(
                VibrationalState.parse(state), null, cm1, cm1, cm1, null, intensity, intensity, null, List.of(), false);
    }

    static String text(SpectrumFormat format, BroadenedSpectrum spectrum) throws IOException {
        var out = new ByteArrayOutputStream();
        format.write(spectrum, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
