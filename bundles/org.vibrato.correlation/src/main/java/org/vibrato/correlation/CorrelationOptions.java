package org.vibrato.correlation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.correlation.internal.Substitution;
import org.vibrato.model.Calculation;
import org.vibrato.model.MeasuredBands;

/**
 * What to correlate a molecule with.
 *
 * <pre>{@code
 * CorrelationOptions.DEFAULT.withTarget("all-H=D").withMeasured(bands)
 * CorrelationOptions.DEFAULT.withOther("gauche", gauche)
 * }</pre>
 */
public final class CorrelationOptions {
    /** No target yet. */
    public static final CorrelationOptions DEFAULT = new CorrelationOptions(List.of(), null, null);

    /** The most isotopomers that one target such as {@code all-H=D} may stand for. */
    public static final int ISOTOPOMER_LIMIT = 500;

    record Other(String label, Calculation calculation) {}

    final List<Substitution> targets;
    final @Nullable Other other;
    final @Nullable MeasuredBands measured;

    private CorrelationOptions(List<Substitution> targets, @Nullable Other other, @Nullable MeasuredBands measured) {
        this.targets = targets;
        this.other = other;
        this.measured = measured;
    }

    /**
     * Adds an isotopomer, as changes to the parent's masses ({@code 7=D,8=D}), or all the symmetry-distinct ways to
     * substitute an element ({@code all-H=D}).
     */
    public CorrelationOptions withTarget(String isotopes) {
        return new CorrelationOptions(
                Stream.concat(targets.stream(), Stream.of(Substitution.parse(isotopes)))
                        .toList(),
                other,
                measured);
    }

    /** Ends the path at another conformer or level of theory. It takes the parent's masses, or each target's. */
    public CorrelationOptions withOther(String label, Calculation calculation) {
        return new CorrelationOptions(targets, new Other(label, calculation), measured);
    }

    /** The parent's assigned bands, whose ratios to its calculated wavenumbers scale each target's. */
    public CorrelationOptions withMeasured(MeasuredBands bands) {
        return new CorrelationOptions(targets, other, bands);
    }
}
