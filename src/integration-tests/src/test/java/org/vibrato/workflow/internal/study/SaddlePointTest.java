package org.vibrato.workflow.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.engine.Engines;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.symmetry.PointGroup;
import org.vibrato.spectrum.Conformer;

/** It needs an engine, which the workflow's own module does not have. */
class SaddlePointTest {
    /** Ethane has one shape, and symmetry holds an eclipsed start on its barrier. */
    @Test
    void theSearchStepsFromEclipsedToStaggeredEthane() {
        var atoms = new ArrayList<Atom>();
        for (int side : new int[] {1, -1}) {
            atoms.add(Atom.of(6, new Vector3(0, 0, 1.45 * side)));
            for (int k = 0; k < 3; k++) {
                double angle = 2 * Math.PI * k / 3;
                atoms.add(Atom.of(1, new Vector3(1.92 * Math.cos(angle), 1.92 * Math.sin(angle), 2.2 * side)));
            }
        }
        var eclipsed = new Molecule(atoms, 0, 1);
        Engine engine = new Engines().named("builtin");
        DeriveOptions level = DeriveOptions.of("hf", "STO-3G").withRaman(false);

        List<Conformer> found = new ConformerSearch(engine, level, line -> {}).of(eclipsed);

        assertThat(PointGroup.of(engine.optimize(eclipsed, level, line -> {})).name())
                .isEqualTo("D3h");
        assertThat(found).hasSize(1);
        assertThat(PointGroup.of(found.get(0).calculation().molecule()).name()).isEqualTo("D3d");
    }
}
