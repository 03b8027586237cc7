package org.vibrato.model.result;

import java.util.List;
import java.util.stream.Stream;
import org.vibrato.model.VibratoException;

/** A fundamental in resonance with an overtone or combination. Its text form is {@code 6=2+4}. */
public record FermiResonance(int mode, VibrationalState partner) {
    public FermiResonance {
        if (mode < 1 || partner.quanta() != 2 || partner.modes().contains(mode)) {
            throw new VibratoException("'" + mode + "=" + partner
                    + "' is not a Fermi resonance: it takes one mode and two quanta of others, as in 6=2+4 or 5=3+3");
        }
    }

    /** Reads {@code 6=2+4,5=3+3}, or {@code none} for an empty list. */
    public static List<FermiResonance> parseList(String text) {
        if (text.strip().equalsIgnoreCase("none")) {
            return List.of();
        }
        return Stream.of(text.split(",", -1))
                .map(FermiResonance::parse)
                .distinct()
                .toList();
    }

    private static FermiResonance parse(String text) {
        String[] sides = text.split("=", -1);
        if (sides.length != 2 || sides[0].contains("+")) {
            throw new VibratoException("'" + text + "' is not a Fermi resonance; write 6=2+4, 5=3+3 or none");
        }
        return new FermiResonance(VibrationalState.parse(sides[0]).modes().get(0), VibrationalState.parse(sides[1]));
    }

    @Override
    public String toString() {
        return mode + "=" + partner;
    }
}
