package org.vibrato.spectrum;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;

/**
 * Immutable settings for an {@link IrSpectrum}.
 *
 * <pre>{@code
 * SpectrumOptions.DEFAULT.withFwhmCm1(4).withRangeCm1(2600, 3200).withTitle("CH stretches");
 * }</pre>
 */
public final class SpectrumOptions {
    /** Lorentzians of 10 cm-1 width, as in Cornaton et al. (2016), over all bands that can be seen. */
    public static final SpectrumOptions DEFAULT = new SpectrumOptions(10, null, "");

    static final double HIGHEST_CM1 = 50_000;

    record Range(double fromCm1, double toCm1) {}

    private final double fwhmCm1;
    private final @Nullable Range range;
    private final String title;

    private SpectrumOptions(double fwhmCm1, @Nullable Range range, String title) {
        this.fwhmCm1 = fwhmCm1;
        this.range = range;
        this.title = title;
    }

    /** Each band's full width at half maximum. */
    public SpectrumOptions withFwhmCm1(double width) {
        if (!(width >= 0.1 && width <= 1000)) {
            throw new VibratoException("the band width must be between 0.1 and 1000 cm-1");
        }
        return new SpectrumOptions(width, range, title);
    }

    /** The ends of the wavenumber axis, in either order. */
    public SpectrumOptions withRangeCm1(double oneEnd, double otherEnd) {
        var ends = new Range(Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd));
        if (!(ends.fromCm1() >= 0 && ends.toCm1() <= HIGHEST_CM1 && ends.toCm1() - ends.fromCm1() >= 1)) {
            throw new VibratoException(
                    "the range must span at least 1 cm-1, between 0 and " + (int) HIGHEST_CM1 + " cm-1");
        }
        return new SpectrumOptions(fwhmCm1, ends, title);
    }

    public SpectrumOptions withTitle(String text) {
        return new SpectrumOptions(fwhmCm1, range, text);
    }

    double fwhmCm1() {
        return fwhmCm1;
    }

    Optional<Range> range() {
        return Optional.ofNullable(range);
    }

    String title() {
        return title;
    }
}
