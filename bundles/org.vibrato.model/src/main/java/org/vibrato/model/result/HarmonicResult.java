package org.vibrato.model.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** The normal modes of a molecule, ascending, without its rigid motions. */
public record HarmonicResult(Molecule molecule, List<NormalMode> modes, List<String> warnings) {
    /** Integration grids split degenerate modes by up to about this much. */
    public static final double DEGENERATE_CM1 = 0.5;

    public HarmonicResult {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /** The mode with the given number, from 1. */
    public NormalMode mode(int number) {
        if (number < 1 || number > modes.size()) {
            throw new VibratoException("there is no mode " + number + ": the modes are 1 to " + modes.size());
        }
        return modes.get(number - 1);
    }

    /** The modes in ascending groups, each of one mode or of those that are degenerate. */
    public List<List<NormalMode>> degenerateSets() {
        var sets = new ArrayList<List<NormalMode>>();
        int first = 0;
        for (int end = 1; end <= modes.size(); end++) {
            if (end == modes.size() || modes.get(end).cm1() - modes.get(end - 1).cm1() >= DEGENERATE_CM1) {
                sets.add(modes.subList(first, end));
                first = end;
            }
        }
        return List.copyOf(sets);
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
