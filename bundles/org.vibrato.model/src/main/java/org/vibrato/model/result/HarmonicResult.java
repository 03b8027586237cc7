package org.vibrato.model.result;

import java.util.List;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.VibratoException;

/** The normal modes of a molecule, ascending, without its rigid motions. */
public record HarmonicResult(Molecule molecule, List<NormalMode> modes, List<String> warnings) {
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
