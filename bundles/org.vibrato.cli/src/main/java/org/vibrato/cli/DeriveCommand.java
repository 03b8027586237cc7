package org.vibrato.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.engine.Engines;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.VibratoException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "derive", description = "Compute an anharmonic force field and dipole derivatives.")
final class DeriveCommand implements Callable<Integer> {
    @Mixin
    private InputFile input;

    @Mixin
    private Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.vib",
            description = "The file to write.")
    private Path output;

    @Option(names = "--engine", required = true, paramLabel = "NAME", description = "The program to run: nwchem.")
    private String engine;

    @Option(
            names = "--method",
            required = true,
            paramLabel = "NAME",
            description = "hf, or a density functional such as b3lyp.")
    private String method;

    @Option(names = "--basis", required = true, paramLabel = "NAME", description = "A basis set such as cc-pVDZ.")
    private String basis;

    @Option(names = "--optimize", description = "Optimise the geometry first.")
    private boolean optimize;

    @Option(names = "--charge", paramLabel = "N", description = "The total charge (default: the file's, else 0).")
    private @Nullable Integer charge;

    @Option(names = "--multiplicity", paramLabel = "N", description = "2S+1 (default: the file's, else the lowest).")
    private @Nullable Integer multiplicity;

    @Option(
            names = "--step",
            paramLabel = "SIZE",
            description = "The displacement in amu^1/2 angstrom (default: 0.01).")
    private @Nullable Double step;

    @Option(
            names = "--quartic",
            paramLabel = "KIND",
            description = "semi-diagonal (the default), or full to serve every isotopologue.")
    private String quartic = "semi-diagonal";

    @Option(names = "--jobs", paramLabel = "N", description = "Calculations to run at once (default: 1).")
    private int jobs = 1;

    @Option(names = "--work-dir", paramLabel = "DIR", description = "Keep the program's files in this folder.")
    private @Nullable Path workFolder;

    @Override
    public Integer call() throws IOException {
        DeriveOptions options = terminal.checkUsage(this::options);
        Engine chosen = terminal.checkUsage(() -> new Engines().named(engine));
        input.checkOutput(output);
        Calculation start = input.read();
        Calculation result = input.about(() -> chosen.derive(molecule(start.molecule()), options, terminal::note));
        Provenance made = result.provenance();
        new CalculationFiles()
                .save(
                        result.withProvenance(new Provenance(
                                start.provenance().title(),
                                made.program(),
                                made.method(),
                                made.basis(),
                                String.valueOf(input.path().getFileName()),
                                made.procedure())),
                        output);
        terminal.warn(new HarmonicAnalyzer().analyze(result).warnings());
        terminal.note("wrote " + output);
        return 0;
    }

    private DeriveOptions options() {
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".vib")) {
            throw new VibratoException("'" + output + "' must end in .vib");
        }
        if (multiplicity != null && multiplicity < 1) {
            throw new VibratoException("the multiplicity must be at least 1");
        }
        if (!List.of("semi-diagonal", "full").contains(quartic)) {
            throw new VibratoException("--quartic takes semi-diagonal or full");
        }
        DeriveOptions options = DeriveOptions.of(method, basis)
                .withFullQuartic(quartic.equals("full"))
                .withOptimization(optimize)
                .withJobs(jobs);
        options = step == null ? options : options.withStep(step);
        return workFolder == null ? options : options.withWorkFolder(workFolder);
    }

    /** The file's multiplicity belongs to the file's charge, so a new charge drops it. */
    private Molecule molecule(Molecule read) {
        boolean sameCharge = charge == null || charge.equals(read.charge());
        return new Molecule(
                read.atoms(),
                sameCharge ? read.charge() : charge,
                multiplicity == null && sameCharge ? read.multiplicity() : multiplicity);
    }
}
