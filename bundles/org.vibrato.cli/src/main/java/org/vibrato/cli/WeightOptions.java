package org.vibrato.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;
import org.vibrato.spectrum.Ensemble;
import picocli.CommandLine.Option;

/** The shares of several files in a spectrum. */
final class WeightOptions {
    @Option(
            names = "--weights",
            paramLabel = "WEIGHTS",
            description = "equal (the default), boltzmann, or one per file, as in 2,1,1.")
    private @Nullable String weights;

    @Option(
            names = "--energies",
            paramLabel = "LIST",
            description = "For boltzmann: relative electronic energies in kJ/mol, in place of the files'.")
    private @Nullable String energies;

    boolean boltzmann() {
        return weights == null ? energies != null : weights.equalsIgnoreCase("boltzmann");
    }

    /** Checks the options now, and weights an ensemble of that many files later. */
    UnaryOperator<Ensemble> weighting(int files, double temperatureK) {
        if (energies != null) {
            if (!boltzmann()) {
                throw new VibratoException("--energies goes with --weights boltzmann");
            }
            List<Double> kjMol = numbers(energies, files, "--energies takes");
            return ensemble -> ensemble.withBoltzmannWeights(temperatureK, kjMol);
        }
        if (boltzmann()) {
            return ensemble -> ensemble.withBoltzmannWeights(temperatureK);
        }
        if (weights == null || weights.equalsIgnoreCase("equal")) {
            return ensemble -> ensemble;
        }
        List<Double> proportions = numbers(weights, files, "--weights takes equal, boltzmann, or");
        if (proportions.stream().anyMatch(share -> share < 0)
                || proportions.stream().allMatch(share -> share == 0)) {
            throw new VibratoException("--weights cannot be negative or all zero");
        }
        return ensemble -> ensemble.withWeights(proportions);
    }

    private static List<Double> numbers(String list, int files, String lead) {
        String usage = lead + " one number per file (" + files + " here) with commas between, not '" + list + "'";
        try {
            List<Double> numbers = Stream.of(list.split(",", -1))
                    .map(number -> new BigDecimal(number.strip()).doubleValue())
                    .toList();
            if (numbers.size() != files) {
                throw new VibratoException(usage);
            }
            return numbers;
        } catch (NumberFormatException e) {
            throw new VibratoException(usage, e);
        }
    }

    static List<String> report(Ensemble ensemble) {
        List<Double> kjMol = ensemble.energiesKjMol();
        var lines = new ArrayList<String>();
        lines.add("    #  weight" + (kjMol.isEmpty() ? "" : "  E+ZPE kJ/mol") + "  file");
        for (int i = 0; i < ensemble.conformers().size(); i++) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%5d  %.4f%s  %s",
                    i + 1,
                    ensemble.weights().get(i),
                    kjMol.isEmpty() ? "" : String.format(Locale.ROOT, "%14.3f", kjMol.get(i)),
                    ensemble.conformers().get(i).name()));
        }
        return lines;
    }
}
