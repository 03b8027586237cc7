package org.vibrato.cdk.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.graph.Matching;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.vibrato.model.Bonds;
import org.vibrato.model.Molecule;

/** Draws one Lewis structure for a geometry: bonds from distances, orders from valences, and formal charges. */
public final class Bonding {

    private Bonding() {}

    /** The formal charges add up to the total charge. If that is not known, they add up to zero. */
    public static void perceive(IAtomContainer container, Molecule molecule) {
        connect(container, Bonds.neighbours(molecule));
        for (IAtom atom : container.atoms()) {
            atom.setImplicitHydrogenCount(0);
            // Nitrogen and oxygen with a bond too many are onium centres.
            atom.setFormalCharge(
                    (atom.getAtomicNumber() == 7 || atom.getAtomicNumber() == 8)
                                    && freeValence(container, atom, 0) == -1
                            ? 1
                            : 0);
        }
        raiseOrders(container);
        separateCharges(container);
        balance(container, Objects.requireNonNullElse(molecule.charge(), 0));
    }

    private static void connect(IAtomContainer container, List<List<Integer>> neighbours) {
        for (int i = 0; i < neighbours.size(); i++) {
            for (int j : neighbours.get(i)) {
                if (j < i) {
                    container.addBond(j, i, IBond.Order.SINGLE);
                }
            }
        }
    }

    /** A maximum matching among the free valences of bonded atoms gives the multiple bonds. */
    private static void raiseOrders(IAtomContainer container) {
        var owners = new ArrayList<IAtom>();
        for (IAtom atom : container.atoms()) {
            owners.addAll(Collections.nCopies(Math.max(0, Math.min(2, freeValence(container, atom))), atom));
        }
        int[][] graph = owners.stream()
                .map(owner -> IntStream.range(0, owners.size())
                        .filter(v -> !owners.get(v).equals(owner) && container.getBond(owner, owners.get(v)) != null)
                        .toArray())
                .toArray(int[][]::new);
        var all = new BitSet();
        all.set(0, graph.length);
        Matching matching = Matching.withCapacity(graph.length);
        matching.perfect(graph, all);
        for (int v = 0; v < graph.length; v++) {
            if (matching.matched(v) && matching.other(v) > v) {
                raise(container.getBond(owners.get(v), owners.get(matching.other(v))));
            }
        }
    }

    /** A saturated nitrogen between two unsaturated atoms, as in a nitro group, lends its lone pair to one of them. */
    private static void separateCharges(IAtomContainer container) {
        for (IAtom atom : container.atoms()) {
            List<IAtom> open = container.getConnectedAtomsList(atom).stream()
                    .filter(other -> freeValence(container, other) > 0)
                    .toList();
            if (atom.getAtomicNumber() == 7
                    && atom.getFormalCharge() == 0
                    && freeValence(container, atom) == 0
                    && open.size() > 1) {
                atom.setFormalCharge(1);
                raise(container.getBond(atom, open.get(0)));
            }
        }
    }

    /** Puts what is left on unsaturated atoms first: negative charge on the most electronegative, positive on the least. */
    private static void balance(IAtomContainer container, int totalCharge) {
        List<IAtom> atoms = IntStream.range(0, container.getAtomCount())
                .mapToObj(container::getAtom)
                .toList();
        int missing =
                totalCharge - atoms.stream().mapToInt(IAtom::getFormalCharge).sum();
        int sign = Integer.signum(missing);
        for (int i = 0; i < Math.abs(missing); i++) {
            IAtom best = Collections.max(
                    atoms,
                    Comparator.<IAtom, Boolean>comparing(
                                    atom -> freeValence(container, atom, 0) > Math.abs(atom.getFormalCharge()))
                            .thenComparing(atom -> atom.getAtomicNumber() > 1)
                            .thenComparingDouble(atom -> -sign
                                    * Objects.requireNonNullElse(
                                            Elements.ofNumber(atom.getAtomicNumber())
                                                    .electronegativity(),
                                            0.0)));
            best.setFormalCharge(best.getFormalCharge() + sign);
        }
    }

    private static void raise(IBond bond) {
        bond.setOrder(bond.getOrder() == IBond.Order.SINGLE ? IBond.Order.DOUBLE : IBond.Order.TRIPLE);
    }

    private static int freeValence(IAtomContainer container, IAtom atom) {
        return freeValence(container, atom, atom.getFormalCharge());
    }

    private static int freeValence(IAtomContainer container, IAtom atom, int charge) {
        int bonds = container.getConnectedBondsCount(atom);
        int valence =
                switch (atom.getAtomicNumber()) {
                    case 1, 9, 17, 35, 53 -> 1;
                    case 8 -> 2;
                    case 5, 7 -> 3;
                    case 6, 14, 32 -> 4;
                    case 15, 33 -> bonds > 3 ? 5 : 3;
                    case 16, 34 -> bonds > 3 ? 6 : bonds > 2 ? 4 : 2;
                    default -> 0;
                };
        return valence + charge - (int) container.getBondOrderSum(atom);
    }
}
