package org.vibrato.model.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.symmetry.PointGroup;

/**
 * The normal modes of a molecule, ascending, without its rigid motions. Scaled modes keep their unscaled order.
 *
 * @param pointGroup the group that the modes' irreps belong to, or null if it is not known
 */
public record HarmonicResult(
        Molecule molecule,
        List<NormalMode> modes,
        List<String> warnings,
        @Nullable PointGroup pointGroup) {
    /** Integration grids split degenerate modes by up to about this much. */
    public static final double DEGENERATE_CM1 = 0.5;

    public HarmonicResult {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /** A result of unknown symmetry. */
    public HarmonicResult(Molecule molecule, List<NormalMode> modes, List<String> warnings) {
        this(molecule, modes, warnings, null);
    }

    /** The mode with the given number, from 1. */
    public NormalMode mode(int number) {
        if (number < 1 || number > modes.size()) {
            throw new VibratoException("there is no mode " + number + ": the modes are 1 to " + modes.size());
        }
        return modes.get(number - 1);
    }

    /**
     * The modes in ascending groups, each of one mode or of those that are degenerate. The irreps decide where all are
     * known, so that a chance coincidence is no set. Otherwise a set is a run of close modes with one label, or none.
     */
    public List<List<NormalMode>> degenerateSets() {
        PointGroup group = modes.stream().allMatch(mode -> mode.irrep() != null) ? pointGroup : null;
        var sets = new ArrayList<List<NormalMode>>();
        var latest = new HashMap<String, List<NormalMode>>();
        for (NormalMode mode : modes) {
            String label = Objects.requireNonNullElse(mode.irrep(), "");
            List<NormalMode> set = latest.get(label);
            if (set == null
                    || (group == null
                            ? Math.abs(mode.cm1() - set.get(set.size() - 1).cm1()) >= DEGENERATE_CM1
                            : set.size() == group.irrep(label).dimension())) {
                set = new ArrayList<>();
                sets.add(set);
                latest.put(label, set);
            }
            set.add(mode);
        }
        return sets.stream().map(List::copyOf).toList();
    }

    /**
     * Each atom's displacement in bohr at the classical turning point of a state, with its modes in phase. A mode of n
     * quanta reaches q = sqrt(2n + 1).
     */
    public List<Vector3> turningPointBohr(VibrationalState state) {
        state.modes().forEach(this::mode);
        double[] motion = displacements()
                .times(Matrix.of(modes.size(), 1, (i, unused) -> {
                    int quanta = Collections.frequency(state.modes(), i + 1);
                    return quanta == 0
                            ? 0
                            : Math.sqrt(2 * quanta + 1)
                                    * Units.oscillatorLength(
                                            Math.max(Math.abs(modes.get(i).cm1()), 1));
                }))
                .column(0);
        return IntStream.range(0, motion.length / 3)
                .mapToObj(atom -> Vector3.ofAtom(motion, atom))
                .toList();
    }

    /** The modes' Cartesian displacements, one mode per column. */
    public Matrix displacements() {
        if (modes.stream().anyMatch(mode -> mode.displacements().isEmpty())) {
            throw new VibratoException("the file has wavenumbers but neither a Hessian nor the atoms' displacements");
        }
        return Matrix.of(
                molecule.coordinateCount(),
                modes.size(),
                (c, i) -> modes.get(i).displacements().get(c / 3).get(c % 3));
    }

    /** Half the sum of the real wavenumbers. */
    public double zeroPointEnergyCm1() {
        return modes.stream().mapToDouble(mode -> Math.max(mode.cm1(), 0)).sum() / 2;
    }
}
