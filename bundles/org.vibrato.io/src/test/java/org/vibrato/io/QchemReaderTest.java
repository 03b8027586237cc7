package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;

class QchemReaderTest {
    private static final String OUTPUT = Samples.text("qchem/water.out");
    private static final String FCHK = Samples.text("qchem/water.fchk");
    private static final String MODES_ONLY = OUTPUT.replaceFirst("(?s) Hessian of the SCF.*?( \\*\\*)", "$1");
    private static final Calculation WATER = Samples.read(OUTPUT);

    @TempDir
    Path folder;

    private Calculation readPair(String name, String output, String fchk) throws IOException {
        Files.writeString(folder.resolve("job.out"), output);
        Files.writeString(folder.resolve("job.fchk"), fchk);
        return new CalculationFiles().read(folder.resolve(name));
    }

    @Test
    void readsTheReferenceGeometryOfAnAnharmonicJob() {
        Frequencies.assertWater(WATER);
        assertThat(WATER.hessian()).isPresent();
        assertThat(WATER.molecule().atoms().get(1).positionBohr().y()).isCloseTo(1.4298837, within(1e-7));
        assertThat(WATER.molecule().charge()).isZero();
        assertThat(WATER.molecule().multiplicity()).isOne();
        assertThat(WATER.provenance())
                .isEqualTo(new Provenance(null, "Q-Chem 5.4.1", "b3lyp", "cc-pVDZ", "sample", null));
        assertThat(WATER.warnings()).isEmpty();
    }

    @Test
    void takesTwoModeConstantsOnlyWhereSymmetryForbidsTheRest() {
        assertThat(Frequencies.assertWaterField(WATER).diagonalOnly()).isTrue();
        Calculation unsymmetric = Samples.read(OUTPUT.replaceFirst("(Eta\\[1,1,3]=).*", "$150.0,"));
        assertThat(unsymmetric.anharmonicField()).isEmpty();
        assertThat(unsymmetric.warnings()).singleElement().asString().contains("MODE_COUPLING");
    }

    @Test
    void undoesTheMassWeighting() {
        Matrix hessian = WATER.hessian().orElseThrow();
        Molecule molecule = WATER.molecule();
        var table = new StringBuilder(" Mass-Weighted Hessian Matrix:\n");
        for (int first = 0; first < 9; first += 6) {
            table.append("\n\n");
            for (int a = 0; a < 9; a++) {
                for (int b = first; b < Math.min(9, first + 6); b++) {
                    double mass = Math.sqrt(molecule.coordinateMassAmu(a) * molecule.coordinateMassAmu(b));
                    table.append(String.format(Locale.ROOT, "%12.6f", hessian.get(a, b) / mass));
                }
                table.append('\n');
            }
        }
        Calculation read = Samples.read(MODES_ONLY.replace(" Mode:", table + "\n Mode:"));
        assertThat(read.hessian().orElseThrow().minus(hessian).largestMagnitude())
                .isLessThan(1e-5);
    }

    @Test
    void namesTheKeywordForTheHessian() {
        Calculation read = Samples.read(MODES_ONLY);
        Frequencies.assertWater(read);
        assertThatThrownBy(() -> read.requireHessian("this")).hasMessageContaining("VIBMAN_PRINT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.out", "job.fchk"})
    void joinsTheOutputAndTheFchk(String name) throws IOException {
        Calculation read = readPair(name, MODES_ONLY, FCHK);
        Frequencies.assertWater(read);
        assertThat(read.hessian()).isPresent();
        assertThat(read.molecule()).isEqualTo(WATER.molecule());
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"job.out,3751.39,3651.39", "job.fchk,3751.39,3651.39", "job.fchk,0.7566,0.8566"})
    void ignoresTheFileOfAnotherJob(String name, String value, String other) throws IOException {
        Calculation read = readPair(name, MODES_ONLY.replace(value, other), FCHK);
        assertThat(read.hessian().isPresent()).isNotEqualTo(read.printedModes().isPresent());
        assertThat(read.warnings().get(0)).contains("ignored");
    }

    @Test
    void saysWhatAnFchkAloneLacks() {
        assertThat(Samples.read(FCHK).warnings()).singleElement().asString().contains("no masses", "sample.out");
    }

    @Test
    void takesAtomsOutsideAPartialHessianAsFrozen() {
        Calculation read = Samples.read(MODES_ONLY
                .replace(" There are", " Hessian Limited to Following Atoms\n There are")
                .replaceAll("(?m)^( H  +-?0\\..*| Eta.*|.*Element H.*)\n", ""));
        assertThat(read.frozenAtoms()).containsExactly(2, 3);
    }

    @Test
    void picksTheLastJobOrSaysWhereItStopped() {
        Calculation last = Samples.read(OUTPUT.replace("1.00783", "2.01410") + OUTPUT);
        assertThat(last.molecule()).isEqualTo(WATER.molecule());
        assertThat(last.warnings()).singleElement().asString().contains("2 frequency jobs");
        assertThatThrownBy(() -> Samples.read(OUTPUT.substring(0, OUTPUT.indexOf(" Eta["))))
                .hasMessageContainingAll("truncated", "finite differences");
        String singlePoint = OUTPUT.substring(0, OUTPUT.indexOf(" Hessian of")) + " Total job time: 1s\n";
        assertThatThrownBy(() -> Samples.read(singlePoint.replace("jobtype freq", "jobtype sp")))
                .hasMessageContaining("JOBTYPE FREQ");
    }
}
