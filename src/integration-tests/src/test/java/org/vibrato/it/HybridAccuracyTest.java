package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Bonds;
import org.vibrato.model.Molecule;

/** B3LYP/cc-pVDZ fields with the CCSD(T)/cc-pVTZ harmonic part, scored against measured fundamentals. */
class HybridAccuracyTest {
    /** The name in the table of bands, the files' name, and how many hydrogen atoms are deuterium, or on which element. */
    private static final List<String> MOLECULES = List.of(
            "acetaldehyde,acetaldehyde,0",
            "CD3CDO,acetaldehyde,4",
            "acetylene,acetylene,0",
            "C2HD,acetylene,1",
            "C2D2,acetylene,2",
            "ammonia,ammonia,0",
            "ND3,ammonia,3",
            "ethylene,ethylene,0",
            "C2D4,ethylene,4",
            "formaldehyde,formaldehyde,0",
            "HDCO,formaldehyde,1",
            "D2CO,formaldehyde,2",
            "hydrogen cyanide,hydrogen-cyanide,0",
            "DCN,hydrogen-cyanide,1",
            "hydrogen sulfide,hydrogen-sulfide,0",
            "D2S,hydrogen-sulfide,2",
            "methane,methane,0",
            "CH3D,methane,1",
            "CH2D2,methane,2",
            "CHD3,methane,3",
            "CD4,methane,4",
            "methanol,methanol,0",
            "CH3OD,methanol,O",
            "CD3OH,methanol,C",
            "CD3OD,methanol,4",
            "sulfur dioxide,sulfur-dioxide,0",
            "water,water,0",
            "HDO,water,1",
            "D2O,water,2");

    @Test
    void theHybridsAndTheirIsotopologuesMeetExperiment(@TempDir Path folder) throws Exception {
        Path experiment = Needs.shared("experiment");
        Needs.program("python3");
        for (String row : MOLECULES) {
            String[] words = row.split(",", -1);
            Path field = experiment.resolve("fields/" + words[1] + ".vib.gz");
            Run run = Run.vibrato(
                    "anharmonic",
                    field,
                    "--harmonic-from",
                    experiment.resolve("ccsdt/" + words[1] + ".vib"),
                    "--isotopes",
                    isotopes(new CalculationFiles().read(field).molecule(), words[2]),
                    "--json");
            Files.writeString(
                    folder.resolve(words[0] + ".json"), run.succeeded().out());
        }

        String score = Run.process(
                        folder, "python3", experiment.resolve("score"), experiment.resolve("bands.csv"), folder)
                .succeeded()
                .out();

        System.out.println(score);
        assertThat(score.lines()).hasSize(MOLECULES.size() + 1);
        assertThat(number(score, "bands: mean (\\d+\\.\\d)")).as(score).isLessThanOrEqualTo(12);
        assertThat(number(score, "formaldehyde: .* worst [+-](\\d+)")).as(score).isLessThanOrEqualTo(25);
    }

    private static String isotopes(Molecule molecule, String which) {
        List<List<Integer>> neighbours = Bonds.neighbours(molecule);
        IntStream hydrogens = IntStream.range(0, neighbours.size())
                .filter(atom -> molecule.atoms().get(atom).atomicNumber() == 1);
        IntStream chosen = Character.isDigit(which.charAt(0))
                ? hydrogens.limit(Integer.parseInt(which))
                : hydrogens.filter(atom -> molecule.atoms()
                        .get(neighbours.get(atom).get(0))
                        .symbol()
                        .equals(which));
        String list = chosen.mapToObj(atom -> (atom + 1) + "=D").collect(Collectors.joining(","));
        return list.isEmpty() ? "none" : list;
    }

    private static double number(String text, String pattern) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }
}
