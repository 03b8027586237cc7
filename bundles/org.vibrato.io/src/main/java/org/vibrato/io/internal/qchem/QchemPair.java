package org.vibrato.io.internal.qchem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.io.internal.fchk.FchkAtoms;
import org.vibrato.io.internal.fchk.FchkSections;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.VibratoException;

/** Joins a Q-Chem job's two files. The fchk has the Hessian; only the output has the masses and intensities. */
public final class QchemPair {
    private static final double SAME_TRACE = 2e-3;

    /** The trace includes the rotations, which have about this wavenumber at a loosely optimised geometry. */
    private static final double ROTATION_CM1 = 300;

    private static final double SAME_POSITION_BOHR = 2e-3;

    private QchemPair() {}

    /** Completes what an fchk file holds from the output beside it. */
    public static Calculation withOutput(Calculation checkpoint, Source source) {
        Optional<Matrix> hessian = checkpoint.hessian();
        if (hessian.isEmpty()) {
            return checkpoint;
        }
        var warnings = new ArrayList<String>();
        for (Source companion : beside(source, ".out", ".log", ".qcout", ".qout")) {
            try {
                Calculation output = QchemReader.output(companion);
                if (fits(output, checkpoint.molecule(), hessian.get())) {
                    Provenance origin = output.provenance();
                    return output.withHessian(hessian.get())
                            .withProvenance(new Provenance(
                                    null, origin.program(), origin.method(), origin.basis(), source.fileName(), null));
                }
                warnings.add(Companions.ignored(companion));
            } catch (IOException | VibratoException | IllegalArgumentException unusable) {
                warnings.add(Companions.ignored(companion));
            }
        }
        warnings.add(
                "Q-Chem's fchk has no masses or intensities, so the usual isotopes were taken; put the job's output"
                        + " beside it as " + Companions.stem(source) + ".out");
        return checkpoint.withWarnings(warnings);
    }

    /** Gives an output that does not print its Hessian the one from the fchk file beside it. */
    static Calculation withCheckpoint(Calculation output, Source source) {
        if (output.hessian().isPresent()) {
            return output;
        }
        var warnings = new ArrayList<String>();
        for (Source companion : beside(source, ".fchk", ".FChk", ".fch", ".in.fchk", ".inp.fchk")) {
            try {
                var atoms = new FchkAtoms(new FchkSections(companion, FchkAtoms.SECTIONS));
                Optional<Matrix> hessian = atoms.hessian().filter(stored -> fits(output, atoms.molecule(), stored));
                if (hessian.isPresent()) {
                    return output.withHessian(hessian.get());
                }
                warnings.add(Companions.ignored(companion));
            } catch (IOException | VibratoException | IllegalArgumentException unusable) {
                warnings.add(Companions.ignored(companion));
            }
        }
        return output.withWarnings(warnings);
    }

    /** Q-Chem may name the fchk after the whole name of the input, as in water.inp.fchk. */
    private static List<Source> beside(Source source, String... extensions) {
        String stem = Companions.stem(source).replaceFirst("\\.inp?$", "");
        return Stream.concat(
                        Companions.withExtension(source, extensions).stream(),
                        stem.equals(Companions.stem(source))
                                ? Stream.empty()
                                : Stream.of(extensions).flatMap(end -> source.companion(stem + end).stream()))
                .toList();
    }

    /** Both files of a job have one orientation, and the sum of the printed force constants is the Hessian's trace. */
    private static boolean fits(Calculation output, Molecule stored, Matrix hessian) {
        Molecule molecule = output.molecule();
        if (!Companions.sameGeometry(molecule, stored)
                || IntStream.range(0, stored.atoms().size())
                        .mapToObj(i -> stored.atoms()
                                .get(i)
                                .positionBohr()
                                .minus(molecule.atoms().get(i).positionBohr()))
                        .anyMatch(shift -> shift.length() > SAME_POSITION_BOHR)) {
            return false;
        }
        double trace = IntStream.range(0, hessian.rows())
                .filter(c -> !output.frozenAtoms().contains(c / 3 + 1))
                .mapToDouble(c -> hessian.get(c, c) / molecule.coordinateMassAmu(c))
                .sum();
        double printed = output.printedModes().stream()
                .flatMap(modes -> modes.modes().stream())
                .mapToDouble(mode -> mode.cm1() * Math.abs(mode.cm1()))
                .sum();
        return Math.abs(trace * Math.pow(Units.wavenumberCm1(1), 2) - printed)
                < SAME_TRACE * Math.abs(printed) + 3 * ROTATION_CM1 * ROTATION_CM1;
    }
}
