package org.vibrato.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.anharmonic.AnharmonicAnalyzer;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.FermiResonance;
import picocli.CommandLine.Option;

/** The options of the anharmonic analysis. */
final class ModelOptions {
    /** Wraps the list, which picocli would otherwise take for a repeated option. */
    record FermiList(List<FermiResonance> resonances) {}

    @Option(names = "--model", paramLabel = "MODEL", description = "vpt2, dvpt2 or gvpt2 (the default).")
    private @Nullable AnharmonicModel model;

    @Option(
            names = "--fermi",
            paramLabel = "LIST",
            description = "Fermi resonances, as in 6=2+4,5=3+3, or none (default: automatic).")
    private @Nullable FermiList fermi;

    boolean given() {
        return model != null || fermi != null;
    }

    AnharmonicResult analyze(Calculation calculation) {
        AnharmonicOptions options =
                model == null ? AnharmonicOptions.DEFAULT : AnharmonicOptions.DEFAULT.withModel(model);
        return new AnharmonicAnalyzer()
                .analyze(calculation, fermi == null ? options : options.withFermiResonances(fermi.resonances()));
    }
}
