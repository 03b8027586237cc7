package org.vibrato.engine.internal.nwchem;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.engine.internal.ChildProcess;
import org.vibrato.engine.internal.HessianProgram;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** Runs NWChem on one geometry and reads the result. */
record NwchemProgram(NwchemInput input, Path executable) implements HessianProgram {
    /** The output prints coordinates to eight digits. */
    private static final double SAME_POSITION_BOHR = 1e-5;

    private static final Pattern ATOM_ROW = Pattern.compile(
            "\\s*\\d+ \\w+\\s+[\\d.]+\\s+(-?\\d+\\.\\d{8})\\s+(-?\\d+\\.\\d{8})\\s+(-?\\d+\\.\\d{8})\\s*");

    /** The result is the first table of coordinates, in bohr like the input, after the optimiser's verdict. */
    @Override
    public Molecule optimize(Molecule molecule, Path folder) throws IOException, InterruptedException {
        Path output = run(molecule, true, folder);
        List<Matcher> rows;
        try (Stream<String> lines = Files.lines(output, StandardCharsets.ISO_8859_1)) {
            rows = lines.dropWhile(line -> !line.contains("Optimization converged"))
                    .dropWhile(line -> !line.contains("Output coordinates in a.u."))
                    .map(ATOM_ROW::matcher)
                    .filter(Matcher::matches)
                    .limit(molecule.atoms().size())
                    .toList();
        }
        if (rows.size() < molecule.atoms().size()) {
            throw new VibratoException("NWChem's optimisation did not converge; see " + output);
        }
        return molecule.withAtoms(IntStream.range(0, rows.size())
                .mapToObj(i -> molecule.atoms()
                        .get(i)
                        .withPositionBohr(Vector3.ofAtom(
                                IntStream.rangeClosed(1, 3)
                                        .mapToDouble(axis ->
                                                Double.parseDouble(rows.get(i).group(axis)))
                                        .toArray(),
                                0)))
                .toList());
    }

    @Override
    public Calculation hessian(Molecule molecule, Path folder) throws IOException, InterruptedException {
        Path output = run(molecule, false, folder);
        return inOwnTerms(new CalculationFiles().read(output), molecule, output);
    }

    private Path run(Molecule molecule, boolean optimize, Path folder) throws IOException, InterruptedException {
        String inputName = NwchemInput.PREFIX + ".nw";
        Path output = folder.resolve(NwchemInput.PREFIX + ".out");
        Files.writeString(folder.resolve(inputName), input.text(molecule, optimize));
        var builder = new ProcessBuilder(executable.toString(), inputName)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        Map<String, String> environment = builder.environment();
        // Open MPI refuses to start as root, the usual user in a container.
        environment.putIfAbsent("OMPI_ALLOW_RUN_AS_ROOT", "1");
        environment.putIfAbsent("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");
        // Without this each process starts a daemon, and two that start together race for one session folder.
        environment.putIfAbsent("OMPI_MCA_ess_singleton_isolated", "1");
        environment.putIfAbsent(
                "OMPI_MCA_orte_tmpdir_base", folder.toAbsolutePath().toString());
        environment.putIfAbsent("OMP_NUM_THREADS", "1");

        int status = ChildProcess.run(builder);
        if (status != 0) {
            throw new VibratoException("NWChem failed"
                    + reason(output).map(text -> " (" + text + ")").orElse(" with exit status " + status) + "; see "
                    + output);
        }
        return output;
    }

    /** Restores the masses and the digits of the geometry that the output rounds. */
    private static Calculation inOwnTerms(Calculation printed, Molecule molecule, Path output) {
        if (!printed.warnings().isEmpty()
                || printed.gradient().isEmpty()
                || printed.dipoleDerivatives().isEmpty()) {
            throw new VibratoException("NWChem left incomplete results; see " + output);
        }

        for (int i = 0; i < molecule.atoms().size(); i++) {
            Atom atom = molecule.atoms().get(i);
            Vector3 position = printed.molecule().atoms().get(i).positionBohr();
            if (position.minus(atom.positionBohr()).length() > SAME_POSITION_BOHR) {
                throw new VibratoException(
                        "NWChem moved the molecule, so its derivatives are in another frame; see " + output);
            }
        }
        return Calculation.of(molecule, printed.provenance())
                .withEnergyHartree(printed.energyHartree().orElse(null))
                .withGradient(printed.gradient().get())
                .withHessian(printed.hessian().orElseThrow())
                .withDipoleDerivatives(printed.dipoleDerivatives().get());
    }

    /** NWChem prints its error between rules, just before it quotes the current input line. */
    private static Optional<String> reason(Path output) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
            String last = "";
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (line.contains("current input line")) {
                    return Optional.of(last.strip().replaceFirst("\\s+-?\\d+$", ""));
                }
                last = line.isBlank() || line.contains("-----") ? last : line;
            }
            return Optional.empty();
        }
    }
}
