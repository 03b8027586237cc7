package org.vibrato.workflow.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vibrato.harmonic.ForceFieldScaler;
import org.vibrato.io.MeasuredBandsReader;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.ScalingResult;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ScaleChoices;
import org.vibrato.workflow.internal.recipe.Usage;

/** Scales the molecules of one or more studies with one set of factors. */
public final class Fitting {
    private Fitting() {}

    /** The studies of one command share its choices, which list the masses and bands of all the molecules in turn. */
    public static ScalingResult of(List<Analyses> studies) {
        Usage.require(!studies.isEmpty(), "there is nothing to scale; give at least one study");
        Choices choices = studies.get(0).choices();
        ScaleChoices.requireWork(choices);
        var samples = new ArrayList<ForceFieldScaler.Sample>();
        if (studies.stream().allMatch(study -> study.choices().equals(choices))) {
            for (int i = 0; i < ScaleChoices.molecules(choices, studies.size()); i++) {
                samples.add(sample(studies.get(Math.min(i, studies.size() - 1)), i));
            }
        } else {
            studies.forEach(study -> samples.add(sample(study, 0)));
        }
        return Failures.located(() -> new ForceFieldScaler().scale(samples, ScaleChoices.settings(choices)));
    }

    private static ForceFieldScaler.Sample sample(Analyses study, int index) {
        Optional<ScaleChoices.Masses> masses =
                study.choices().all(ScaleChoices.MASSES).stream().skip(index).findFirst();
        Calculation calculation =
                study.naming(() -> masses.map(chosen -> study.start().withIsotopes(chosen.isotopes()))
                        .orElseGet(study::calculation));
        Optional<Path> table = study.choices().all(ScaleChoices.BANDS).stream()
                .skip(index)
                .findFirst()
                .flatMap(file -> file);
        String name = study.input().name().isEmpty()
                ? calculation.molecule().formula()
                : study.input().name();
        return new ForceFieldScaler.Sample(
                (name + " " + masses.map(ScaleChoices.Masses::words).orElse("")).stripTrailing(),
                calculation,
                Failures.located(() -> table.map(file -> new MeasuredBandsReader().read(Source.of(file)))
                        .orElse(null)));
    }
}
