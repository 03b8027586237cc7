package org.vibrato.cli;

import java.util.List;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.harmonic.InternalAnalyzer;
import org.vibrato.io.report.JsonReport;
import org.vibrato.io.report.TextReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.model.result.HarmonicResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "modes", description = "Harmonic modes with IR intensities and Raman activities.")
final class ModesCommand implements Runnable {
    @Mixin
    private InputFile input;

    @Mixin
    private Terminal terminal;

    @Option(names = "--ped", description = "Name each mode by its potential energy distribution.")
    private boolean ped;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Override
    public void run() {
        Calculation calculation = input.read();
        HarmonicResult result = input.about(() -> new HarmonicAnalyzer().analyze(calculation));
        terminal.warn(result.warnings());
        EnergyDistribution shares = ped ? input.about(() -> new InternalAnalyzer().ped(result)) : null;
        terminal.warn(shares == null ? List.of() : shares.warnings());
        if (json) {
            terminal.print(
                    shares == null
                            ? JsonReport.modes(calculation, result)
                            : JsonReport.modes(calculation, result, shares));
        } else {
            terminal.print(
                    shares == null
                            ? TextReport.modes(calculation, result)
                            : TextReport.modes(calculation, result, shares));
        }
    }
}
