package org.vibrato.engine.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.model.AnharmonicField;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.SemiDiagonalField;

/** The 2M displacements along the M normal modes, which give a semi-diagonal field. */
final class ModeStencil implements Stencil {
    private final Calculation reference;
    private final double step;
    private final Matrix modes;

    /** The step is in amu^1/2 bohr. */
    ModeStencil(Calculation reference, double step) {
        this.reference = reference;
        this.step = step;
        modes = new HarmonicAnalyzer().analyze(reference).displacements();
    }

    @Override
    public List<Point> points() {
        return IntStream.range(0, modes.columns())
                .boxed()
                .flatMap(mode -> Stencil.bothWays(
                        "mode-" + (mode + 1),
                        Matrix.ofRows(modes.rows(), 1, modes.column(mode)).times(step)))
                .toList();
    }

    @Override
    public AnharmonicField assemble(List<Calculation> results) {
        return new SemiDiagonalField(
                modes,
                Stencil.differences(reference, results, step, Calculation::hessian),
                Stencil.differences(reference, results, step, Calculation::dipoleDerivatives));
    }
}
