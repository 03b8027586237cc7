package org.vibrato.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The vibrations that a program printed, ascending and without rigid motions. They stand in for a missing Hessian,
 * and give intensities where the derivatives of the dipole or polarizability are missing.
 *
 * @param massesAmu the masses that they hold for
 * @param hessianRemedy what would supply the Hessian, as in "put the job's .hess file beside the output"
 */
public record PrintedModes(List<Double> massesAmu, List<Mode> modes, String hessianRemedy) {
    private static final double SAME_MASS_AMU = 2e-5;

    /**
     * One vibration. A quantity that was not printed is null.
     *
     * @param cm1 negative if imaginary
     * @param displacements each atom's Cartesian motion, not mass-weighted, at any scale; empty if not printed
     * @param depolarizationRatio for plane-polarised light
     */
    public record Mode(
            double cm1,
            List<Vector3> displacements,
            @Nullable Double irKmMol,
            @Nullable Double ramanA4Amu,
            @Nullable Double depolarizationRatio) {
        public Mode {
            displacements = List.copyOf(displacements);
            if (!Stream.of(cm1, irKmMol, ramanA4Amu, depolarizationRatio)
                    .filter(Objects::nonNull)
                    .allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("a mode's wavenumber or intensity is not a finite number");
            }
        }
    }

    public PrintedModes {
        massesAmu = List.copyOf(massesAmu);
        modes = modes.stream().sorted(Comparator.comparingDouble(Mode::cm1)).toList();
        for (Mode mode : modes) {
            if (!mode.displacements().isEmpty() && mode.displacements().size() != massesAmu.size()) {
                throw new IllegalArgumentException(
                        "a mode moves " + mode.displacements().size() + " atoms, not " + massesAmu.size());
            }
        }
        if (modes.isEmpty() || modes.size() > 3 * massesAmu.size()) {
            throw new IllegalArgumentException(massesAmu.size() + " atoms cannot have " + modes.size() + " modes");
        }
    }

    /** Modes for the masses of the given molecule. */
    public static PrintedModes of(Molecule molecule, List<Mode> modes, String hessianRemedy) {
        return new PrintedModes(molecule.atoms().stream().map(Atom::massAmu).toList(), modes, hessianRemedy);
    }

    /** Whether the molecule still has the masses that the modes hold for. */
    public boolean holdFor(Molecule molecule) {
        return IntStream.range(0, massesAmu.size())
                .allMatch(
                        i -> Math.abs(massesAmu.get(i) - molecule.atoms().get(i).massAmu()) < SAME_MASS_AMU);
    }
}
