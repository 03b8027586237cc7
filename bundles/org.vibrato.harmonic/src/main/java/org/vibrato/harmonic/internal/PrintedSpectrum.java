package org.vibrato.harmonic.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.NormalMode;

/** Uses the modes that a program printed: in place of a Hessian, or for the intensities that a Hessian's modes lack. */
public final class PrintedSpectrum {
    /** Programs that do not project, or project otherwise, differ by less than this from the same Hessian. */
    private static final double SAME_CM1 = 5;

    /** Unprojected low modes mix with the rotations, and may be further off. */
    private static final double LOW_CM1 = 300;

    private static final double SAME_OVERLAP = 0.9;

    private final Molecule molecule;
    private final List<NormalMode> printed;

    public PrintedSpectrum(PrintedModes modes, Molecule molecule) {
        this.molecule = molecule;
        printed = IntStream.range(0, modes.modes().size())
                .mapToObj(i -> normalised(i + 1, modes.modes().get(i)))
                .toList();
    }

    public List<NormalMode> modes() {
        return printed;
    }

    /** Fills in unknown intensities, and warns if the printed wavenumbers are not those of the Hessian. */
    public List<NormalMode> complete(List<NormalMode> computed, List<String> warnings) {
        var unused = new ArrayList<>(printed);
        var partners = new HashMap<Integer, NormalMode>();
        // Shape decides first, because two programs may order nearly degenerate modes differently.
        for (boolean byShape : new boolean[] {true, false}) {
            for (NormalMode mode : computed) {
                if (!partners.containsKey(mode.number())) {
                    partner(mode, unused, byShape).ifPresent(partner -> {
                        partners.put(mode.number(), partner);
                        unused.remove(partner);
                    });
                }
            }
        }
        unused.stream()
                .filter(mode -> Math.abs(mode.cm1()) > LOW_CM1)
                .findFirst()
                .ifPresent(mode -> warnings.add(String.format(
                        Locale.ROOT,
                        "the program printed a mode at %.1f cm-1 that its Hessian does not give; check the masses, and any scaling or projection in the job",
                        mode.cm1())));
        return computed.stream()
                .map(mode -> merged(mode, partners.getOrDefault(mode.number(), mode)))
                .toList();
    }

    private Optional<NormalMode> partner(NormalMode mode, List<NormalMode> candidates, boolean byShape) {
        double reach = byShape ? LOW_CM1 / 10 : SAME_CM1;
        Stream<NormalMode> near = candidates.stream()
                .filter(other ->
                        Math.abs(other.cm1() - mode.cm1()) < (Math.abs(mode.cm1()) < LOW_CM1 ? reach : SAME_CM1));
        return byShape
                ? near.filter(other -> !other.displacements().isEmpty()
                                && Math.abs(overlap(mode.displacements(), other.displacements())) > SAME_OVERLAP)
                        .findFirst()
                : near.min(Comparator.comparingDouble(other -> Math.abs(other.cm1() - mode.cm1())));
    }

    private static NormalMode merged(NormalMode mode, NormalMode partner) {
        NormalMode raman = mode.ramanA4Amu() == null ? partner : mode;
        return new NormalMode(
                mode.number(),
                mode.cm1(),
                mode.displacements(),
                mode.irKmMol() == null ? partner.irKmMol() : mode.irKmMol(),
                raman.ramanA4Amu(),
                raman.depolarizationRatio());
    }

    private NormalMode normalised(int number, PrintedModes.Mode mode) {
        double length = Math.sqrt(overlap(mode.displacements(), mode.displacements()));
        boolean active = mode.ramanA4Amu() != null && mode.ramanA4Amu() > 0;
        return new NormalMode(
                number,
                mode.cm1(),
                length == 0
                        ? List.of()
                        : mode.displacements().stream()
                                .map(d -> d.times(1 / length))
                                .toList(),
                mode.irKmMol(),
                mode.ramanA4Amu(),
                active ? mode.depolarizationRatio() : null);
    }

    private double overlap(List<Vector3> one, List<Vector3> other) {
        return IntStream.range(0, one.size())
                .mapToDouble(i -> molecule.atoms().get(i).massAmu() * one.get(i).dot(other.get(i)))
                .sum();
    }
}
