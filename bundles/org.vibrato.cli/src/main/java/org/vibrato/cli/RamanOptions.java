package org.vibrato.cli;

import org.vibrato.model.RamanConditions;
import picocli.CommandLine.Option;

/** The laser and temperature that Raman cross-sections are for. */
final class RamanOptions {
    @Option(names = "--laser", paramLabel = "NM", description = "The Raman laser's wavelength (default: 514).")
    private double laserNm = RamanConditions.DEFAULT.laserNm();

    @Option(names = "--temperature", paramLabel = "K", description = "The temperature (default: 298.15).")
    private double temperatureK = RamanConditions.DEFAULT.temperatureK();

    RamanConditions conditions() {
        return new RamanConditions(laserNm, temperatureK);
    }
}
