package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.FermiResonance;
import org.vibrato.model.result.VibrationalState;

/** The variational step of GVPT2: diagonalises each set of states that Fermi resonances connect. */
final class Polyads {
    private Polyads() {}

    /** The levels of all resonant states, under the states they are assigned to. */
    static Map<VibrationalState, Level> solve(
            ReducedField field, SecondOrderHamiltonian hamiltonian, List<FermiResonance> resonances) {
        var couplings = new LinkedHashMap<VibrationalState, Map<VibrationalState, Double>>();
        for (FermiResonance resonance : resonances) {
            VibrationalState fundamental = VibrationalState.of(resonance.mode());
            double element = FermiSearch.element(field, resonance);
            couplings
                    .computeIfAbsent(fundamental, state -> new LinkedHashMap<>())
                    .put(resonance.partner(), element);
            couplings
                    .computeIfAbsent(resonance.partner(), state -> new LinkedHashMap<>())
                    .put(fundamental, element);
        }
        Function<VibrationalState, Map<VibrationalState, Double>> row =
                state -> couplings.getOrDefault(state, Map.of());
        var levels = new HashMap<VibrationalState, Level>();
        for (VibrationalState start : couplings.keySet()) {
            if (!levels.containsKey(start)) {
                List<VibrationalState> states = connected(start, row);
                Matrix matrix = Matrix.of(
                        states.size(),
                        states.size(),
                        (i, j) -> i == j
                                ? hamiltonian.energyCm1(states.get(i))
                                : row.apply(states.get(i)).getOrDefault(states.get(j), 0.0));
                diagonalise(states, matrix).forEach(level -> levels.put(level.state(), level));
            }
        }
        return levels;
    }

    private static List<VibrationalState> connected(
            VibrationalState start, Function<VibrationalState, Map<VibrationalState, Double>> row) {
        var states = new ArrayList<>(List.of(start));
        var seen = new HashSet<>(states);
        for (int next = 0; next < states.size(); next++) {
            row.apply(states.get(next)).keySet().stream().filter(seen::add).forEach(states::add);
        }
        return states;
    }

    private static List<Level> diagonalise(List<VibrationalState> states, Matrix matrix) {
        Matrix.Eigen eigen = matrix.symmetricEigen();
        Matrix vectors = eigen.vectors();
        int size = states.size();
        int[] stateOfLevel =
                Assignment.maximise(Matrix.of(size, size, (i, level) -> Math.pow(vectors.get(i, level), 2)));
        return IntStream.range(0, size)
                .mapToObj(level -> new Level(
                        states.get(stateOfLevel[level]),
                        eigen.values().get(level),
                        IntStream.range(0, size)
                                .mapToObj(i -> new Level.Amplitude(states.get(i), vectors.get(i, level)))
                                .sorted(Comparator.comparingDouble(amplitude -> -Math.abs(amplitude.value())))
                                .toList()))
                .toList();
    }
}
