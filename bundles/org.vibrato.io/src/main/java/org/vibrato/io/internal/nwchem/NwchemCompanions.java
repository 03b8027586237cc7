package org.vibrato.io.internal.nwchem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.job.Nuclei;
import org.vibrato.io.internal.table.NumberList;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.VibratoException;

/**
 * The .hess and .fd_ddipole beside an NWChem output. They name no molecule, and the next job overwrites them, so each
 * is used only if it repeats what the output printed.
 */
final class NwchemCompanions {
    /** The output prints six digits of each force constant. */
    private static final double HESSIAN_ROUNDING = 2e-5;

    /** At worst the output has three decimals in debye per angstrom for each mode. */
    private static final double DIPOLE_ROUNDING = 2e-3;

    private final Source output;
    private final @Nullable String prefix;
    private final NwchemTask task;
    private final Calculation printed;
    private final Companions companions;
    private final List<String> warnings = new ArrayList<>();

    NwchemCompanions(Source output, @Nullable String prefix, NwchemTask task, Calculation printed) {
        this.printed = printed;
        this.task = task;
        this.output = output;
        this.prefix = prefix;
        companions = new Companions(output);
    }

    Calculation refined() {
        int size = task.size();
        Optional<Matrix> hessian = best(
                        ".hess",
                        values -> task.nuclei().square(Matrix.ofLowerTriangle(size, values)),
                        stored -> agree(stored, printed.hessian(), HESSIAN_ROUNDING))
                .or(printed::hessian);
        if (hessian.isEmpty() && printed.printedModes().isEmpty()) {
            throw new VibratoException(output.name()
                    + ": the Hessian is not printed, and no fitting .hess file is beside the output; copy it there");
        }
        Optional<Matrix> dipole = best(
                        ".fd_ddipole",
                        values -> task.nuclei().rows(Matrix.ofRows(size, 3, values)),
                        stored -> agree(stored, printed.dipoleDerivatives(), DIPOLE_ROUNDING)
                                .or(() -> task.dipoleMismatch(stored).map(mismatch -> mismatch <= DIPOLE_ROUNDING)))
                .or(printed::dipoleDerivatives);
        return printed.withHessian(hessian.orElse(null))
                .withFrozenAtoms(hessian.map(Nuclei::withoutForces).orElse(printed.frozenAtoms()))
                .withDipoleDerivatives(dipole.orElse(null))
                .withWarnings(companions.warnings())
                .withWarnings(warnings);
    }

    private static Optional<Boolean> agree(Matrix stored, Optional<Matrix> printed, double rounding) {
        return printed.map(
                matrix -> stored.minus(matrix).largestMagnitude() <= rounding * Math.max(1, matrix.largestMagnitude()));
    }

    /** The check is empty where the output has nothing to compare with. */
    private Optional<Matrix> best(
            String suffix, Function<double[], @Nullable Matrix> shape, Function<Matrix, Optional<Boolean>> check) {
        List<Source> candidates = Stream.of(prefix, Companions.stem(output))
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(name -> output.companion(name + suffix).stream())
                .toList();
        return companions.first(candidates, file -> {
            Optional<Matrix> stored = Optional.ofNullable(shape.apply(numbers(file)));
            Optional<Boolean> fits = stored.flatMap(check);
            if (fits.isEmpty()) {
                warnings.add(file.fileName() + " was used unchecked, because the output does not print its values");
            }
            return fits.orElse(true) ? stored : Optional.empty();
        });
    }

    private double[] numbers(Source file) throws IOException {
        try (var lines = new Lines(file)) {
            var values = new NumberList((long) task.size() * (task.size() + 3));
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!lines.terminated() && !line.matches(".*[-+]\\d\\d\\s*")) {
                    throw lines.truncated("its last number");
                }
                values.add(lines.numbers(line), lines);
            }
            return values.toArray();
        }
    }
}
