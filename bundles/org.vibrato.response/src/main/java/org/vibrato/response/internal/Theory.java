package org.vibrato.response.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.MethodName;
import org.vibrato.model.LevelOfTheory;
import org.vibrato.model.Molecule;
import org.vibrato.model.OptionName;
import org.vibrato.model.SymmetricTensor;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.basis.BasisSet;
import org.vibrato.response.internal.dft.ExchangeCorrelation;
import org.vibrato.response.internal.dft.Functional;
import org.vibrato.response.internal.dft.GridLevel;
import org.vibrato.response.internal.dft.Quadrature;
import org.vibrato.response.internal.dispersion.Dispersion;
import org.vibrato.response.internal.energy.Core;
import org.vibrato.response.internal.repulsion.Repulsion;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.work.Workers;

/**
 * A level of theory.
 *
 * @param functional null for Hartree-Fock
 * @param dispersion null for none
 * @param exact whether every order is the exact derivative of one energy, without any {@link Shortcuts}
 */
record Theory(
        @Nullable Functional functional,
        GridLevel grid,
        BasisSet basisSet,
        @Nullable Dispersion dispersion,
        boolean exact) {
    /** Basis functions below this add nothing to the sums on a grid. */
    private static final double EXACT_FUNCTIONS = 1e-12;

    private static final double EXACT_SCF = 1e-9;

    static Theory of(DeriveOptions options) {
        List<String> functionals = names(List.of(Functional.values()));
        MethodName name = MethodName.parse(options.method());
        String method = name.base().toLowerCase(Locale.ROOT);
        boolean hartreeFock = List.of("hf", "rhf", "scf").contains(method);
        if (!hartreeFock && !functionals.contains(method)) {
            throw new VibratoException((method.isEmpty()
                            ? OptionName.of("method") + " is missing"
                            : "the built-in engine has no method '" + options.method() + "'")
                    + "; choose from: hf, " + String.join(", ", functionals) + "; add -d3bj for dispersion");
        }
        if (options.basis().isEmpty()) {
            throw new VibratoException(
                    OptionName.of("basis") + " is missing; name a set such as cc-pVDZ, or a basis file");
        }
        String grid = options.grid().orElse("fine").toLowerCase(Locale.ROOT);
        if (hartreeFock && options.grid().isPresent()) {
            throw new VibratoException("Hartree-Fock theory has no grid; leave out " + OptionName.of("grid"));
        }
        if (!names(GridLevel.OFFERED).contains(grid)) {
            throw new VibratoException("the built-in engine has no grid '" + grid + "'; choose from: "
                    + String.join(", ", names(GridLevel.OFFERED)));
        }
        BasisSet set = BasisSet.named(options.basis());
        String dispersionMethod = hartreeFock ? "hf" : method;
        return new Theory(
                hartreeFock ? null : Functional.valueOf(method.toUpperCase(Locale.ROOT)),
                GridLevel.valueOf(grid.toUpperCase(Locale.ROOT)),
                options.shells()
                        .map(kind -> set.withSpherical(kind == DeriveOptions.Shells.SPHERICAL))
                        .orElse(set),
                name.d3bj() ? dispersionFor(dispersionMethod) : null,
                true);
    }

    private static Dispersion dispersionFor(String method) {
        return Dispersion.forMethod(method)
                .orElseThrow(() -> new VibratoException("D3(BJ) dispersion has no published parameters for " + method
                        + "; leave it out, or choose another functional"));
    }

    private static List<String> names(List<? extends Enum<?>> choices) {
        return choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    Theory withGrid(GridLevel other) {
        return new Theory(functional, other, basisSet, dispersion, exact);
    }

    Theory withShortcuts() {
        return new Theory(functional, grid, basisSet, dispersion, false);
    }

    String method() {
        return new MethodName(functional == null ? "HF" : functional.name(), dispersion != null).toString();
    }

    /** The Cartesian derivatives, from order 0 on, of what is added to the electronic energy; empty if nothing is. */
    List<SymmetricTensor> correction(Molecule molecule, int order) {
        return dispersion == null ? List.of() : dispersion.derivatives(molecule, order);
    }

    LevelOfTheory level() {
        return new LevelOfTheory(
                "builtin",
                method(),
                basisSet.name(),
                basisSet.spherical() ? LevelOfTheory.Shells.SPHERICAL : LevelOfTheory.Shells.CARTESIAN,
                functional == null ? null : grid.name().toLowerCase(Locale.ROOT));
    }

    /** What a result depends on beside the method and the name of the basis set. */
    String details() {
        return (basisSet.spherical() ? "spherical" : "Cartesian") + " shells"
                + (functional == null ? "" : ", " + grid.name().toLowerCase(Locale.ROOT) + " grid")
                + (exact
                        ? ""
                        : ", with screening" + (functional == null ? "" : " and a coarser grid for the response"));
    }

    Hamiltonian at(Molecule molecule, Workers workers) {
        var basis = new Basis(molecule.atoms(), basisSet);
        return new Hamiltonian(
                basis,
                new Core(basis, workers),
                new Repulsion(basis, functional == null ? 1 : functional.exactExchange(), integralCutoff(), workers),
                functional == null
                        ? null
                        : new ExchangeCorrelation(
                                basis,
                                functional,
                                new Quadrature(grid, exact ? EXACT_FUNCTIONS : Shortcuts.FUNCTIONS),
                                workers),
                workers);
    }

    double scfTolerance() {
        return exact ? EXACT_SCF : Shortcuts.SCF;
    }

    double integralCutoff() {
        return exact ? Hamiltonian.ROUNDING : Shortcuts.INTEGRALS;
    }
}
