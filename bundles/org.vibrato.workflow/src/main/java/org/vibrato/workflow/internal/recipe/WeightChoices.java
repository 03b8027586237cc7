package org.vibrato.workflow.internal.recipe;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vibrato.model.VibratoException;
import org.vibrato.spectrum.Ensemble;
import org.vibrato.workflow.UsageException;

/** The shares of several files in a spectrum. */
public final class WeightChoices {
    private static final Option<String> WEIGHTS = Option.text(
            "--weights", "WEIGHTS", "equal (the default), boltzmann, free-energy, or one per file, as in 2,1,1.");
    private static final Option<String> ENERGIES = Option.text(
            "--energies",
            "LIST",
            "For boltzmann or free-energy: relative electronic energies in kJ/mol, in place of the files'.");

    public static final List<Option<?>> OPTIONS = List.of(WEIGHTS, ENERGIES);

    private WeightChoices() {}

    public static boolean boltzmann(Choices choices) {
        return freeEnergy(choices)
                || choices.get(WEIGHTS).map("boltzmann"::equalsIgnoreCase).orElse(choices.has(ENERGIES));
    }

    public static boolean freeEnergy(Choices choices) {
        return choices.get(WEIGHTS).map("free-energy"::equalsIgnoreCase).orElse(choices.has(ConformerChoices.ALL));
    }

    /** Checks the options now, and weights an ensemble of that many files later. */
    public static UnaryOperator<Ensemble> weighting(Choices choices, int files) {
        double temperatureK = RamanChoices.temperatureK(choices);
        if (choices.has(ENERGIES)) {
            Usage.require(boltzmann(choices), "--energies goes with --weights boltzmann");
            List<Double> kjMol = oneEach(choices.get(ENERGIES).orElseThrow(), files, "--energies takes");
            return freeEnergy(choices)
                    ? ensemble -> ensemble.withFreeEnergyWeights(temperatureK, kjMol)
                    : ensemble -> ensemble.withBoltzmannWeights(temperatureK, kjMol);
        }
        if (freeEnergy(choices)) {
            return ensemble -> ensemble.withFreeEnergyWeights(temperatureK);
        }
        if (boltzmann(choices)) {
            return ensemble -> ensemble.withBoltzmannWeights(temperatureK);
        }
        String weights = choices.get(WEIGHTS).orElse("equal");
        if (weights.equalsIgnoreCase("equal")) {
            return ensemble -> ensemble;
        }
        List<Double> proportions = oneEach(weights, files, "--weights takes equal, boltzmann, free-energy, or");
        Usage.require(
                Collections.min(proportions) >= 0 && Collections.max(proportions) > 0,
                "--weights cannot be negative or all zero");
        return ensemble -> ensemble.withWeights(proportions);
    }

    private static List<Double> oneEach(String list, int files, String lead) {
        try {
            List<Double> numbers =
                    Stream.of(list.split(",", -1)).map(Words::number).toList();
            Usage.require(numbers.size() == files, "the count is wrong");
            return numbers;
        } catch (VibratoException e) {
            throw new UsageException(
                    lead + " one number per file (" + files + " here) with commas between, not '" + list + "'", e);
        }
    }
}
