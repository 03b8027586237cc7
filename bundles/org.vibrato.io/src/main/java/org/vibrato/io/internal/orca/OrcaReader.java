package org.vibrato.io.internal.orca;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;

/** Reads ORCA's output and its {@code .hess} file. Whichever is named, the other one is looked for. */
@Component
public final class OrcaReader implements CalculationReader {
    /** The output prints masses to three decimals. */
    private static final double SAME_MASS_AMU = 1e-3;

    /** A VPT2 job prints wavenumbers without projection, and its .hess file has them with it. */
    private static final double SAME_CM1 = 0.5;

    public OrcaReader() {}

    @Override
    public String formatName() {
        return "ORCA output or .hess";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains(OrcaOutput.BANNER) || head.contains(HessFile.BANNER);
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return isOutput(source) ? fromOutput(source) : fromHess(source);
    }

    private static boolean isOutput(Source source) throws IOException {
        try (var lines = new Lines(source)) {
            String line = lines.next();
            while (line != null && !line.contains(OrcaOutput.BANNER) && !line.contains(HessFile.BANNER)) {
                line = lines.next();
            }
            return line != null && line.contains(OrcaOutput.BANNER);
        }
    }

    private static Calculation fromOutput(Source source) throws IOException {
        OrcaOutput.Job job = OrcaOutput.read(source);
        List<Source> files = Stream.of(Companions.stem(source), job.baseName())
                .distinct()
                .flatMap(name -> source.companion(name + ".hess").stream())
                .toList();
        var companions = new Companions(source);
        return companions
                .first(files, file -> Optional.of(HessFile.read(file)).filter(hess -> fits(job.calculation(), hess)))
                .map(hess -> combined(job, hess, source))
                // Each job of a file overwrites the .hess file, so an earlier one cannot expect to find its own.
                .orElseGet(() -> job.calculation()
                        .withWarnings(source.job().isPresent() ? List.of() : companions.warnings())
                        .withWarnings(job.fieldWarnings()));
    }

    private static Calculation fromHess(Source source) throws IOException {
        Calculation hess = HessFile.read(source);
        var companions = new Companions(source);
        return companions
                .first(
                        Companions.withExtension(source, ".out", ".log"),
                        file -> Optional.of(OrcaOutput.read(file)).filter(job -> fits(job.calculation(), hess)))
                .map(job -> combined(job, hess, source))
                .orElseGet(() -> hess.withWarnings(companions.warnings()));
    }

    private static boolean fits(Calculation output, Calculation hess) {
        List<Atom> atoms = output.molecule().atoms();
        return Companions.sameGeometry(output.molecule(), hess.molecule())
                && IntStream.range(0, atoms.size())
                        .allMatch(i -> Math.abs(atoms.get(i).massAmu()
                                        - hess.molecule().atoms().get(i).massAmu())
                                < SAME_MASS_AMU)
                && highestCm1(output)
                        .flatMap(one -> highestCm1(hess).map(other -> Math.abs(one - other) < SAME_CM1))
                        .orElse(true);
    }

    private static Optional<Double> highestCm1(Calculation calculation) {
        return calculation
                .printedModes()
                .map(PrintedModes::modes)
                .map(modes -> modes.get(modes.size() - 1).cm1());
    }

    /** The geometry and every derivative come from the .hess file, so that they share a frame. */
    private static Calculation combined(OrcaOutput.Job job, Calculation hess, Source source) {
        Calculation output = job.calculation();
        Molecule molecule = output.molecule().withAtoms(hess.molecule().atoms());
        Provenance from = output.provenance();
        Optional<SemiDiagonalField> exact =
                job.anharmonic() ? DisplacedHessFiles.read(source, job.baseName(), hess) : Optional.empty();
        Calculation both = Calculation.of(
                        molecule,
                        new Provenance(
                                null,
                                from.program(),
                                from.method(),
                                from.basis(),
                                source.fileName(),
                                exact.isPresent() ? null : from.procedure()))
                .withEnergyHartree(output.energyHartree().orElse(null))
                .withHessian(hess.hessian().orElseThrow())
                .withDipoleDerivatives(hess.dipoleDerivatives().orElse(null))
                .withPolarizabilityDerivatives(hess.polarizabilityDerivatives().orElse(null))
                .withPrintedModes(output.printedModes()
                        .map(printed -> PrintedModes.of(molecule, printed.modes(), printed.hessianRemedy()))
                        .orElse(null))
                .withFrozenAtoms(hess.frozenAtoms())
                .withWarnings(output.warnings().stream()
                        .filter(warning -> !warning.contains(HessFile.REMEDY))
                        .toList());
        return exact.isPresent()
                ? both.withAnharmonicField(exact.get())
                : both.withAnharmonicField(output.anharmonicField().orElse(null))
                        .withWarnings(job.fieldWarnings());
    }
}
