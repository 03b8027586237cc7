package org.vibrato.anharmonic;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.FermiResonance;

/**
 * Immutable settings for {@link AnharmonicAnalyzer}.
 *
 * <pre>{@code
 * AnharmonicOptions.DEFAULT.withModel(AnharmonicModel.DVPT2).withFermiResonances(FermiResonance.parseList("6=2+4"));
 * }</pre>
 */
public final class AnharmonicOptions {
    /** GVPT2, with Fermi resonances found automatically. */
    public static final AnharmonicOptions DEFAULT = new AnharmonicOptions(AnharmonicModel.GVPT2, null);

    private final AnharmonicModel model;
    private final @Nullable List<FermiResonance> fermiResonances;

    private AnharmonicOptions(AnharmonicModel model, @Nullable List<FermiResonance> fermiResonances) {
        this.model = model;
        this.fermiResonances = fermiResonances;
    }

    public AnharmonicOptions withModel(AnharmonicModel newModel) {
        return new AnharmonicOptions(newModel, fermiResonances);
    }

    /** Replaces the automatic list. */
    public AnharmonicOptions withFermiResonances(List<FermiResonance> resonances) {
        return new AnharmonicOptions(model, resonances.stream().distinct().toList());
    }

    public AnharmonicModel model() {
        return model;
    }

    /** The given resonances, or empty if they are to be found automatically. */
    public Optional<List<FermiResonance>> fermiResonances() {
        return Optional.ofNullable(fermiResonances);
    }
}
