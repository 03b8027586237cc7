package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.FermiResonance;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.VibrationalState;

/** Runs the steps of VPT2, DVPT2 or GVPT2 on a reduced field. */
public final class Vpt2 {
    /** The intensity of a moment of 1 e bohr at 1 cm-1; 2.50664 km/mol for 1 debye. */
    private static final double KM_MOL =
            2 * Units.KM_MOL_PER_E2_AMU * Units.ELECTRON_MASSES_PER_AMU / Units.CM1_PER_HARTREE;

    /** A second-order correction beyond this fraction of the wavenumber is no longer small. */
    private static final double LARGEST_SHIFT = 0.15;

    private final ReducedField field;
    private final List<FermiResonance> resonances;
    private final SecondOrderHamiltonian hamiltonian;
    private final CloseFundamentals close;
    private final Map<VibrationalState, Vector3> moments = new HashMap<>();
    private final AnharmonicModel model;

    private Vpt2(ReducedField field, AnharmonicModel model, List<FermiResonance> resonances) {
        this.field = field;
        this.model = model;
        this.resonances = resonances;
        var cubic = new CubicTransformation(field, resonances);
        hamiltonian = new SecondOrderHamiltonian(field, cubic);
        close = new CloseFundamentals(field.omega(), hamiltonian, model);
        if (!field.dipole().isEmpty()) {
            List<TransitionMoments> xyz = field.dipole().stream()
                    .map(surface -> new TransitionMoments(surface, cubic, hamiltonian, close))
                    .toList();
            states().forEach(state -> moments.put(
                    state,
                    new Vector3(
                            xyz.get(0).to(state),
                            xyz.get(1).to(state),
                            xyz.get(2).to(state))));
        }
    }

    public static AnharmonicResult solve(
            HarmonicResult harmonic, ReducedField field, AnharmonicModel model, Optional<List<FermiResonance>> given) {
        List<FermiResonance> found = FermiSearch.find(field);
        List<FermiResonance> chosen = given.orElse(found);
        for (FermiResonance resonance : chosen) {
            if (Math.max(resonance.mode(), resonance.partner().modes().get(1)) > field.size()) {
                throw new VibratoException("the Fermi resonance " + resonance
                        + " names a mode that does not exist: the modes are 1 to " + field.size());
            }
        }
        List<FermiResonance> treated = model == AnharmonicModel.VPT2 ? List.of() : chosen;
        var warnings = new ArrayList<>(harmonic.warnings());
        warnings.addAll(field.warnings());
        String untreated = Stream.concat(found.stream(), chosen.stream())
                .distinct()
                .filter(resonance -> !treated.contains(resonance))
                .map(FermiResonance::toString)
                .collect(Collectors.joining(", "));
        if (!untreated.isEmpty()) {
            warnings.add("the Fermi resonances " + untreated + " are not treated"
                    + (model == AnharmonicModel.VPT2 ? " by plain VPT2" : "") + ", so those bands are unreliable");
        }
        return new Vpt2(field, model, treated).result(harmonic, warnings);
    }

    private AnharmonicResult result(HarmonicResult harmonic, List<String> earlierWarnings) {
        Map<VibrationalState, Level> mixed =
                model == AnharmonicModel.GVPT2 ? Polyads.solve(field, hamiltonian, resonances) : Map.of();
        List<Band> bands = states().map(state -> band(state, mixed.get(state))).toList();
        var warnings = new ArrayList<>(earlierWarnings);
        warnings.addAll(close.warnings());
        String floppy = bands.stream()
                .filter(band -> band.state().quanta() == 1
                        && Math.abs(band.deperturbedCm1() / band.harmonicCm1() - 1) > LARGEST_SHIFT)
                .map(band -> band.state().toString())
                .collect(Collectors.joining(", "));
        if (!floppy.isEmpty()) {
            warnings.add("an anharmonic shift above " + Math.round(100 * LARGEST_SHIFT)
                    + " % is too large for perturbation theory; distrust the bands of mode " + floppy);
        }
        return new AnharmonicResult(
                harmonic,
                model,
                bands,
                hamiltonian.x(),
                resonances.stream()
                        .map(resonance -> FermiSearch.measure(field, resonance))
                        .toList(),
                ZeroPointEnergy.cm1(field),
                warnings);
    }

    private Stream<VibrationalState> states() {
        int size = field.size();
        return Stream.of(
                        IntStream.rangeClosed(1, size).mapToObj(VibrationalState::of),
                        IntStream.rangeClosed(1, size).mapToObj(i -> VibrationalState.of(i, i)),
                        IntStream.range(1, size)
                                .boxed()
                                .flatMap(i ->
                                        IntStream.rangeClosed(i + 1, size).mapToObj(j -> VibrationalState.of(i, j))))
                .flatMap(Function.identity());
    }

    private Band band(VibrationalState state, @Nullable Level mixed) {
        double deperturbed = hamiltonian.energyCm1(state);
        Level level = mixed == null ? Level.unmixed(state, deperturbed) : mixed;
        return new Band(
                state,
                field.harmonicCm1(state),
                deperturbed,
                level.cm1(),
                intensity(level),
                level.amplitudes().stream()
                        .map(part -> new Band.Part(part.state(), part.value() * part.value()))
                        .toList(),
                model == AnharmonicModel.GVPT2
                        && state.quanta() == 2
                        && resonances.stream()
                                .anyMatch(resonance -> state.modes().contains(resonance.mode())));
    }

    /** Unknown without a dipole surface, and for a level that a breakdown of the theory puts below the ground state. */
    private @Nullable Double intensity(Level level) {
        if (moments.isEmpty() || level.cm1() <= 0) {
            return null;
        }
        Vector3 moment = Vector3.ZERO;
        for (Level.Amplitude part : level.amplitudes()) {
            moment = moment.plus(
                    Objects.requireNonNull(moments.get(part.state())).times(part.value()));
        }
        return KM_MOL * level.cm1() * moment.dot(moment);
    }
}
