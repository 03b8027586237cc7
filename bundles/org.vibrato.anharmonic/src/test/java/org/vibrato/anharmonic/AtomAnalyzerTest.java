package org.vibrato.anharmonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vibrato.model.Atom;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.AtomValues;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;
import org.vibrato.model.result.VibrationalState;

/** Three modes on two atoms, with shares and shifts that can be summed by hand. */
class AtomAnalyzerTest {
    private static final Molecule PAIR =
            new Molecule(List.of(new Atom(1, 1, Vector3.ZERO), new Atom(2, 4, new Vector3(0, 0, 1))), 0, 2);
    private static final double[] FIRST_ATOMS_SHARE = {1, 0.25, 0.5};
    private static final double[] SHIFT = {-10, 40, 40};

    private static AnharmonicResult result(double... cm1) {
        var modes = new ArrayList<NormalMode>();
        var bands = new ArrayList<Band>();
        for (int i = 0; i < 3; i++) {
            List<Vector3> motion = List.of(
                    new Vector3(Math.sqrt(FIRST_ATOMS_SHARE[i]), 0, 0),
                    new Vector3(0, Math.sqrt((1 - FIRST_ATOMS_SHARE[i]) / 4), 0));
            modes.add(new NormalMode(i + 1, cm1[i], motion, null, null, null));
            bands.add(new Band(
                    VibrationalState.of(i + 1),
                    null,
                    cm1[i],
                    cm1[i] + SHIFT[i],
                    0,
                    null,
                    null,
                    null,
                    null,
                    List.of(),
                    false));
        }
        return new AnharmonicResult(
                new HarmonicResult(PAIR, modes, List.of()),
                AnharmonicModel.GVPT2,
                bands,
                Matrix.ofLowerTriangle(3, 99, -8, 99, 4, -16, 99),
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                List.of());
    }

    private static void assertValues(AtomValues values, double first, double second) {
        assertThat(values.values().stream().mapToDouble(x -> x).toArray())
                .containsExactly(new double[] {first, second}, within(1e-9));
    }

    @Test
    void followsTheDefinitions() {
        AnharmonicResult result = result(1000, 2000, 4000);
        assertValues(new AtomAnalyzer().anharmonicity(result), (1 + 0.25 * 2 + 0.5) / 1.75, (0.75 * 2 + 0.5) / 1.25);
        assertValues(new AtomAnalyzer().anharmonicity(result, 2), 10, 30);
        assertValues(new AtomAnalyzer().coupling(result, 2), 8 + 0.5 * 16, 0.5 * 16);
    }

    @Test
    void sumsOverADegenerateSet() {
        AnharmonicResult result = result(1000, 2000, 2000);
        assertValues(new AtomAnalyzer().anharmonicity(result, 3), 0.75 * 40, 1.25 * 40);
        assertValues(new AtomAnalyzer().coupling(result, 1), 0.75 * 2, 1.25 * 2);
    }
}
