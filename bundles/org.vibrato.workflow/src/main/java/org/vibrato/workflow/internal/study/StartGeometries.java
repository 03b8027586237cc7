package org.vibrato.workflow.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.engine.Execution;
import org.vibrato.model.Molecule;
import org.vibrato.spectrum.Conformer;
import org.vibrato.spectrum.Ensemble;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.RamanChoices;
import org.vibrato.workflow.internal.recipe.Usage;

/** Chooses the geometries that get a force field: the user's own, or the low conformers of a built structure. */
record StartGeometries(Services services, Engine engine, DeriveOptions options, Choices choices) {
    /** Conformers are kept, from the most abundant on, until they make up this part of the sample. */
    private static final double COVERED = 0.95;

    /**
     * Tells the user what was chosen.
     *
     * @param warnings of the input, which for a built one say that it is any conformer
     */
    List<Molecule> of(Molecule start, List<String> warnings, boolean built, boolean all) {
        boolean local = options.execution() instanceof Execution.Local;
        Usage.require(
                local || !all,
                "--conformers searches on this computer, and so cannot go with --executor slurm, --prepare or --collect");
        if (!built || !local || choices.has(ConformerChoices.NO_SEARCH)) {
            warn(warnings);
            return List.of(start);
        }
        List<Conformer> minima =
                new ConformerSearch(engine, LevelDefaults.forSearch(options, engine), services.progress()).of(start);
        if (minima.isEmpty()) {
            warn(Geometries.hasTorsion(start) ? warnings : List.of());
            return List.of(start);
        }
        Ensemble ensemble = Ensemble.of(minima).withFreeEnergyWeights(RamanChoices.temperatureK(choices));
        List<Conformer> kept = all ? mostAbundant(ensemble) : minima.subList(0, 1);
        services.progress().accept(summary(ensemble, kept));
        return kept.stream()
                .map(conformer -> Geometries.tidied(conformer.calculation().molecule()))
                .toList();
    }

    private void warn(List<String> warnings) {
        warnings.forEach(warning -> services.progress().accept("warning: " + warning));
    }

    /** In the ensemble's order. */
    private static List<Conformer> mostAbundant(Ensemble ensemble) {
        List<Double> weights = ensemble.weights();
        return IntStream.range(0, weights.size())
                .filter(i -> weights.stream()
                                .filter(other -> other > weights.get(i))
                                .mapToDouble(other -> other)
                                .sum()
                        < COVERED)
                .mapToObj(ensemble.conformers()::get)
                .toList();
    }

    private String summary(Ensemble ensemble, List<Conformer> kept) {
        List<Conformer> found = ensemble.conformers();
        if (found.size() == 1) {
            return "the search found one low conformer";
        }
        double lowest = ConformerSearch.groundStateKjMol(found.get(0));
        double share = kept.stream()
                .mapToDouble(conformer -> ensemble.weights().get(found.indexOf(conformer)))
                .sum();
        return String.format(
                Locale.ROOT,
                "the search found %d low conformers, at %s kJ/mol; %s %.0f %% of the gas at %.0f K%s",
                found.size(),
                found.stream()
                        .map(conformer -> String.format(
                                Locale.ROOT, "%.1f", ConformerSearch.groundStateKjMol(conformer) - lowest))
                        .collect(Collectors.joining(", ")),
                kept.size() == 1 ? "the one that is taken is" : "the " + kept.size() + " that are taken are",
                100 * share,
                RamanChoices.temperatureK(choices),
                share < COVERED ? ", and --conformers in derive or spectrum adds the others" : "");
    }
}
