package org.vibrato.cli;

import org.vibrato.harmonic.InternalAnalyzer;
import org.vibrato.io.report.JsonReport;
import org.vibrato.io.report.TextReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.RamanConditions;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.EnergyDistribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "anharmonic",
        description = "Fundamentals, overtones and combinations with anharmonic IR and Raman intensities.")
final class AnharmonicCommand implements Runnable {
    @Mixin
    private InputFile input;

    @Mixin
    private ModelOptions model;

    @Mixin
    private RamanOptions raman;

    @Mixin
    private Terminal terminal;

    @Option(names = "--ped", description = "Name each band by its modes' potential energy distribution.")
    private boolean ped;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Override
    public void run() {
        RamanConditions conditions = terminal.checkUsage(raman::conditions);
        Calculation calculation = input.read();
        AnharmonicResult result = input.about(() -> model.analyze(calculation));
        terminal.warn(result.warnings());
        EnergyDistribution shares = ped ? input.about(() -> new InternalAnalyzer().ped(result.harmonic())) : null;
        if (json) {
            terminal.print(
                    shares == null
                            ? JsonReport.anharmonic(calculation, result, conditions)
                            : JsonReport.anharmonic(calculation, result, conditions, shares));
        } else {
            terminal.print(
                    shares == null
                            ? TextReport.anharmonic(calculation, result, conditions)
                            : TextReport.anharmonic(calculation, result, conditions, shares));
        }
    }
}
