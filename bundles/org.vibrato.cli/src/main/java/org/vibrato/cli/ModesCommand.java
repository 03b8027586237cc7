package org.vibrato.cli;

import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.report.JsonReport;
import org.vibrato.io.report.TextReport;
import org.vibrato.model.Calculation;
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

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Override
    public void run() {
        Calculation calculation = input.read();
        HarmonicResult result = input.about(() -> new HarmonicAnalyzer().analyze(calculation));
        terminal.warn(result.warnings());
        if (json) {
            terminal.print(JsonReport.modes(calculation, result));
        } else {
            terminal.print(TextReport.modes(calculation, result));
        }
    }
}
