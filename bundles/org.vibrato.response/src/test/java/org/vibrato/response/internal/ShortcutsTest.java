package org.vibrato.response.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.model.Molecule;
import org.vibrato.response.internal.dft.GridLevel;
import org.vibrato.response.internal.energy.Orbitals;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.symmetry.GroupAverage;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.theory.QuasiEnergy;
import org.vibrato.response.internal.theory.Request;
import org.vibrato.response.internal.theory.ResponsePlan;
import org.vibrato.response.internal.work.Role;
import org.vibrato.response.internal.work.Workers;

/** The short way to the higher orders beside the open-ended theory, which has other algebra. */
class ShortcutsTest {
    private static final QuasiEnergy.Field DIPOLE = new QuasiEnergy.Field(0, 1);

    private static QuasiEnergy derivatives(Theory theory, Molecule molecule, Spectroscopy wanted) {
        return GroundState.of(theory, molecule, Workers.quiet(2), List.of()).derivatives(wanted);
    }

    static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of("hf", "STO-3G", Samples.PEROXIDE, 4),
                Arguments.of("hf-d3bj", "cc-pVDZ", Samples.WATER, 4),
                Arguments.of("hf", "6-31G*", Samples.AMINO, 4),
                Arguments.of("hf", "6-31G*", Samples.AMINO, 3),
                Arguments.of("hf", "cc-pVTZ", Samples.HYDROGEN_CATION, 4));
    }

    /** Without a grid only screening is left, and 1e-5 is 0.1 cm-1 in a quartic constant of a hydrogen atom's bend. */
    @ParameterizedTest(name = "{0}/{1} to order {3}")
    @MethodSource("cases")
    void hartreeFockDerivativesAreTheExactOnes(String method, String basis, Molecule molecule, int highest) {
        Theory theory = Samples.theory(method, basis);
        var wanted = new Spectroscopy(highest, highest - 1, OptionalDouble.empty());
        QuasiEnergy exact = derivatives(theory, molecule, wanted);
        QuasiEnergy shortened = derivatives(theory.withShortcuts(), molecule, wanted);

        assertThat(shortened.shortened()).isTrue();
        for (int order = 1; order <= highest; order++) {
            assertThat(shortened.derivatives(order).packed())
                    .as("order %d", order)
                    .containsExactly(exact.derivatives(order).packed(), within(1e-5));
            assertThat(shortened.derivatives(order - 1, DIPOLE).packed())
                    .as("order %d of the dipole", order - 1)
                    .containsExactly(exact.derivatives(order - 1, DIPOLE).packed(), within(1e-5));
        }
    }

    static Stream<Arguments> functionalCases() {
        return Stream.of(
                Arguments.of(Samples.PEROXIDE, 4), Arguments.of(Samples.AMINO, 4), Arguments.of(Samples.WATER, 3));
    }

    /** With the response solved exactly, the short way is other algebra for the same numbers. */
    @ParameterizedTest
    @MethodSource("functionalCases")
    void theShortWayIsExactForAFunctionalToo(Molecule molecule, int highest) {
        Theory theory = Samples.theory("b3lyp", "STO-3G");
        GroundState state = GroundState.of(theory, molecule, Workers.quiet(2), List.of());
        var wanted = new Spectroscopy(highest, highest - 1, OptionalDouble.empty());
        List<Request> requests = wanted.requests(false);
        Hamiltonian hamiltonian = state.hamiltonian();
        List<Orbitals> orbitals = state.orbitals();
        ResponsePlan plan = ResponsePlan.exact(hamiltonian);

        QuasiEnergy exact =
                QuasiEnergy.of(hamiltonian, plan, orbitals, wanted.request(), null, Symmetry.NONE, order -> List.of());
        QuasiEnergy shortened = QuasiEnergy.of(
                hamiltonian,
                plan,
                orbitals,
                requests.get(0),
                new QuasiEnergy.Higher(requests.get(1), hamiltonian),
                Symmetry.NONE,
                order -> List.of());

        for (int order = 3; order <= highest; order++) {
            assertThat(shortened.derivatives(order).packed())
                    .containsExactly(exact.derivatives(order).packed(), within(1e-6));
            assertThat(shortened.derivatives(order - 1, DIPOLE).packed())
                    .containsExactly(exact.derivatives(order - 1, DIPOLE).packed(), within(1e-6));
        }
    }

    /** The Hessian is stationary in the response, so the rougher grid of that leaves it within 1e-6. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void theHessianStaysThatOfTheChosenGrid(double laser) {
        Theory theory = Samples.theory("b3lyp", "STO-3G").withGrid(GridLevel.MEDIUM);
        var wanted = new Spectroscopy(2, 1, OptionalDouble.of(laser));
        QuasiEnergy exact = derivatives(theory, Samples.FLUORIDE, wanted);
        QuasiEnergy shortened = derivatives(theory.withShortcuts(), Samples.FLUORIDE, wanted);
        QuasiEnergy.Field[] fields = {
            new QuasiEnergy.Field(laser == 0 ? 0 : 1, 2), new QuasiEnergy.Field(laser == 0 ? 0 : 2, 2)
        };

        assertThat(shortened.energy()).isCloseTo(exact.energy(), within(1e-8));
        assertThat(shortened.derivatives(2).packed())
                .containsExactly(exact.derivatives(2).packed(), within(1e-6));
        // Derivatives of the polarizability, which are about 3, are linear in the error of the response.
        assertThat(shortened.derivatives(1, fields).packed())
                .containsExactly(exact.derivatives(1, fields).packed(), within(3e-3));
    }

    static Stream<Arguments> symmetricCases() {
        Molecule upright = Samples.of("H 0 1.43 -1.1", "O 0 0 0", "H 0 -1.43 -1.1");
        return Stream.of(
                Arguments.of("hf", "6-31G*", Samples.METHANE, 24),
                Arguments.of(
                        "hf",
                        "cc-pVDZ",
                        Samples.of("H 1.3 0.2 0.2", "H 0.2 1.3 0.2", "H 0.2 0.2 1.3", "N -0.4 -0.4 -0.4"),
                        6),
                Arguments.of("lda", "STO-3G", new Molecule(upright.atoms(), 1, 2), 4));
    }

    /** The grid of the last case has the molecule's symmetry, so that it too must give the same sums. */
    @ParameterizedTest(name = "{0}/{1}")
    @MethodSource("symmetricCases")
    void skeletonSumsGiveTheWholeOnes(String method, String basis, Molecule molecule, int operations) {
        GroundState state =
                GroundState.of(Samples.theory(method, basis).withShortcuts(), molecule, Workers.quiet(2), List.of());
        var wanted = new Spectroscopy(4, 3, OptionalDouble.of(0));
        Symmetry symmetry = Symmetry.of(molecule);
        QuasiEnergy whole = state.derivatives(wanted);
        QuasiEnergy skeleton = state.derivatives(wanted, symmetry, Role.alone());

        assertThat(GroupAverage.of(
                                symmetry,
                                state.hamiltonian().basis(),
                                state.hamiltonian().core(),
                                state.orbitals())
                        .symmetry()
                        .operations())
                .hasSize(operations);
        for (int order = 2; order <= 4; order++) {
            assertThat(skeleton.derivatives(order).packed())
                    .containsExactly(whole.derivatives(order).packed(), within(1e-5));
            assertThat(skeleton.derivatives(order - 1, DIPOLE).packed())
                    .containsExactly(whole.derivatives(order - 1, DIPOLE).packed(), within(1e-5));
        }
        assertThat(skeleton.derivatives(1, DIPOLE, DIPOLE).packed())
                .containsExactly(whole.derivatives(1, DIPOLE, DIPOLE).packed(), within(1e-5));
    }

    /** A threefold axis along z does not keep the grid, and so the response does not have it. */
    @Test
    void anAxisThatTurnsTheGridLeavesTheHessianAsItIs() {
        double y = 1.8 * Math.sqrt(3) / 2;
        Molecule ammonia = Samples.of("N 0 0 0.7", "H 1.8 0 0", "H -0.9 " + y + " 0", "H -0.9 " + -y + " 0");
        GroundState state =
                GroundState.of(Samples.theory("lda", "STO-3G").withShortcuts(), ammonia, Workers.quiet(2), List.of());
        var wanted = new Spectroscopy(2, 1, OptionalDouble.empty());

        Symmetry used = new Job(state.theory(), DeriveOptions.of("lda", "STO-3G"), line -> {}).symmetry(ammonia);

        QuasiEnergy skeleton = state.derivatives(wanted, used, Role.alone());

        assertThat(used.operations()).as("one of the three mirror planes").hasSize(2);
        assertThat(skeleton.derivatives(2).packed())
                .containsExactly(state.derivatives(wanted).derivatives(2).packed(), within(1e-6));
    }

    /** Direct integrals stand in when the heap is too small for the stored ones. */
    @Test
    void integralsThatAreNotStoredGiveTheSameHessian() {
        Theory theory = Samples.theory("hf", "6-31G*");
        GroundState state = GroundState.of(theory, Samples.AMINO, Workers.quiet(2), List.of());
        Hamiltonian stored = state.hamiltonian();
        var direct = new Hamiltonian(
                stored.basis(), stored.core(), stored.repulsion().direct(), null, stored.workers());

        assertThat(QuasiEnergy.of(
                                direct,
                                new ResponsePlan(direct, null, 1e-6),
                                state.orbitals(),
                                Request.geometric(2),
                                null,
                                Symmetry.NONE,
                                order -> List.of())
                        .derivatives(2)
                        .packed())
                .containsExactly(state.geometric(2).derivatives(2).packed(), within(1e-8));
    }
}
