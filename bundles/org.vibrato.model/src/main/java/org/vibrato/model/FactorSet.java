package org.vibrato.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Scale factors for force constants, by type of internal coordinate.
 *
 * @param level the level of theory that they are meant for, or null if it is not known
 */
public record FactorSet(List<Factor> factors, @Nullable String level) {
    /**
     * One factor. Wavenumbers go with its square root.
     *
     * @param fixed whether a refinement leaves it alone
     */
    public record Factor(CoordinateType type, double value, boolean fixed) {
        /** Anything beyond this is a slip, such as a per-cent value. */
        public static final double LARGEST = 10;

        public Factor {
            if (!(value >= 1 / LARGEST && value <= LARGEST)) {
                throw new VibratoException("the factor for '" + type + "' must be between 0.1 and 10, not " + value);
            }
        }
    }

    public FactorSet {
        factors = List.copyOf(factors);
        if (factors.isEmpty()) {
            throw new VibratoException("there are no factors; give at least one, as in 'stretch C-H 0.92'");
        }
        var seen = new HashSet<CoordinateType>();
        for (Factor factor : factors) {
            if (!seen.add(factor.type())) {
                throw new VibratoException("'" + factor.type() + "' has two factors; remove one");
            }
        }
    }

    /** The set that multiplies every wavenumber by the given number, and so every force constant by its square. */
    public static FactorSet uniform(double wavenumberFactor) {
        double square = wavenumberFactor * wavenumberFactor;
        if (!(wavenumberFactor > 0 && square >= 1 / Factor.LARGEST && square <= Factor.LARGEST)) {
            throw new VibratoException("a factor for wavenumbers is near 1, as in 0.96, not " + wavenumberFactor);
        }
        return new FactorSet(List.of(new Factor(CoordinateType.ALL, square, false)), null);
    }

    /** Whether one factor serves every coordinate. */
    public boolean isUniform() {
        return factors.size() == 1 && factors.get(0).type().equals(CoordinateType.ALL);
    }

    /** The factor of the most specific type that includes a coordinate; of equally specific ones, the first. */
    public Optional<Factor> factorFor(InternalCoordinate coordinate, Molecule molecule) {
        return factors.stream()
                .filter(factor -> factor.type().includes(coordinate, molecule))
                .reduce((best, next) -> next.type().specificity() > best.type().specificity() ? next : best);
    }

    /** Replaces the factor of the same type, or adds one. */
    public FactorSet with(Factor factor) {
        var changed = new ArrayList<>(factors);
        changed.replaceAll(old -> old.type().equals(factor.type()) ? factor : old);
        if (!changed.contains(factor)) {
            changed.add(factor);
        }
        return new FactorSet(changed, level);
    }
}
