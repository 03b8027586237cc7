package org.vibrato.io.report;

import static org.vibrato.io.report.Table.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.FermiCoupling;

/** An anharmonic result as tables. */
final class BandsText {
    private static final int MATRIX_COLUMNS = 9;
    private static final double SHOWN_WEIGHT = 0.01;

    private BandsText() {}

    static List<String> of(Calculation calculation, AnharmonicResult result) {
        var lines = new ArrayList<>(List.of(calculation.description() + ": " + result.model() + " bands", ""));
        lines.addAll(bands(result));
        if (result.bands().stream().anyMatch(Band::unresolvedResonance)) {
            lines.addAll(List.of("", "  * deperturbed only: its Fermi partner has three quanta"));
        }
        if (result.model() != AnharmonicModel.VPT2) {
            lines.addAll(
                    List.of("", result.resonances().isEmpty() ? "Fermi resonances: none" : "Fermi resonances (cm-1)"));
            lines.addAll(resonances(result.resonances()));
        }
        lines.addAll(List.of(
                "", result.resonances().isEmpty() ? "X matrix (cm-1)" : "X matrix (cm-1, without the resonant terms)"));
        lines.addAll(triangle(result.xMatrixCm1()));
        lines.addAll(List.of(
                "",
                "Zero-point energy: " + number(result.zeroPointEnergyCm1(), 2) + " cm-1 (harmonic "
                        + number(result.harmonic().zeroPointEnergyCm1(), 2) + ")"));
        return lines;
    }

    private static List<String> bands(AnharmonicResult result) {
        var table = new Table()
                .row("state", "harmonic", "anharmonic", "shift", "IR harm.", "IR anharm.")
                .row("", "cm-1", "cm-1", "cm-1", "km/mol", "km/mol");
        int lastKind = 1;
        for (Band band : result.bands()) {
            List<Integer> modes = band.state().modes();
            // Fundamentals, overtones and combinations stand apart.
            int kind = modes.size() * Set.copyOf(modes).size();
            if (kind != lastKind) {
                table.row();
            }
            lastKind = kind;
            table.row(
                    List.of(
                            band.state().toString(),
                            number(band.harmonicCm1(), 2),
                            number(band.cm1(), 2),
                            number(band.cm1() - band.harmonicCm1(), 2),
                            modes.size() == 1
                                    ? number(
                                            result.harmonic().mode(modes.get(0)).irKmMol(), 4)
                                    : "",
                            number(band.irKmMol(), 4)),
                    remark(band));
        }
        return table.lines();
    }

    private static String remark(Band band) {
        String mixture = band.composition().size() == 1
                ? ""
                : band.composition().stream()
                        .filter(part -> part.weight() >= SHOWN_WEIGHT)
                        .map(part -> Math.round(100 * part.weight()) + " % " + part.state())
                        .collect(Collectors.joining(", ", "", "; deperturbed " + number(band.deperturbedCm1(), 2)));
        return (band.unresolvedResonance() ? "* " : "") + mixture;
    }

    private static List<String> resonances(List<FermiCoupling> resonances) {
        var table = new Table().row("resonance", "gap", "coupling", "Martin test");
        for (FermiCoupling fermi : resonances) {
            table.row(
                    fermi.resonance().toString(),
                    number(fermi.gapCm1(), 2),
                    number(fermi.couplingCm1(), 2),
                    number(fermi.martinTestCm1(), 2));
        }
        return resonances.isEmpty() ? List.of() : table.lines();
    }

    private static List<String> triangle(Matrix matrix) {
        var table = new Table();
        for (int first = 0; first < matrix.rows(); first += MATRIX_COLUMNS) {
            int end = Math.min(first + MATRIX_COLUMNS, matrix.rows());
            table.row(
                    Stream.concat(
                                    Stream.of(""),
                                    IntStream.rangeClosed(first + 1, end).mapToObj(String::valueOf))
                            .toList(),
                    "");
            for (int i = first; i < matrix.rows(); i++) {
                Stream<String> values = Arrays.stream(matrix.row(i), first, Math.min(end, i + 1))
                        .mapToObj(value -> number(value, 3));
                table.row(
                        Stream.concat(Stream.of(String.valueOf(i + 1)), values).toList(), "");
            }
        }
        return table.lines();
    }
}
