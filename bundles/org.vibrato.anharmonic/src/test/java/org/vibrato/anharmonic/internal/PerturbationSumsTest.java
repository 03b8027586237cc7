package org.vibrato.anharmonic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;

class PerturbationSumsTest {
    @Property(tries = 12, seed = "2016", shrinking = ShrinkingMode.OFF)
    void energiesAndMomentsEqualBruteForceSums(@ForAll long seed, @ForAll @IntRange(min = 3, max = 4) int size) {
        RandomField random = RandomField.of(seed, size);
        ReducedField field = random.reduced();
        var expected = new BruteForce(random);
        AnharmonicResult result = random.solve(AnharmonicModel.VPT2, Optional.empty());
        var cubic = new CubicTransformation(field, List.of());
        var hamiltonian = new SecondOrderHamiltonian(field, cubic);
        var close = new CloseFundamentals(field.omega(), hamiltonian, AnharmonicModel.VPT2);

        assertThat(result.bands()).hasSize(size * (size + 3) / 2);
        assertThat(result.zeroPointEnergyCm1()).isCloseTo(expected.zeroPointEnergyCm1(), within(1e-8));
        for (Band band : result.bands()) {
            assertThat(band.cm1()).as("energy of %s", band.state()).isCloseTo(expected.cm1(band.state()), within(1e-8));
            double debyeSquared = 0;
            for (int axis = 0; axis < 3; axis++) {
                double moment = expected.moment(band.state(), axis);
                assertThat(new TransitionMoments(field.dipole().get(axis), cubic, hamiltonian, close).to(band.state()))
                        .as("moment %d of %s", axis, band.state())
                        .isCloseTo(moment, within(1e-10));
                debyeSquared += Math.pow(2.541746 * moment, 2);
            }
            assertThat(band.irKmMol()).isCloseTo(2.50664 * band.cm1() * debyeSquared, withinPercentage(1e-3));
        }
    }
}
