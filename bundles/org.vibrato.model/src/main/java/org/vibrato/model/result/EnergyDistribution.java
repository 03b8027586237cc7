package org.vibrato.model.result;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.vibrato.model.VibratoException;

/** The potential energy distribution (PED): what each normal mode is made of. */
public record EnergyDistribution(List<Mode> modes, List<String> warnings) {
    private static final double NAMED_SHARE = 0.095;
    private static final int NAMED_PARTS = 3;
    private static final double EQUAL = 0.002;

    /** Single coordinates describe a mode if the named ones hold more than this. */
    private static final double LOCALISED = 0.52;

    /** A motion and its share. A mode's shares add up to 1; coupling can make one slightly negative. */
    public record Part(String label, double share) {
        @Override
        public String toString() {
            return label + " " + Math.round(100 * share) + " %";
        }
    }

    /**
     * One mode's make-up, largest part first, without parts below 0.1 %. Degenerate modes have that of their set.
     *
     * @param parts by coordinate, as in {@code N10-H14 stretch}
     * @param types summed over like coordinates, as in {@code N-H stretch}
     */
    public record Mode(int number, List<Part> parts, List<Part> types) {
        public Mode {
            parts = List.copyOf(parts);
            types = List.copyOf(types);
        }

        /** The leading parts, or the leading types if the mode is spread over many coordinates. */
        public String label() {
            return leading().stream().map(Part::toString).collect(Collectors.joining(", "));
        }

        private List<Part> leading() {
            List<Part> named = named(parts);
            // Naming three of benzene's six equal bonds would mislead.
            boolean cut = parts.size() > named.size()
                    && parts.get(named.size() - 1).share()
                                    - parts.get(named.size()).share()
                            < EQUAL;
            return !cut && named.stream().mapToDouble(Part::share).sum() > LOCALISED ? named : named(types);
        }

        private static List<Part> named(List<Part> all) {
            long large =
                    all.stream().filter(part -> part.share() >= NAMED_SHARE).count();
            return all.stream().limit(Math.max(1, Math.min(NAMED_PARTS, large))).toList();
        }

        /** The one motion to call the mode by. */
        private String name() {
            return (parts.get(0).share() > LOCALISED ? parts : types).get(0).label();
        }
    }

    public EnergyDistribution {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /** The mode with the given number, from 1. */
    public Mode mode(int number) {
        if (number < 1 || number > modes.size()) {
            throw new VibratoException("there is no mode " + number + ": the modes are 1 to " + modes.size());
        }
        return modes.get(number - 1);
    }

    /** A fundamental's label, or the leading motion of each quantum, as in {@code 2 x CH2 (C1) wag + C1-O2 stretch}. */
    public String label(VibrationalState state) {
        if (state.quanta() == 1) {
            return mode(state.modes().get(0)).label();
        }
        return state.modes().stream()
                .distinct()
                .map(number -> {
                    int quanta = Collections.frequency(state.modes(), number);
                    return (quanta > 1 ? quanta + " x " : "") + mode(number).name();
                })
                .collect(Collectors.joining(" + "));
    }
}
