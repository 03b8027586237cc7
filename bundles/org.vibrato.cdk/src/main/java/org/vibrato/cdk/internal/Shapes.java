package org.vibrato.cdk.internal;

import java.util.List;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.interfaces.ITetrahedralChirality;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.stereo.StereoElementFactory;
import org.vibrato.model.Molecule;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;

/** Builds a molecule again from many random starts, which turns its single bonds and bends its rings in different ways. */
public final class Shapes {
    /** Each flexible bond doubles the number of starts, up to the most. */
    private static final int STARTS_OF_RIGID = 16;

    private static final int MOST_STARTS = 256;

    private Shapes() {}

    /** By rising strain, with repeats. Every centre and double bond keeps its stereochemistry, also one that was left open. */
    public static List<Molecule> of(Molecule molecule) {
        IAtomContainer structure = SilentChemObjectBuilder.getInstance().newAtomContainer();
        Structures.addAtoms(structure, molecule);
        Bonding.perceive(structure, molecule);
        Cycles.markRingAtomsAndBonds(structure);
        int flexible = 0;
        for (IBond bond : structure.bonds()) {
            flexible += isFlexible(bond) ? 1 : 0;
        }
        if (flexible == 0) {
            return List.of();
        }
        for (IStereoElement<?, ?> element :
                StereoElementFactory.using3DCoordinates(structure).createAll()) {
            if (element instanceof ITetrahedralChirality || element instanceof IDoubleBondStereochemistry) {
                structure.addStereoElement(element);
            }
        }
        structure.atoms().forEach(atom -> atom.setPoint3d(null));
        return Embedding.all(structure, (int) Math.min(MOST_STARTS, STARTS_OF_RIGID * Math.pow(2, flexible))).stream()
                .map(x -> molecule.withPositionsBohr(atom -> {
                    int at = Restraint.AXES * atom;
                    return new Vector3(x[at], x[at + 1], x[at + 2]).times(1 / Units.ANGSTROM_PER_BOHR);
                }))
                .toList();
    }

    private static boolean isFlexible(IBond bond) {
        boolean inFlatRing = bond.isInRing() && Valence.flat(bond.getBegin()) && Valence.flat(bond.getEnd());
        return bond.getOrder() == IBond.Order.SINGLE && !inFlatRing && turns(bond.getBegin()) && turns(bond.getEnd());
    }

    /** A single atom or a methyl group looks the same after a turn. */
    private static boolean turns(IAtom atom) {
        int hydrogens = 0;
        for (IBond bond : atom.bonds()) {
            hydrogens += bond.getOther(atom).getAtomicNumber() == 1 ? 1 : 0;
        }
        return atom.getBondCount() > 1 && hydrogens < 3;
    }
}
