package org.vibrato.it;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Provenance;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.NormalMode;

/** Other programs' ways with the rigid motions, to reproduce what they print. */
final class Projections {
    private Projections() {}

    /** Projects the rigid motions out of the Cartesian Hessian, as NWChem and Dalton do. */
    static Calculation beforeMassWeighting(Calculation calculation) {
        List<Atom> atoms = calculation.molecule().atoms();
        Matrix internal = Matrix.of(3 * atoms.size(), 6, (c, motion) -> {
                    Vector3 axis = Vector3.ofAtom(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, motion % 3);
                    return (motion < 3 ? axis : axis.cross(atoms.get(c / 3).positionBohr())).get(c % 3);
                })
                .orthogonalComplement();
        return calculation.withHessian(
                calculation.hessian().orElseThrow().inBasis(internal.times(internal.transpose())));
    }

    /** Projects nothing, as GAMESS does: an extra frozen atom turns the projection off, and the six lowest modes go. */
    static List<NormalMode> none(Calculation calculation) {
        int size = calculation.molecule().coordinateCount();
        var atoms = new ArrayList<>(calculation.molecule().atoms());
        atoms.add(Atom.of(2, new Vector3(99, 0, 0)));
        BiFunction<Matrix, Integer, Matrix> padded = (old, more) ->
                Matrix.of(size + 3, old.columns() + more, (i, j) -> i < size && j < old.columns() ? old.get(i, j) : 0);
        List<NormalMode> modes = new HarmonicAnalyzer()
                .analyze(Calculation.of(calculation.molecule().withAtoms(atoms), Provenance.UNKNOWN)
                        .withHessian(padded.apply(calculation.hessian().orElseThrow(), 3))
                        .withDipoleDerivatives(
                                padded.apply(calculation.dipoleDerivatives().orElseThrow(), 0))
                        .withPolarizabilityDerivatives(padded.apply(
                                calculation.polarizabilityDerivatives().orElseThrow(), 0))
                        .withFrozenAtoms(List.of(atoms.size())))
                .modes();
        return modes.subList(6, size);
    }
}
