package org.vibrato.anharmonic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.vibrato.model.Atom;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.AtomValues;
import org.vibrato.model.result.NormalMode;
import org.vibrato.model.result.VibrationalState;

/**
 * Shares anharmonic quantities out among the atoms.
 *
 * <pre>{@code
 * List<Double> percent = new AtomAnalyzer().anharmonicity(result).values();
 * }</pre>
 *
 * An atom's share w of a mode is its part of the kinetic energy. A degenerate set counts as a whole, so that equivalent
 * atoms get equal values. Shifts are deperturbed ones: a resonance says little about the potential.
 */
@Component(service = AtomAnalyzer.class)
public final class AtomAnalyzer {
    public AtomAnalyzer() {}

    /** Each atom's w-weighted mean, over all modes, of the relative anharmonic shift in per cent. */
    public AtomValues anharmonicity(AnharmonicResult result) {
        List<Double> weighted = shareOut(
                result, set -> 100 * shiftCm1(result, set) / Math.abs(set.get(0).cm1()));
        List<Double> weights = shareOut(result, set -> 1);
        return new AtomValues(
                AtomValues.ANHARMONICITY,
                "anharmonicity",
                "%",
                IntStream.range(0, weights.size())
                        .mapToObj(atom -> weights.get(atom) == 0 ? 0 : weighted.get(atom) / weights.get(atom))
                        .toList());
    }

    /** Each atom's share of one mode's anharmonic shift. */
    public AtomValues anharmonicity(AnharmonicResult result, int mode) {
        List<NormalMode> own = setOf(result, mode);
        return new AtomValues(
                AtomValues.ANHARMONICITY,
                "anharmonicity of " + name(own),
                "cm-1",
                shareOut(result, set -> set.equals(own) ? shiftCm1(result, set) : 0));
    }

    /** Each atom's share of |X_jk|, summed over the modes j other than the given k. */
    public AtomValues coupling(AnharmonicResult result, int mode) {
        List<NormalMode> own = setOf(result, mode);
        // Only the sum of X over two degenerate sets is independent of their orientation.
        return new AtomValues(
                AtomValues.COUPLING,
                "coupling to " + name(own),
                "cm-1",
                shareOut(
                        result,
                        set -> set.equals(own)
                                ? 0
                                : Math.abs(set.stream()
                                                .flatMapToDouble(j -> own.stream()
                                                        .mapToDouble(k -> result.xMatrixCm1()
                                                                .get(j.number() - 1, k.number() - 1)))
                                                .sum())
                                        / set.size()));
    }

    /** The sum over modes of w times the value for each mode of that mode's set. */
    private static List<Double> shareOut(AnharmonicResult result, ToDoubleFunction<List<NormalMode>> perMode) {
        List<Atom> atoms = result.harmonic().molecule().atoms();
        double[] sums = new double[atoms.size()];
        for (List<NormalMode> set : result.harmonic().degenerateSets()) {
            double value = result.frozenModes().contains(set.get(0).number()) ? 0 : perMode.applyAsDouble(set);
            for (NormalMode mode : set) {
                for (int atom = 0; atom < sums.length; atom++) {
                    Vector3 motion = mode.displacements().get(atom);
                    sums[atom] += value * atoms.get(atom).massAmu() * motion.dot(motion);
                }
            }
        }
        return Arrays.stream(sums).boxed().toList();
    }

    private static double shiftCm1(AnharmonicResult result, List<NormalMode> set) {
        return Math.abs(set.stream()
                        .mapToDouble(mode ->
                                result.band(VibrationalState.of(mode.number())).deperturbedCm1() - mode.cm1())
                        .sum())
                / set.size();
    }

    private static List<NormalMode> setOf(AnharmonicResult result, int number) {
        NormalMode mode = result.harmonic().mode(number);
        if (result.frozenModes().contains(number)) {
            throw new VibratoException("mode " + number + " is frozen");
        }
        return result.harmonic().degenerateSets().stream()
                .filter(set -> set.contains(mode))
                .findFirst()
                .orElseThrow();
    }

    private static String name(List<NormalMode> set) {
        return set.size() == 1
                ? "mode " + set.get(0).number()
                : "modes " + set.get(0).number() + " to "
                        + set.get(set.size() - 1).number();
    }
}
