package org.vibrato.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vibrato.correlation.internal.Alignment;
import org.vibrato.model.Atom;
import org.vibrato.model.Bonds;
import org.vibrato.model.Calculation;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;

/**
 * Two calculations of one conformer laid on each other, whatever their orientations and their orders of atoms. A mirror
 * image counts as the same conformer, since it has the same spectrum.
 *
 * <pre>{@code
 * Superposition both = Superposition.of(cheap.molecule(), better.molecule());
 * Calculation inTheSameFrame = both.place(better);
 * }</pre>
 */
public final class Superposition {
    /** Levels of theory differ by a few degrees in a torsion, and conformers by 60 or more. */
    private static final double DOUBTFUL_DEGREES = 15;

    private static final double REFUSED_DEGREES = 40;

    /** Molecules of a complex have no torsion between them, so a distance that changes by this part tells. */
    private static final double REFUSED_STRAIN = 0.25;

    /** The rows and columns of a polarizability's components, in the order that a calculation has them. */
    private static final int[][] COMPONENTS = {{0, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 2}};

    private final Molecule own;
    private final Alignment alignment;
    private final List<String> warnings = new ArrayList<>();

    /** Takes a displacement of the placed molecule to the other file's numbers and axes. */
    private final Matrix toFile;

    private Superposition(Molecule own, Alignment alignment) {
        this.own = own;
        this.alignment = alignment;
        toFile = Matrix.of(
                own.coordinateCount(),
                own.coordinateCount(),
                (theirs, c) -> alignment.atoms().get(c / 3) == theirs / 3
                        ? alignment.rotation().get(c % 3, theirs % 3)
                        : 0);
    }

    /**
     * Finds which atom is which, and the rotation.
     *
     * @throws VibratoException if the other is another molecule, isomer, conformer or electronic state
     */
    public static Superposition of(Molecule own, Molecule other) {
        requireSame("charge", own.charge(), other.charge());
        requireSame("multiplicity", own.multiplicity(), other.multiplicity());
        var both = new Superposition(own, Alignment.closest(own, other));
        if (Inertia.of(own).linear() != Inertia.of(other).linear()) {
            throw new VibratoException("only one of the two is linear, so their modes do not correspond");
        }
        both.compareTorsions();
        both.compareDistances(both.place(other));
        return both;
    }

    private static void requireSame(String what, @Nullable Integer own, @Nullable Integer other) {
        if (own != null && other != null && !own.equals(other)) {
            throw new VibratoException("its " + what + " is " + other + ", not " + own + "; both must be of one state");
        }
    }

    /** Whether two geometries with the same bonds differ by less than this angle in every torsion, or are mirror images that do. */
    public static boolean alike(Molecule one, Molecule other, double degrees) {
        return new Superposition(one, Alignment.closest(one, other))
                        .largestTurn()
                        .degrees()
                < degrees;
    }

    private record Turn(String bond, double degrees) {}

    /** Each atom has a rotation that fits its own bonds, so that between two bonded atoms is the change of their torsion. */
    private Turn largestTurn() {
        List<List<Integer>> neighbours = Bonds.neighbours(own);
        var largest = new Turn("", 0);
        for (int a = 0; a < neighbours.size(); a++) {
            for (int b : neighbours.get(a)) {
                Matrix turn = alignment
                        .atomRotations()
                        .get(a)
                        .times(alignment.atomRotations().get(b).transpose());
                double cosine = (turn.get(0, 0) + turn.get(1, 1) + turn.get(2, 2) - 1) / 2;
                double degrees = Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
                if (a < b && degrees > largest.degrees()) {
                    largest = new Turn(name(a) + "-" + name(b), degrees);
                }
            }
        }
        return largest;
    }

    private void compareTorsions() {
        Turn turn = largestTurn();
        String finding =
                "the two are turned by " + Math.round(turn.degrees()) + " degrees about the bond " + turn.bond();
        if (turn.degrees() > REFUSED_DEGREES) {
            throw new VibratoException(
                    finding + ", so it is another conformer or stereoisomer; optimise both from one start");
        }
        if (turn.degrees() > DOUBTFUL_DEGREES) {
            warnings.add(finding + "; check that they are the same conformer");
        }
    }

    private void compareDistances(Molecule placed) {
        for (int a = 0; a < own.atoms().size(); a++) {
            for (int b = 0; b < a; b++) {
                if (Math.abs(distance(placed, a, b) / distance(own, a, b) - 1) > REFUSED_STRAIN) {
                    throw new VibratoException(String.format(
                            Locale.ROOT,
                            "%s and %s are %.2f angstrom apart in it, not %.2f, so it is another structure; optimise both from one start",
                            name(b),
                            name(a),
                            distance(placed, a, b),
                            distance(own, a, b)));
                }
            }
        }
    }

    private String name(int atom) {
        return own.atoms().get(atom).symbol() + (atom + 1);
    }

    private static double distance(Molecule molecule, int a, int b) {
        return Units.ANGSTROM_PER_BOHR
                * molecule.atoms()
                        .get(a)
                        .positionBohr()
                        .minus(molecule.atoms().get(b).positionBohr())
                        .length();
    }

    /** What the user should know about the match. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * The other calculation in the first one's order of atoms and axes: its geometry, masses, energy, Hessian, first
     * derivatives of the properties, and printed modes.
     */
    public Calculation place(Calculation other) {
        Matrix back = toFile.transpose();
        Matrix rotation = alignment.rotation();
        return Calculation.of(place(other.molecule()), other.provenance())
                .withEnergyHartree(other.energyHartree().orElse(null))
                .withLaser(other.laser().orElse(null))
                .withHessian(
                        other.hessian().map(hessian -> hessian.inBasis(toFile)).orElse(null))
                .withDipoleDerivatives(other.dipoleDerivatives()
                        .map(slopes -> back.times(slopes).times(rotation.transpose()))
                        .orElse(null))
                .withPolarizabilityDerivatives(other.polarizabilityDerivatives()
                        .map(slopes -> back.times(slopes).times(amongComponents(rotation)))
                        .orElse(null))
                .withPrintedModes(other.printedModes().map(this::place).orElse(null));
    }

    /** Takes a row of a symmetric tensor's six components to that of R A R^T. */
    private static Matrix amongComponents(Matrix r) {
        return Matrix.of(6, 6, (from, to) -> {
            int k = COMPONENTS[from][0];
            int l = COMPONENTS[from][1];
            int i = COMPONENTS[to][0];
            int j = COMPONENTS[to][1];
            return r.get(i, k) * r.get(j, l) + (k == l ? 0 : r.get(i, l) * r.get(j, k));
        });
    }

    private Molecule place(Molecule other) {
        Vector3 from = centroid(other);
        Vector3 to = centroid(own);
        return other.withAtoms(renumbered(other.atoms()).stream()
                .map(atom ->
                        atom.withPositionBohr(to.plus(turned(atom.positionBohr().minus(from)))))
                .toList());
    }

    private PrintedModes place(PrintedModes printed) {
        return new PrintedModes(
                renumbered(printed.massesAmu()),
                printed.modes().stream()
                        .map(mode -> new PrintedModes.Mode(
                                mode.cm1(),
                                renumbered(mode.displacements()).stream()
                                        .map(this::turned)
                                        .toList(),
                                mode.irKmMol(),
                                mode.ramanA4Amu(),
                                mode.depolarizationRatio()))
                        .toList(),
                printed.hessianRemedy());
    }

    private <T> List<T> renumbered(List<T> byAtom) {
        return byAtom.isEmpty()
                ? byAtom
                : alignment.atoms().stream().map(byAtom::get).toList();
    }

    private Vector3 turned(Vector3 vector) {
        return Vector3.ofAtom(
                alignment
                        .rotation()
                        .times(Matrix.ofRows(3, 1, vector.x(), vector.y(), vector.z()))
                        .column(0),
                0);
    }

    private static Vector3 centroid(Molecule molecule) {
        return molecule.atoms().stream()
                .map(Atom::positionBohr)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / molecule.atoms().size());
    }

    /**
     * The orthogonal matrix that takes a displacement of the placed molecule to the same motion of the first one. Each
     * atom's part is the small rotation between its bonds in the two.
     */
    public Matrix toOwn() {
        return alignment.toParent(toFile);
    }

    /**
     * Pairs each of the first molecule's modes with one of the placed molecule's, for the largest sum of squared
     * overlaps. Both must be for the same masses.
     *
     * @param ownModes mass-normalised Cartesian modes, as columns
     */
    public ModePairs pair(Matrix ownModes, HarmonicResult placed) {
        return ModePairs.of(toOwn().transpose().times(ownModes), placed);
    }
}
