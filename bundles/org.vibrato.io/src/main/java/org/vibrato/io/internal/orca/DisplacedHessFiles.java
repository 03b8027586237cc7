package org.vibrato.io.internal.orca;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.io.internal.Vibrations;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.SemiDiagonalField;

/** The files {@code _D001.hess} and on of a VPT2 job: a pair of opposite displacements for each mode, in full precision. */
final class DisplacedHessFiles {
    /** Against steps of about 0.005 bohr. */
    private static final double SAME_BOHR = 1e-5;

    private DisplacedHessFiles() {}

    /** The force field, if every file is there and every pair lies around the reference geometry. */
    static Optional<SemiDiagonalField> read(Source beside, String baseName, Calculation reference) {
        int count = Vibrations.count(reference.molecule());
        var displaced = new ArrayList<Calculation>();
        for (int n = 1; n <= 2 * count; n++) {
            Optional<Calculation> read = beside.companion(String.format(Locale.ROOT, "%s_D%03d.hess", baseName, n))
                    .flatMap(file -> Companions.attempt(file, HessFile::read))
                    .filter(one ->
                            one.molecule().formula().equals(reference.molecule().formula()));
            if (read.isEmpty()) {
                return Optional.empty();
            }
            displaced.add(read.get());
        }
        DirectionalDerivatives path = differences(displaced, reference, DisplacedHessFiles::coordinates);
        if (path.second().stream().anyMatch(bend -> bend.largestMagnitude() > SAME_BOHR)) {
            return Optional.empty();
        }
        boolean dipoles = Stream.concat(Stream.of(reference), displaced.stream())
                .allMatch(one -> one.dipoleDerivatives().isPresent());
        return Optional.of(new SemiDiagonalField(
                Matrix.of(
                        reference.molecule().coordinateCount(),
                        count,
                        (c, k) -> path.first().get(k).get(c, 0)),
                differences(displaced, reference, one -> one.hessian().orElseThrow()),
                dipoles
                        ? differences(
                                displaced,
                                reference,
                                one -> one.dipoleDerivatives().orElseThrow())
                        : null));
    }

    private static Matrix coordinates(Calculation calculation) {
        Molecule molecule = calculation.molecule();
        return Matrix.of(
                molecule.coordinateCount(),
                1,
                (c, j) -> molecule.atoms().get(c / 3).positionBohr().get(c % 3));
    }

    private static DirectionalDerivatives differences(
            List<Calculation> displaced, Calculation reference, Function<Calculation, Matrix> quantity) {
        var first = new ArrayList<Matrix>();
        var second = new ArrayList<Matrix>();
        for (int n = 0; n < displaced.size(); n += 2) {
            Matrix plus = quantity.apply(displaced.get(n));
            Matrix minus = quantity.apply(displaced.get(n + 1));
            first.add(plus.minus(minus).times(0.5));
            second.add(plus.plus(minus).minus(quantity.apply(reference).times(2)));
        }
        return new DirectionalDerivatives(first, second);
    }
}
