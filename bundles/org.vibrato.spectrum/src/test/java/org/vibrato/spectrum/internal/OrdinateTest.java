package org.vibrato.spectrum.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.RamanConditions;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;
import org.vibrato.spectrum.BroadenedSpectrum;
import org.vibrato.spectrum.SpectrumOptions;

class OrdinateTest {
    @Test
    void theRamanAxisNamesItsPowerOfTen() {
        var result = new HarmonicResult(
                new Molecule(List.of(Atom.of(1, Vector3.ZERO)), null, null),
                List.of(new NormalMode(1, 500, List.of(), null, 10.0, null)),
                List.of());
        Ordinate axis = Ordinate.of(
                BroadenedSpectrum.of(result, SpectrumOptions.DEFAULT.withRaman(new RamanConditions(500, 300))));
        // 1.857e-30 cm^2/sr, over 5 pi cm-1.
        assertThat(axis.label()).contains("10⁻³¹ cm² sr⁻¹");
        assertThat(axis.peak()).isCloseTo(1.182, within(1e-3));
    }
}
