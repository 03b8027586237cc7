package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Matrix;

/** The same Hamiltonian diagonalised in all oscillator states of up to six quanta. */
final class Variational {
    private static final int QUANTA = 6;

    private final List<List<Integer>> basis = new ArrayList<>();
    private final Matrix.Eigen eigen;
    private final Matrix moments;

    Variational(RandomField field) {
        addStates(List.of(), field.size());
        List<Ket> columns = basis.stream()
                .map(state -> {
                    var ket = new Ket(Map.of(state, 1.0));
                    return ket.secondOrderTerms(field)
                            .add(1, ket.taylorTerm(field.cubic()))
                            .add(Ket.harmonic(field, state), ket);
                })
                .toList();
        eigen = inBasis(columns).symmetricEigen();
        var ground = new Ket(IntStream.range(0, basis.size())
                .boxed()
                .collect(Collectors.toMap(basis::get, i -> eigen.vectors().get(i, 0))));
        moments = eigen.vectors()
                .transpose()
                .times(inBasis(field.properties().stream()
                        .map(terms -> terms.stream()
                                .map(ground::taylorTerm)
                                .reduce(new Ket(), (sum, term) -> sum.add(1, term)))
                        .toList()));
    }

    /** The level nearest to a wavenumber. */
    double nearestCm1(double cm1) {
        return eigen.values().stream()
                .map(energy -> energy - eigen.values().get(0))
                .min(Comparator.comparingDouble(level -> Math.abs(level - cm1)))
                .orElseThrow();
    }

    /** The IR intensity and the Raman activity of that level, per component. */
    double[] intensities(double cm1) {
        double level = nearestCm1(cm1);
        List<double[]> components = IntStream.range(1, basis.size())
                .filter(i -> Math.abs(eigen.values().get(i) - eigen.values().get(0) - level) < 1e-6)
                .mapToObj(i -> Ket.intensities(level, moments.row(i)))
                .toList();
        return IntStream.range(0, 2)
                .mapToDouble(kind -> components.stream()
                        .mapToDouble(both -> both[kind])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private Matrix inBasis(List<Ket> kets) {
        return Matrix.of(
                basis.size(), kets.size(), (i, j) -> kets.get(j).terms().getOrDefault(basis.get(i), 0.0));
    }

    private void addStates(List<Integer> start, int modes) {
        if (start.size() == modes) {
            basis.add(start);
            return;
        }
        for (int n = 0; n + start.stream().mapToInt(x -> x).sum() <= QUANTA; n++) {
            addStates(Stream.concat(start.stream(), Stream.of(n)).toList(), modes);
        }
    }
}
