package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;
import org.vibrato.anharmonic.internal.ReducedField.PropertySurface;
import org.vibrato.model.Atom;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.FermiResonance;
import org.vibrato.model.result.HarmonicResult;

/** A seeded random Hamiltonian and dipole, with every constant of the full quartic field. */
final class RandomField {
    final int size;
    final List<Double> omega;
    final List<CoriolisAxis> axes = new ArrayList<>();
    private final Random random;
    private final Map<List<Integer>, Double> constants = new HashMap<>();

    RandomField(long seed, List<Double> omega) {
        this.omega = omega;
        size = omega.size();
        random = new Random(seed);
        for (int axis = 0; axis < 3; axis++) {
            Matrix any = Matrix.of(size, size, (i, j) -> random.nextDouble() / 2);
            axes.add(new CoriolisAxis(1 + 20 * random.nextDouble(), any.minus(any.transpose())));
        }
    }

    /** Wavenumbers that are at least 20 cm-1 apart, and otherwise anywhere. */
    static RandomField of(long seed, int size) {
        var random = new Random(seed);
        return new RandomField(
                seed,
                IntStream.range(0, size)
                        .mapToObj(i -> 500 + 800 * i + 780 * random.nextDouble())
                        .toList());
    }

    double potential(int... modes) {
        return constant(-1, modes) * (modes.length == 3 ? 200 : 100);
    }

    double dipole(int axis, int... modes) {
        return constant(axis, modes) * Math.pow(0.2, modes.length);
    }

    private double constant(int kind, int[] modes) {
        List<Integer> key = IntStream.concat(
                        IntStream.of(kind), Arrays.stream(modes).sorted())
                .boxed()
                .toList();
        return constants.computeIfAbsent(key, unused -> 2 * random.nextDouble() - 1);
    }

    ReducedField reduced() {
        return new ReducedField(
                omega,
                new Tensor3(size, (i, j, k) -> potential(i, j, k)),
                new Tensor3(size, (i, j, k) -> potential(i, j, k, k)),
                axes,
                IntStream.range(0, 3)
                        .mapToObj(axis -> new PropertySurface(
                                Matrix.of(size, 1, (i, unused) -> dipole(axis, i)),
                                Matrix.of(size, size, (i, j) -> dipole(axis, i, j)),
                                Matrix.of(size, size, (i, k) -> dipole(axis, i, k, k))))
                        .toList(),
                List.of());
    }

    AnharmonicResult solve(AnharmonicModel model, Optional<List<FermiResonance>> resonances) {
        var placeholder = new Molecule(List.of(Atom.of(1, Vector3.ZERO)), null, null);
        return Vpt2.solve(new HarmonicResult(placeholder, List.of(), List.of()), reduced(), model, resonances);
    }
}
