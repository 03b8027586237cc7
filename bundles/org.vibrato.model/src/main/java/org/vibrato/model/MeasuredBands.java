package org.vibrato.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bands from an experiment, in the order of their source.
 *
 * @param warnings what their reader wants the user to know
 */
public record MeasuredBands(List<Entry> entries, List<String> warnings) {
    public MeasuredBands {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    /**
     * One band.
     *
     * @param mode the mode (from 1) that it is assigned to, or null if it is not assigned
     * @param weight its weight in a fit or a mean; 0 leaves it out
     */
    public record Entry(
            @Nullable Integer mode, double cm1, @Nullable Intensity intensity, double weight) {
        public Entry {
            if (mode != null && mode < 1) {
                throw new VibratoException("modes count from 1, so there is no mode " + mode);
            }
            if (!Double.isFinite(cm1) || cm1 <= 0) {
                throw new VibratoException("a measured wavenumber must be positive, not " + cm1);
            }
            if (!Double.isFinite(weight) || weight < 0) {
                throw new VibratoException("a weight must be 0 or more, not " + weight);
            }
        }
    }

    /** An intensity as a number or as a word. */
    public sealed interface Intensity {
        /** The amount, or the share of the strongest band that a word stands for. */
        double size();
    }

    /** An intensity in the source's own unit. */
    public record Amount(double value) implements Intensity {
        public Amount {
            if (!Double.isFinite(value) || value < 0) {
                throw new VibratoException("an intensity must be 0 or more, not " + value);
            }
        }

        @Override
        public double size() {
            return value;
        }
    }

    /** The spectroscopist's vw, w, m, s and vs. */
    public enum Strength implements Intensity {
        VERY_WEAK,
        WEAK,
        MEDIUM,
        STRONG,
        VERY_STRONG;

        @Override
        public double size() {
            return switch (this) {
                case VERY_WEAK -> 0.01;
                case WEAK -> 0.03;
                case MEDIUM -> 0.1;
                case STRONG -> 0.3;
                case VERY_STRONG -> 0.8;
            };
        }
    }
}
