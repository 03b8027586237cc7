package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Cancellation;
import org.vibrato.model.Matrix;
import org.vibrato.model.RamanInvariants;
import org.vibrato.model.Units;
import org.vibrato.model.result.Band;

/** Turns a polyad's levels into bands, with their intensities and uncertainties. */
final class BandAssembly {
    /** Takes wavenumber times a squared moment to the squared slope along a mass-weighted coordinate, per amu. */
    private static final double SLOPE_SQUARED = 2 * Units.ELECTRON_MASSES_PER_AMU / Units.CM1_PER_HARTREE;

    private final ReducedField field;
    private final ActiveModes active;
    private final @Nullable TransitionMoments moments;
    private final @Nullable Uncertainty uncertainty;
    private final Predicate<List<Integer>> unresolved;

    /** The moments have the dipole's components, then the polarizability's. */
    BandAssembly(
            ReducedField field,
            ActiveModes active,
            @Nullable TransitionMoments moments,
            @Nullable Uncertainty uncertainty,
            Predicate<List<Integer>> unresolved) {
        this.field = field;
        this.active = active;
        this.moments = moments;
        this.uncertainty = uncertainty;
        this.unresolved = unresolved;
    }

    List<Band> of(Polyad polyad) {
        Cancellation.check();
        Matrix mixed =
                moments == null ? null : polyad.transform(moments::to).orElseGet(() -> withoutUnknownMoments(polyad));
        var bands = new ArrayList<Band>();
        for (int level = 0; level < polyad.size(); level++) {
            Polyad.Member member = polyad.member(level);
            List<Polyad.Part> parts = polyad.composition(level);
            double cm1 = polyad.cm1(level);
            // A breakdown of the theory can put a level below the ground state, where it has no intensity.
            List<double[]> components = mixed == null || cm1 <= 0 || !known(member.state())
                    ? List.of()
                    : degenerateMoments(polyad, level, mixed);
            Optional<RamanInvariants> raman =
                    components.isEmpty() || field.polarizability().isEmpty()
                            ? Optional.empty()
                            : Optional.of(raman(components, cm1));
            bands.add(new Band(
                    active.state(member.state()),
                    member.level().irrep(),
                    field.harmonicCm1(member.state()),
                    member.level().cm1(),
                    cm1,
                    uncertainty == null ? null : noise(uncertainty, parts),
                    components.isEmpty() || field.dipole().isEmpty() ? null : infrared(components, cm1),
                    raman.map(RamanInvariants::activityA4Amu).orElse(null),
                    raman.flatMap(RamanInvariants::depolarizationRatio).orElse(null),
                    parts.stream()
                            .map(part -> new Band.Part(active.state(part.state()), part.weight()))
                            .toList(),
                    unresolved.test(member.state())));
        }
        return bands;
    }

    /**
     * A semi-diagonal field lacks the second-order moments of three different modes. Their own bands get no intensity;
     * in the levels that they mix into, they are small beside the moments of lower order.
     */
    private Matrix withoutUnknownMoments(Polyad polyad) {
        TransitionMoments known = Objects.requireNonNull(moments);
        double[] none =
                new double[field.dipole().size() + field.polarizability().size()];
        return polyad.transform(state -> known(state) ? known.to(state) : Optional.of(none))
                .orElseThrow();
    }

    private boolean known(List<Integer> state) {
        return state.size() < 3
                || field.quartic().complete()
                || active.manifolds().states(active.manifolds().of(state)).stream()
                        .allMatch(other -> Manifolds.factorial(other) > 1);
    }

    /** Only the mean over a degenerate level's components is independent of their orientation. */
    private static List<double[]> degenerateMoments(Polyad polyad, int level, Matrix mixed) {
        var rows = new ArrayList<double[]>();
        for (int other = 0; other < polyad.size(); other++) {
            if (polyad.degenerate(level, other)) {
                rows.add(mixed.row(other));
            }
        }
        return rows;
    }

    private static double infrared(List<double[]> components, double cm1) {
        double sum = 0;
        for (double[] moment : components) {
            sum += moment[0] * moment[0] + moment[1] * moment[1] + moment[2] * moment[2];
        }
        return Units.KM_MOL_PER_E2_AMU * SLOPE_SQUARED * cm1 * sum / components.size();
    }

    private static RamanInvariants raman(List<double[]> components, double cm1) {
        double mean = 0;
        double anisotropy = 0;
        for (double[] moment : components) {
            RamanInvariants invariants =
                    RamanInvariants.of(Arrays.copyOfRange(moment, moment.length - 6, moment.length));
            mean += invariants.meanSquared();
            anisotropy += invariants.anisotropySquared();
        }
        double scale = SLOPE_SQUARED * cm1 / components.size();
        return new RamanInvariants(scale * mean, scale * anisotropy);
    }

    private double noise(Uncertainty noise, List<Polyad.Part> parts) {
        double sum = 0;
        for (Polyad.Part part : parts) {
            List<List<Integer>> states =
                    active.manifolds().states(active.manifolds().of(part.state()));
            for (List<Integer> state : states) {
                sum += part.weight() * noise.cm1(state) / states.size();
            }
        }
        return sum;
    }
}
