package org.vibrato.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RamanConditionsTest {
    /** Placzek's result in SI units: pi^2 / eps_0^2 times the scattered wavenumber^4 times the squared moment. */
    @ParameterizedTest
    @CsvSource({"514,298.15,200", "1064,0,3000"})
    void theCrossSectionIsPlaczeks(double laserNm, double kelvin, double cm1) {
        double vacuum = 8.8541878128e-12;
        double slopeSquared = Math.pow(4 * Math.PI * vacuum * 1e-20, 2) / 1.66053906660e-27;
        double coordinateSquared = 6.62607015e-34 / (8 * Math.PI * Math.PI * 2.99792458e8 * 100 * cm1);
        double hotBands = 1 / (1 - Math.exp(-1.438777 * cm1 / kelvin));
        double squareMetres = Math.pow(Math.PI / vacuum, 2)
                * Math.pow(1e9 / laserNm - 100 * cm1, 4)
                * slopeSquared
                * coordinateSquared
                * hotBands;

        // An isotropic slope of 1 A^2 / amu^1/2 has the activity 45.
        assertThat(new RamanConditions(laserNm, kelvin).crossSectionCm2Sr(cm1, 45))
                .isCloseTo(1e4 * squareMetres, withinPercentage(1e-3));
    }
}
