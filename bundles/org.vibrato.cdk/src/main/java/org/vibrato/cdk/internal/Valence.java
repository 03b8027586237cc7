package org.vibrato.cdk.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.graph.AllPairsShortestPaths;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.interfaces.ITetrahedralChirality;
import org.vibrato.model.VibratoException;

/** The bond lengths, angles and twists that a structure's bonds suggest. */
final class Valence {
    private static final double TETRAHEDRAL = 109.47;

    /** Not quite flat, so that an optimiser does not start on the saddle of an inversion. */
    private static final double CONJUGATED_AMINE = 116;

    private final IAtomContainer structure;
    private final List<Restraint> restraints = new ArrayList<>();

    private Valence(IAtomContainer structure) {
        this.structure = structure;
    }

    static List<Restraint> of(IAtomContainer structure) {
        Cycles.markRingAtomsAndBonds(structure);
        var valence = new Valence(structure);
        structure.atoms().forEach(valence::addAngles);
        for (IBond bond : structure.bonds()) {
            valence.restraints.add(
                    Restraint.distance(bond.getBegin().getIndex(), bond.getEnd().getIndex(), length(bond)));
            valence.addTorsions(bond);
        }
        for (IStereoElement<?, ?> element : structure.stereoElements()) {
            valence.addStereo(element);
        }
        valence.addRepulsion();
        return valence.restraints;
    }

    /** Covalent radii, shortened for the bond's order and, after Schomaker and Stevenson, for its polarity. */
    private static double length(IBond bond) {
        double order = bond.isInRing() && flat(bond.getBegin()) && flat(bond.getEnd()) ? 1.5 : order(bond);
        return radius(bond.getBegin())
                + radius(bond.getEnd())
                - 0.7 * StrictMath.log10(order)
                - 0.07 * Math.abs(electronegativity(bond.getBegin()) - electronegativity(bond.getEnd()));
    }

    private void addAngles(IAtom centre) {
        List<IAtom> around = structure.getConnectedAtomsList(centre);
        for (int i = 0; i < around.size(); i++) {
            for (IAtom other : around.subList(0, i)) {
                IAtom one = around.get(i);
                if (around.size() > 4) {
                    // The ligands spread out as far as their bonds let them.
                    restraints.add(
                            Restraint.apart(one.getIndex(), other.getIndex(), 1.7 * length(centre.getBond(one))));
                } else if (one.getBond(other) == null) {
                    restraints.add(Restraint.angle(one.getIndex(), centre.getIndex(), other.getIndex(), angle(centre)));
                }
            }
        }
        if (around.size() == 3 && flat(centre)) {
            restraints.add(Restraint.volume(
                    centre.getIndex(),
                    around.get(0).getIndex(),
                    around.get(1).getIndex(),
                    around.get(2).getIndex(),
                    false,
                    v -> v * v));
        }
    }

    private double angle(IAtom centre) {
        if (straight(centre)) {
            return 180;
        } else if (flat(centre)) {
            return 120;
        }
        return centre.getAtomicNumber() == 7 && centre.getBondCount() == 3 && conjugated(centre)
                ? CONJUGATED_AMINE
                : TETRAHEDRAL;
    }

    /** A chain of straight atoms counts as one bond, and an allene's ends are at a right angle. */
    private void addTorsions(IBond bond) {
        IAtom start = straight(bond.getBegin()) ? bond.getEnd() : bond.getBegin();
        IAtom before = start;
        IAtom end = bond.getOther(start);
        int links = 1;
        for (; straight(end) && !straight(start) && !end.equals(start); links++) {
            IAtom next = others(end, before).get(0);
            before = end;
            end = next;
        }
        if (straight(start) || end.equals(start) || start.getBondCount() > 4 || end.getBondCount() > 4) {
            return;
        }
        DoubleUnaryOperator energy = twist(start, end, order(bond) > 1, links);
        for (IAtom a : others(start, bond.getOther(start))) {
            for (IAtom d : others(end, before)) {
                if (!a.equals(d)) {
                    restraints.add(Restraint.torsion(
                            a.getIndex(), start.getIndex(), end.getIndex(), d.getIndex(), false, energy));
                }
            }
        }
    }

    private DoubleUnaryOperator twist(IAtom start, IAtom end, boolean multiple, int links) {
        if (multiple && flat(start) && flat(end)) {
            return links % 2 == 0 ? c -> c * c : c -> 1 - c * c;
        } else if ((flat(start) && conjugated(end) && (flat(end) || end.getBondCount() < 4))
                || (flat(end) && conjugated(start) && start.getBondCount() < 4)) {
            return c -> 0.15 * (1 - c * c);
        } else if (flat(start) || flat(end)) {
            // A bond eclipses the double bond, which the repulsion of the other side favours.
            return c -> 0.005 * (1 - Restraint.square(4 * c * c * c - 3 * c));
        }
        return c -> 0.02 * (1 + 4 * c * c * c - 3 * c);
    }

    private void addStereo(IStereoElement<?, ?> element) {
        if (element instanceof ITetrahedralChirality centre) {
            int[] ligands =
                    Stream.of(centre.getLigands()).mapToInt(structure::indexOf).toArray();
            double sign = centre.getStereo() == ITetrahedralChirality.Stereo.CLOCKWISE ? 1 : -1;
            restraints.add(Restraint.volume(
                    ligands[0],
                    ligands[1],
                    ligands[2],
                    ligands[3],
                    true,
                    v -> 5 * Restraint.square(Math.max(0, 1.5 - sign * v))));
        } else if (element instanceof IDoubleBondStereochemistry sides) {
            IBond axis = sides.getStereoBond();
            IBond[] arms = sides.getBonds();
            int first = arms[0].contains(axis.getBegin()) ? 0 : 1;
            double sign = sides.getStereo() == IDoubleBondStereochemistry.Conformation.TOGETHER ? 1 : -1;
            restraints.add(Restraint.torsion(
                    structure.indexOf(arms[first].getOther(axis.getBegin())),
                    structure.indexOf(axis.getBegin()),
                    structure.indexOf(axis.getEnd()),
                    structure.indexOf(arms[1 - first].getOther(axis.getEnd())),
                    true,
                    c -> 10 * Restraint.square(Math.max(0, 0.5 - sign * c))));
        } else {
            throw new VibratoException(
                    "only tetrahedral centres and double bonds can be built with their stereochemistry; give 3-D coordinates");
        }
    }

    private void addRepulsion() {
        var paths = new AllPairsShortestPaths(structure);
        for (int a = 0; a < structure.getAtomCount(); a++) {
            for (int b = 0; b < a; b++) {
                int bonds = paths.from(a).distanceTo(b);
                if (bonds > 2) {
                    double contact = radius(structure.getAtom(a)) + radius(structure.getAtom(b));
                    restraints.add(Restraint.apart(a, b, contact + (bonds == 3 ? 1.2 : 1.6)));
                }
            }
        }
    }

    private List<IAtom> others(IAtom atom, IAtom excluded) {
        return structure.getConnectedAtomsList(atom).stream()
                .filter(other -> !other.equals(excluded))
                .toList();
    }

    private boolean conjugated(IAtom atom) {
        return structure.getConnectedAtomsList(atom).stream().anyMatch(Valence::flat);
    }

    private static boolean straight(IAtom atom) {
        return atom.getBondCount() == 2 && lonePairs(atom) == 0;
    }

    static boolean flat(IAtom atom) {
        return atom.getBondCount() > 1 && atom.getBondCount() + lonePairs(atom) == 3;
    }

    /** For the main groups. An odd electron takes a place only on an atom with two bonds, as in NO2 but not in CH3. */
    private static int lonePairs(IAtom atom) {
        int group = element(atom).group();
        int electrons = group > 12 ? group - 10 - Objects.requireNonNullElse(atom.getFormalCharge(), 0) : 0;
        for (IBond bond : atom.bonds()) {
            electrons -= order(bond);
        }
        return Math.max(0, electrons + (atom.getBondCount() == 2 ? 1 : 0)) / 2;
    }

    private static int order(IBond bond) {
        return bond.getOrder() == null ? 1 : Math.max(1, bond.getOrder().numeric());
    }

    private static double radius(IAtom atom) {
        return atom.getAtomicNumber() == 1
                ? 0.34
                : Objects.requireNonNullElse(element(atom).covalentRadius(), 1.5);
    }

    private static double electronegativity(IAtom atom) {
        return Objects.requireNonNullElse(element(atom).electronegativity(), 2.0);
    }

    private static Elements element(IAtom atom) {
        return Elements.ofNumber(atom.getAtomicNumber());
    }
}
