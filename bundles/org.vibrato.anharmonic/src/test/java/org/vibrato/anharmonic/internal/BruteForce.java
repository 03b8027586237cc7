package org.vibrato.anharmonic.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;
import org.vibrato.model.result.VibrationalState;

/** Textbook Rayleigh-Schroedinger sums over explicit oscillator states. */
final class BruteForce {
    /** The wavefunction by order, and the energy to second order. */
    private record Perturbed(List<Ket> orders, double energy) {}

    private final RandomField field;
    private final Perturbed ground;

    /** For each property component and each order, the terms of that order in the property times the ground state. */
    private final List<List<Ket>> excitations;

    BruteForce(RandomField field) {
        this.field = field;
        ground = perturb(Collections.nCopies(field.size(), 0));
        excitations = field.properties().stream()
                .map(terms -> IntStream.rangeClosed(0, 2)
                        .mapToObj(order -> {
                            var sum = new Ket();
                            for (int own = 0; own <= order; own++) {
                                sum.add(1, ground.orders().get(order - own).taylorTerm(terms.get(own)));
                            }
                            return sum;
                        })
                        .toList())
                .toList();
    }

    double zeroPointEnergyCm1() {
        return ground.energy()
                - field.axes().stream().mapToDouble(CoriolisAxis::constantCm1).sum() / 4;
    }

    double cm1(VibrationalState state) {
        return excited(state).energy() - ground.energy();
    }

    double[] moments(VibrationalState state) {
        Perturbed upper = excited(state);
        return excitations.stream()
                .mapToDouble(excitation -> {
                    double sum = 0;
                    for (int lower = 0; lower <= 2; lower++) {
                        for (int own = 0; lower + own <= 2; own++) {
                            sum += upper.orders().get(own).dot(excitation.get(lower));
                        }
                    }
                    return sum;
                })
                .toArray();
    }

    private Perturbed excited(VibrationalState state) {
        return perturb(IntStream.rangeClosed(1, field.size())
                .mapToObj(mode -> Collections.frequency(state.modes(), mode))
                .toList());
    }

    private Perturbed perturb(List<Integer> state) {
        var zeroth = new Ket(Map.of(state, 1.0));
        Ket first = resolvent(state, zeroth.taylorTerm(field.cubic()));
        Ket source = first.taylorTerm(field.cubic()).add(1, zeroth.secondOrderTerms(field));
        Ket second = resolvent(state, source).add(-first.dot(first) / 2, zeroth);
        return new Perturbed(List.of(zeroth, first, second), Ket.harmonic(field, state) + zeroth.dot(source));
    }

    private Ket resolvent(List<Integer> state, Ket source) {
        var result = new Ket();
        source.terms()
                .forEach((other, value) -> result.terms()
                        .put(
                                other,
                                other.equals(state)
                                        ? 0
                                        : value / (Ket.harmonic(field, state) - Ket.harmonic(field, other))));
        return result;
    }
}
