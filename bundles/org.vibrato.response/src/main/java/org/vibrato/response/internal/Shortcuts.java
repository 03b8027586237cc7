package org.vibrato.response.internal;

import org.vibrato.response.internal.dft.ExchangeCorrelation;
import org.vibrato.response.internal.dft.GridLevel;
import org.vibrato.response.internal.dft.Quadrature;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.theory.Request;
import org.vibrato.response.internal.theory.ResponsePlan;

/**
 * The approximations that make a larger molecule affordable. Each spends effort where a spectrum shows it. The derivatives
 * are summed on the grid that the user chose; the Hessian is stationary in the response, so a
 * rougher response hardly changes it. docs/builtin.md gives the errors that were measured.
 */
final class Shortcuts {
    /** The tolerance of the SCF. */
    static final double SCF = 1e-8;

    /** The force at which an optimisation ends, in hartree/bohr. It moves a stretch by about 0.03 cm-1. */
    static final double FORCE = 3e-6;

    /** The cutoff of the stored integrals, and of those in the Hessian. */
    static final double INTEGRALS = 1e-11;

    /** The cutoff of the basis functions on the chosen grid. */
    static final double FUNCTIONS = 1e-8;

    /** The cutoff of the integrals in the response, and in the gradient. */
    static final double RESPONSE_INTEGRALS = 1e-9;

    /** That in the higher orders. Schwarz's bound is generous, so a quartic constant changes by about 1e-5. */
    static final double HIGHER_INTEGRALS = 2e-6;

    /** That in a Hessian that only chooses the steps of an optimisation. */
    static final double STEERING_INTEGRALS = 1e-4;

    /** The same in the higher orders. */
    private static final double HIGHER_FUNCTIONS = 1e-6;

    /** The cutoff of the basis functions on the rougher grids. */
    private static final double ROUGH_FUNCTIONS = 1e-5;

    /** A residual of this length leaves about its square as the error of a force constant. */
    private static final double RESIDUAL = 1e-4;

    /** The same for a Hessian that only chooses the steps of an optimisation. */
    private static final double STEERING_RESIDUAL = 2e-2;

    /** The grid of most SCF iterations, and of the kernel in the matrix of the response equations. */
    static final Quadrature SKETCH = new Quadrature(GridLevel.SKETCH, ROUGH_FUNCTIONS);

    /** The grid of the first-order response. */
    static final Quadrature RESPONSE = new Quadrature(GridLevel.COARSE, ROUGH_FUNCTIONS);

    private Shortcuts() {}

    /**
     * Fourth derivatives need the grid most of all, so they keep the chosen one with its cutoff. On a grid between
     * coarse and medium, water's bands would move by 2 cm-1.
     */
    static Hamiltonian higher(Hamiltonian hamiltonian) {
        Hamiltonian screened = hamiltonian.withCutoff(HIGHER_INTEGRALS);
        ExchangeCorrelation functional = screened.functional();
        return functional == null
                ? screened
                : screened.with(new Quadrature(functional.quadrature().level(), HIGHER_FUNCTIONS));
    }

    /** Fourth derivatives have too many equations to iterate, and a laser needs the matrices' excitation energies. */
    static boolean needsMatrix(int order, Request request) {
        return order > 3 || request.frequencies().stream().anyMatch(frequency -> frequency != 0);
    }

    static ResponsePlan plan(Hamiltonian hamiltonian, int order, Request request) {
        Hamiltonian fock = hamiltonian.withCutoff(RESPONSE_INTEGRALS).with(RESPONSE);
        return new ResponsePlan(
                fock, needsMatrix(order, request) ? fock.with(SKETCH) : null, order > 2 ? RESIDUAL / 10 : RESIDUAL);
    }

    static ResponsePlan steeringPlan(Hamiltonian hamiltonian) {
        return new ResponsePlan(hamiltonian.withCutoff(STEERING_INTEGRALS).with(SKETCH), null, STEERING_RESIDUAL);
    }
}
