package org.vibrato.response.internal.scf;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.energy.Orbitals;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.work.Checkpoint;

/**
 * Solves the Roothaan-Hall (or Kohn-Sham) equations F(D) C = S C e, for a closed shell or for each spin of an
 * open one (J. A. Pople and R. K. Nesbet, J. Chem. Phys. 22, 571 (1954)). It fills the lowest orbitals C of
 * a Fock matrix, builds the Fock matrix of their density D, and mixes that with the earlier ones by {@link Diis}, until
 * F D S - S D F vanishes.
 *
 * <p>A fine grid makes each iteration slow. So the iterations may use a rough one, plus the difference between the two
 * Fock matrices at an earlier density. That difference changes little, and is renewed a few times. The solution is that
 * of the fine grid, since only an error on that grid ends the search. */
public final class Scf {
    /** The density is saved this often, so that a killed run goes on from it. */
    private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final int ITERATIONS = 250;

    /** The plain steps that a stalled radical needs are short. */
    private static final int OPEN_SHELL_ITERATIONS = 1000;

    /** With a smaller gap, which orbitals are occupied is an accident of rounding. */
    private static final double SMALLEST_GAP_HARTREE = 1e-4;

    /** A converged density changes by rounding when its Fock matrix is diagonalised; by this much, other orbitals fill. */
    private static final double OTHER_OCCUPATION = 1e-3;

    private Scf() {}

    /**
     * DIIS seeks a small error and not a low energy, and in a radical it can stall far from the solution. So an open
     * shell that is still far after this many iterations gets plain steps with a level shift until it is near. They go downhill:
     * V. R. Saunders and I. H. Hillier, Int. J. Quantum Chem. 7, 699 (1973).
     */
    private static final int PATIENCE = 30;

    private static final double STALLED = 1e-4;
    private static final double LEVEL_SHIFT_HARTREE = 0.3;

    /** The difference between two grids is renewed when the error has fallen by this factor. */
    private static final double RENEWAL = 2e-3;

    /**
     * Returns the orbitals of each spin.
     *
     * @param rough the Hamiltonian that most iterations use, which may be the true one
     * @param occupied the number of occupied orbitals: one for a closed shell, or one for each spin
     * @param tolerance the largest element of FDS - SDF; every derivative inherits an error of this size
     */
    public static List<Orbitals> solve(
            Hamiltonian hamiltonian,
            Hamiltonian rough,
            List<Integer> occupied,
            List<double[][]> guess,
            double tolerance) {
        var builder = new FockBuilder(hamiltonian);
        boolean twoGrids = !rough.equals(hamiltonian);
        List<double[][]> correction = Collections.nCopies(occupied.size(), Dense.NONE);
        var diis = new Diis();
        int size = hamiltonian.basis().size();
        Checkpoint checkpoint = hamiltonian.workers().checkpoint();
        long saved = System.nanoTime();
        List<double[][]> fock = builder.fock(
                checkpoint.load("density").map(rows -> bySpin(rows, size)).orElse(guess), rough.interactions());
        // The first solution, on the rough grid alone, is worth finding only to about that grid's error.
        double renewal = twoGrids ? RENEWAL : 0;
        double largest = Double.NaN;
        boolean descending = false;
        int limit = occupied.size() > 1 ? OPEN_SHELL_ITERATIONS : ITERATIONS;
        for (int iteration = 0; iteration < limit; iteration++) {
            List<double[][]> densities = orbitals(builder, fock, occupied).stream()
                    .map(Orbitals::density)
                    .toList();
            if (System.nanoTime() - saved > SAVE_NANOS) {
                checkpoint.save("density", () -> stacked(densities));
                saved = System.nanoTime();
            }
            fock = sum(builder.fock(densities, rough.interactions()), 1, correction);
            double[] error = error(builder, fock, densities);
            if (largest(error) < renewal) {
                List<double[][]> renewed = sum(
                        builder.potential(densities, hamiltonian.gridTerms()),
                        -1,
                        builder.potential(densities, rough.gridTerms()));
                fock = sum(sum(fock, -1, correction), 1, renewed);
                correction = renewed;
                error = error(builder, fock, densities);
                renewal = Math.max(tolerance, RENEWAL * largest(error));
                diis = new Diis();
            }
            largest = largest(error);
            if (largest < tolerance) {
                return checked(orbitals(builder, fock, occupied), densities);
            }
            if (iteration % PATIENCE == PATIENCE - 1) {
                descending = occupied.size() > 1 && largest > STALLED;
                diis = new Diis();
            }
            if (descending) {
                for (int spin = 0; spin < fock.size(); spin++) {
                    builder.lowerOccupied(fock.get(spin), densities.get(spin), LEVEL_SHIFT_HARTREE);
                }
                continue;
            }
            fock = bySpin(diis.extrapolate(stacked(fock), error), size);
        }
        throw new VibratoException(String.format(
                Locale.ROOT,
                "the SCF did not converge in %d iterations (error %.0e); check the geometry, its unit, the charge and the multiplicity",
                limit,
                largest));
    }

    /** The matrices of the spins, one below the other. */
    public static double[][] stacked(List<double[][]> spins) {
        return spins.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    }

    public static List<double[][]> bySpin(double[][] stacked, int size) {
        return IntStream.range(0, stacked.length / size)
                .mapToObj(spin -> Arrays.copyOfRange(stacked, spin * size, (spin + 1) * size))
                .toList();
    }

    private static List<Orbitals> orbitals(FockBuilder builder, List<double[][]> fock, List<Integer> occupied) {
        return IntStream.range(0, fock.size())
                .mapToObj(spin -> builder.orbitals(fock.get(spin), occupied.get(spin)))
                .toList();
    }

    /** Adds to the first matrices, and returns them. */
    private static List<double[][]> sum(List<double[][]> matrices, double factor, List<double[][]> others) {
        IntStream.range(0, matrices.size()).forEach(spin -> Dense.add(matrices.get(spin), factor, others.get(spin)));
        return matrices;
    }

    private static double[] error(FockBuilder builder, List<double[][]> fock, List<double[][]> densities) {
        return IntStream.range(0, fock.size())
                .mapToObj(spin -> builder.error(fock.get(spin), densities.get(spin)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double largest(double[] error) {
        return Arrays.stream(error).map(Math::abs).max().orElseThrow();
    }

    /** A density can commute with its Fock matrix and yet not fill the lowest orbitals. */
    private static List<Orbitals> checked(List<Orbitals> spins, List<double[][]> converged) {
        for (int spin = 0; spin < spins.size(); spin++) {
            double[][] change = spins.get(spin).density();
            Dense.add(change, -1, converged.get(spin));
            if (Dense.toMatrix(change).largestMagnitude() > OTHER_OCCUPATION
                    || Arrays.stream(Orbitals.gaps(List.of(spins.get(spin))))
                            .anyMatch(gap -> gap < SMALLEST_GAP_HARTREE)) {
                throw new VibratoException(
                        "the SCF did not converge, because occupied and empty orbitals have the same energy; "
                                + "the ground state is degenerate, or needs another " + OptionName.of("multiplicity"));
            }
        }
        return spins;
    }
}
