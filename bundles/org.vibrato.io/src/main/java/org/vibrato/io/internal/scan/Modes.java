package org.vibrato.io.internal.scan;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.Vibrations;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Vector3;

/** Checks and converts whole lists of printed modes. */
public final class Modes {
    /** Covers the rounding of a wavenumber to two decimals. */
    private static final double SAME_CM1 = 0.02;

    private Modes() {}

    /** Checks a count of modes or coordinates against the limit on atoms. */
    public static void limit(int count, Lines lines) {
        Limits.atoms(Math.ceil(count / 3.0), lines);
    }

    public static Mode of(double cm1, @Nullable Double irKmMol) {
        return new Mode(cm1, List.of(), irKmMol, null, null);
    }

    public static Mode withIr(Mode mode, @Nullable Double irKmMol) {
        return new Mode(mode.cm1(), mode.displacements(), irKmMol, mode.ramanA4Amu(), mode.depolarizationRatio());
    }

    public static Mode withDisplacements(Mode mode, List<Vector3> displacements) {
        return new Mode(mode.cm1(), displacements, mode.irKmMol(), mode.ramanA4Amu(), mode.depolarizationRatio());
    }

    /** The vibrations among the modes of a free molecule, none of which may be missing. */
    public static List<Mode> vibrations(Molecule molecule, List<Mode> modes, Lines lines) {
        int count = Vibrations.count(molecule);
        if (modes.size() < count || modes.size() > molecule.coordinateCount()) {
            throw lines.error("there are " + modes.size() + " modes, and " + molecule.formula() + " has " + count
                    + " vibrations: the file is truncated or damaged, or the job left out some atoms or modes");
        }
        return Vibrations.withoutRigidMotions(molecule, modes);
    }

    /** Turns mass-weighted vectors into Cartesian ones. */
    public static List<Mode> unweighted(Molecule molecule, List<Mode> modes) {
        return modes.stream()
                .map(mode -> withDisplacements(
                        mode,
                        Vibrations.displacements(
                                molecule,
                                mode.displacements().stream()
                                        .flatMapToDouble(d -> DoubleStream.of(d.x(), d.y(), d.z()))
                                        .toArray(),
                                true)))
                .toList();
    }

    /** Drops the IR intensities if all are zero, which is what a program prints when it computed none. */
    public static List<Mode> withoutBlankIr(List<Mode> modes) {
        return modes.stream().allMatch(mode -> mode.irKmMol() == null || mode.irKmMol() == 0)
                ? modes.stream().map(mode -> withIr(mode, null)).toList()
                : modes;
    }

    /** Whether two files print the same wavenumbers, in any order. */
    public static boolean same(List<Mode> one, List<Mode> other) {
        double[] first = one.stream().mapToDouble(Mode::cm1).sorted().toArray();
        double[] second = other.stream().mapToDouble(Mode::cm1).sorted().toArray();
        return first.length == second.length
                && IntStream.range(0, first.length).allMatch(i -> Math.abs(first[i] - second[i]) < SAME_CM1);
    }

    /** The warning for a list that the program itself left short. */
    public static List<String> shortfall(Molecule molecule, List<Mode> modes) {
        int count = Vibrations.count(molecule);
        return modes.size() < count
                ? List.of("the file lists only " + modes.size() + " of the molecule's " + count + " vibrations")
                : List.of();
    }
}
