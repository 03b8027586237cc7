package org.vibrato.anharmonic;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.FermiResonance;

/**
 * Immutable settings for {@link AnharmonicAnalyzer}.
 *
 * <pre>{@code
 * AnharmonicOptions.DEFAULT.withFermiResonances(FermiResonance.parseList("6=2+4")).withFrozenModes(List.of(1));
 * }</pre>
 */
public final class AnharmonicOptions {
    /** GVPT2 for all bands up to two quanta, with resonances found automatically. */
    public static final AnharmonicOptions DEFAULT = new AnharmonicOptions();

    /** States resonate if they are at most this far apart, and their interaction is at least this strong. */
    public record Threshold(double gapCm1, double strengthCm1) {
        public Threshold {
            if (!(gapCm1 >= 0 && strengthCm1 >= 0)) {
                throw new VibratoException("a resonance threshold cannot be negative");
            }
        }
    }

    private AnharmonicModel model = AnharmonicModel.GVPT2;
    private @Nullable List<FermiResonance> fermiResonances;
    private Threshold fermi = new Threshold(200, 1);
    private Threshold darlingDennison = new Threshold(100, 10);
    private boolean treatDarlingDennison = true;
    private List<Integer> frozenModes = List.of();
    private int quanta = 2;

    private AnharmonicOptions() {}

    public AnharmonicOptions withModel(AnharmonicModel newModel) {
        return changed(copy -> copy.model = newModel);
    }

    /** Replaces the automatic list. Naming one component of a degenerate set names them all. */
    public AnharmonicOptions withFermiResonances(List<FermiResonance> resonances) {
        return changed(
                copy -> copy.fermiResonances = resonances.stream().distinct().toList());
    }

    /** The strength is Martin's test. */
    public AnharmonicOptions withFermiThreshold(Threshold threshold) {
        return changed(copy -> copy.fermi = threshold);
    }

    /** The strength is the Hamiltonian's element between the states. */
    public AnharmonicOptions withDarlingDennisonThreshold(Threshold threshold) {
        return changed(copy -> copy.darlingDennison = threshold);
    }

    /** Whether GVPT2 mixes states in Darling-Dennison resonance. Degenerate states are always mixed. */
    public AnharmonicOptions withDarlingDennison(boolean treat) {
        return changed(copy -> copy.treatDarlingDennison = treat);
    }

    /** Leaves out every constant with one of these modes, or with a degenerate partner of one. */
    public AnharmonicOptions withFrozenModes(List<Integer> numbers) {
        return changed(copy -> copy.frozenModes = List.copyOf(numbers));
    }

    /** The most quanta that a band has: 2 or 3. */
    public AnharmonicOptions withQuanta(int most) {
        if (most < 2 || most > 3) {
            throw new VibratoException("bands go up to 2 or 3 quanta, not " + most);
        }
        return changed(copy -> copy.quanta = most);
    }

    public AnharmonicModel model() {
        return model;
    }

    /** The given resonances, or empty if they are to be found automatically. */
    public Optional<List<FermiResonance>> fermiResonances() {
        return Optional.ofNullable(fermiResonances);
    }

    public Threshold fermiThreshold() {
        return fermi;
    }

    public Threshold darlingDennisonThreshold() {
        return darlingDennison;
    }

    public boolean darlingDennison() {
        return treatDarlingDennison;
    }

    public List<Integer> frozenModes() {
        return frozenModes;
    }

    public int quanta() {
        return quanta;
    }

    private AnharmonicOptions changed(Consumer<AnharmonicOptions> change) {
        var copy = new AnharmonicOptions();
        copy.model = model;
        copy.fermiResonances = fermiResonances;
        copy.fermi = fermi;
        copy.darlingDennison = darlingDennison;
        copy.treatDarlingDennison = treatDarlingDennison;
        copy.frozenModes = frozenModes;
        copy.quanta = quanta;
        change.accept(copy);
        return copy;
    }
}
