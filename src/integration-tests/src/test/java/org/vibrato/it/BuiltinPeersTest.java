package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engines;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Elements;
import org.vibrato.model.Molecule;
import org.vibrato.model.PotentialSurface;
import org.vibrato.model.SymmetricTensor;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.basis.BasisSet;
import org.vibrato.response.internal.dispersion.Dispersion;
import org.vibrato.response.internal.scf.AtomicGuess;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.scf.Scf;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.theory.QuasiEnergy;
import org.vibrato.response.internal.theory.Request;
import org.vibrato.response.internal.theory.ResponsePlan;
import org.vibrato.response.internal.work.Workers;

/** The built-in engine beside Psi4 and NWChem, which run from inputs written here. Geometries are in bohr. */
class BuiltinPeersTest {
    private static final String WATER = "O 0.02 -0.05 0.21;H 0.31 1.45 -0.87;H -0.12 -1.38 -0.95";
    private static final String AMINO = "N 0.02 -0.05 0.21;H 0.31 1.49 -0.97;H -0.12 -1.53 -1.05";
    private static final String FLUORIDE = "F 0.1 -0.2 0.2;H 0.5 0.5 1.8";
    private static final String BROMIDE = "Br 0.1 -0.2 0.2;H 0.9 0.8 2.6";

    /** NWChem's own bohr is 7e-8 off, which shows in the covalent radii of dispersion. */
    private static final String GEOMETRY =
            "geometry units au angstrom_to_au " + 1 / Units.ANGSTROM_PER_BOHR + " nocenter noautosym noautoz\n";

    @TempDir
    Path folder;

    private static Molecule molecule(String atoms) {
        return new Molecule(
                Stream.of(atoms.split(";", -1))
                        .map(line -> line.split(" ", 2))
                        .map(words -> Atom.of(
                                Elements.atomicNumber(words[0]).orElseThrow(), Vector3.ofAtom(numbers(words[1]), 0)))
                        .toList(),
                0,
                1);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Calculation builtin(DeriveOptions options, String atoms, PotentialSurface.Depth depth) {
        return new Engines()
                .named("builtin")
                .surface(options, line -> {})
                .at(List.of(molecule(atoms)), depth)
                .get(0);
    }

    private JsonNode psi4(String atoms, String basis, boolean spherical, String task) throws Exception {
        Needs.program("psi4");
        Files.writeString(
                folder.resolve("input.dat"),
                String.format(Locale.ROOT, """
            import json, numpy
            from psi4.driver.procrouting.response.scf_response import cpscf_linear_response
            molecule {
            units bohr
            no_com
            no_reorient
            symmetry c1
            %s
            }
            psi4.set_options(dict(basis='%s', puream=%s, scf_type='pk', e_convergence=1e-12, d_convergence=1e-10, ints_tolerance=1e-16, save_jk=True))
            psi4.set_module_options('cphf', dict(solver_convergence=1e-9))
            def polarizability():
                wfn = energy('scf', return_wfn=True)[1]
                return numpy.array(cpscf_linear_response(wfn, 'DIPOLE_POLARIZABILITIES', conv_tol=1e-11, max_iter=200)[0]).ravel()
            %s
            json.dump(result, open('result.json', 'w'))
            """, atoms.replace(';', '\n'), basis, spherical ? "True" : "False", task));
        Run.process(folder, "psi4").succeeded();
        return Json.parse(Files.readString(folder.resolve("result.json")));
    }

    private String nwchem(String atoms, String rest) throws Exception {
        return nwchem(atoms, "basis spherical\n* library cc-pvdz", rest);
    }

    private String nwchem(String atoms, String basis, String rest) throws Exception {
        Needs.program("nwchem");
        Files.writeString(
                folder.resolve("job.nw"),
                "start job\n" + GEOMETRY + atoms.replace(';', '\n') + "\nend\n" + basis + "\nend\n" + rest);
        return Run.process(
                        folder,
                        "env",
                        "OMPI_ALLOW_RUN_AS_ROOT=1",
                        "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1",
                        "OMPI_MCA_ess_singleton_isolated=1",
                        "OMPI_MCA_orte_tmpdir_base=" + folder,
                        "nwchem",
                        "job.nw")
                .succeeded()
                .out();
    }

    @ParameterizedTest
    @CsvSource({
        WATER + ",cc-pVTZ,true,",
        FLUORIDE + ",cc-pVTZ,false,CARTESIAN",
        "Cl 0.1 0 0.2;H 0.9 -1.1 2.2,6-31G**,false,",
        "Na 0 0.3 0;F 1.5 2.1 2.6,aug-cc-pVDZ,true,",
        "S 0 0 0.1;H 0 1.8 1.9;H 0.2 -1.9 1.7,STO-3G,false,"
    })
    void hartreeFockAgreesWithPsi4(String atoms, String basis, boolean spherical, DeriveOptions.Shells chosen)
            throws Exception {
        JsonNode peer = psi4(
                atoms,
                basis,
                spherical,
                "result = dict(polarizability=list(polarizability()), energy=energy('scf'), hessian=list(numpy.array(hessian('scf')).ravel()))");
        DeriveOptions options = DeriveOptions.of("hf", basis);

        Calculation own =
                builtin(chosen == null ? options : options.withShells(chosen), atoms, PotentialSurface.Depth.HESSIAN);

        assertThat(own.energyHartree().orElseThrow())
                .isCloseTo(peer.get("energy").asDouble(), within(1e-8));
        assertThat(own.hessian().orElseThrow().toRows())
                .containsExactly(Json.numbers(peer.get("hessian")), within(1e-6));
        assertThat(own.polarizability().orElseThrow().toRows())
                .containsExactly(Json.numbers(peer.get("polarizability")), within(1e-6));
    }

    /** Psi4 adds the field times the electrons' position to their energy, as the engine does. */
    @Test
    void theHyperpolarizabilityIsTheSlopeOfPsi4sPolarizability() throws Exception {
        JsonNode slope = psi4(WATER, "cc-pVDZ", true, """
                def at(field):
                    psi4.set_options(dict(perturb_h=True, perturb_with='dipole', perturb_dipole=[0, 0, field]))
                    return polarizability()
                result = list((8 * (at(0.002) - at(-0.002)) - at(0.004) + at(-0.004)) / 0.024)""");
        BasisSet set = BasisSet.named("cc-pVDZ");
        var basis = new Basis(molecule(WATER).atoms(), set);
        Hamiltonian hamiltonian = Hamiltonian.hartreeFock(basis, Workers.quiet(1));

        QuasiEnergy energy = QuasiEnergy.of(
                hamiltonian,
                ResponsePlan.exact(hamiltonian),
                Scf.solve(
                        hamiltonian,
                        hamiltonian,
                        List.of(5),
                        Collections.singletonList(AtomicGuess.density(basis, set)),
                        1e-9),
                new Request(List.of(0.0), List.of(List.of(0, 3))),
                null,
                Symmetry.NONE,
                order -> List.of());

        // Psi4's perturbation is +dipole * field, the opposite of an electric field's.
        assertThat(IntStream.range(0, 9)
                        .mapToDouble(c -> energy.derivatives(
                                        0,
                                        new QuasiEnergy.Field(0, c / 3),
                                        new QuasiEnergy.Field(0, c % 3),
                                        new QuasiEnergy.Field(0, 2))
                                .packed()[0])
                        .toArray())
                .containsExactly(Json.numbers(slope), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "lda,slater vwn_5",
        "blyp,becke88 lyp",
        "pbe,xpbe96 cpbe96",
        "pbe0,pbe0",
        "b3lyp,b3lyp",
        "b3lyp5,vwn_5 0.19 lyp 0.81 HFexch 0.20 slater 0.80 becke88 nonlocal 0.72"
    })
    void functionalsAgreeWithNwchemsFinestGrid(String method, String theirs) throws Exception {
        Matcher peer = Pattern.compile("Total DFT energy =\\s+(\\S+)")
                .matcher(nwchem(
                        WATER,
                        "dft\nxc " + theirs
                                + "\ngrid huge\ntolerances tight\nconvergence energy 1e-9\nend\ntask dft energy\n"));

        assertThat(peer.find()).isTrue();
        assertThat(builtin(DeriveOptions.of(method, "cc-pVDZ").withRaman(false), WATER, PotentialSurface.Depth.ENERGY)
                        .energyHartree()
                        .orElseThrow())
                .isCloseTo(Double.parseDouble(peer.group(1)), within(2e-6));
    }

    private static Calculation openShell(String method, String atoms, int multiplicity) {
        return new Engines()
                .named("builtin")
                .surface(DeriveOptions.of(method, "cc-pVDZ").withRaman(false), line -> {})
                .at(List.of(new Molecule(molecule(atoms).atoms(), 0, multiplicity)), PotentialSurface.Depth.HESSIAN)
                .get(0);
    }

    /** Psi4 has no analytic UHF Hessian, so its gradients are differenced, with five points. */
    @ParameterizedTest
    @CsvSource({AMINO + ",2", "O 0 0.1 0;O 0.3 0.4 2.2,3"})
    void unrestrictedHartreeFockAgreesWithPsi4(String atoms, int multiplicity) throws Exception {
        JsonNode peer = psi4("0 " + multiplicity + ";" + atoms, "cc-pVDZ", true, """
            psi4.set_options(dict(reference='uhf'))
            here = psi4.core.get_active_molecule()
            here.update_geometry()
            start = numpy.array(here.geometry())
            def slope(k, step):
                moved = start.copy()
                moved.flat[k] += step
                here.set_geometry(psi4.core.Matrix.from_array(moved))
                return numpy.array(gradient('scf', molecule=here)).ravel()
            result = dict(energy=energy('scf'), hessian=[x for k in range(start.size)
                for x in (8 * (slope(k, 0.004) - slope(k, -0.004)) - slope(k, 0.008) + slope(k, -0.008)) / 0.048])""");

        Calculation own = openShell("hf", atoms, multiplicity);

        assertThat(own.energyHartree().orElseThrow())
                .isCloseTo(peer.get("energy").asDouble(), within(1e-8));
        assertThat(own.hessian().orElseThrow().toRows())
                .containsExactly(Json.numbers(peer.get("hessian")), within(1e-6));
    }

    @Test
    void unrestrictedB3lypWavenumbersAgreeWithNwchem() throws Exception {
        Path output = Files.writeString(
                folder.resolve("amino.out"),
                nwchem(AMINO, "dft\nxc b3lyp\nmult 2\ngrid xfine\nconvergence density 1e-8\nend\ntask dft freq\n"));
        Calculation peer = new CalculationFiles().read(output);
        Calculation own =
                peer.withHessian(openShell("b3lyp", AMINO, 2).hessian().orElseThrow());

        assertThat(wavenumbers(own)).containsExactly(wavenumbers(peer), within(1.0));
    }

    private static double[] wavenumbers(Calculation calculation) {
        return new HarmonicAnalyzer()
                .analyze(calculation).modes().stream()
                        .mapToDouble(mode -> mode.cm1())
                        .toArray();
    }

    /** NWChem takes each set from its own library. */
    @ParameterizedTest
    @CsvSource({
        BROMIDE + ",def2-SVP,spherical",
        BROMIDE + ",6-31G*,cartesian",
        BROMIDE + ",STO-3G,spherical",
        BROMIDE + ",cc-pVDZ,spherical",
        "K 0 0 0;H 0.4 0.3 4.2,def2-TZVP,spherical",
        "Cu 0 0 0;H 0.4 0.3 2.8,def2-SVP,spherical",
        WATER + ",6-31+G**,cartesian",
        FLUORIDE + ",6-311++G**,spherical"
    })
    void basisSetsAndTheirDefaultShellsAgreeWithNwchem(String atoms, String basis, String shells) throws Exception {
        Matcher peer = Pattern.compile("Total SCF energy =\\s+(\\S+)")
                .matcher(nwchem(
                        atoms,
                        "basis " + shells + "\n* library " + basis,
                        "scf\nthresh 1e-7\ntol2e 1e-14\nend\ntask scf energy\n"));

        assertThat(peer.find()).isTrue();
        assertThat(builtin(DeriveOptions.of("hf", basis).withRaman(false), atoms, PotentialSurface.Depth.ENERGY)
                        .energyHartree()
                        .orElseThrow())
                .isCloseTo(Double.parseDouble(peer.group(1)), within(1e-8));
    }

    /**
     * One atom of each element, on a warped lattice. Dispersion does not depend on the electrons, so NWChem gets only
     * two, and need not converge them. Before version 7.2 its gradient of the correction is faulty, so its energies are differenced instead.
     */
    @ParameterizedTest
    @CsvSource({"hf,hfexch,36", "blyp,becke88 lyp,6", "pbe,xpbe96 cpbe96,6", "pbe0,pbe0,6", "b3lyp,b3lyp,6"})
    void dispersionAgreesWithNwchem(String method, String theirs, int count) throws Exception {
        double step = 0.002;
        double[] direction = new Random(3).doubles(3L * count, -1, 1).toArray();
        String tasks = IntStream.of(0, 1, -1, 2, -2)
                .mapToObj(k -> GEOMETRY + lattice(direction, k * step).replace(';', '\n') + "\nend\ntask dft energy\n")
                .collect(Collectors.joining());
        double[] peer = Pattern.compile("Dispersion correction =\\s+(\\S+)")
                .matcher(nwchem(
                        lattice(direction, 0),
                        IntStream.rangeClosed(1, count)
                                .mapToObj(z -> "\n" + Elements.symbol(z) + " s\n1 1")
                                .collect(Collectors.joining("", "basis", "")),
                        "charge " + (count * (count + 1) / 2 - 2) + "\ndft\nxc " + theirs
                                + "\ndisp vdw 4\ngrid xcoarse\nvectors input hcore\nconvergence energy 1e-2 density 1e3 gradient 1e3\nend\n"
                                + tasks))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .toArray();

        List<SymmetricTensor> own =
                Dispersion.forMethod(method).orElseThrow().derivatives(molecule(lattice(direction, 0)), 1);

        assertThat(own.get(0).packed()[0]).isCloseTo(peer[0], withinPercentage(1e-4));
        assertThat(own.get(1).contract(direction).packed()[0])
                .isCloseTo((8 * (peer[1] - peer[2]) - peer[3] + peer[4]) / (12 * step), withinPercentage(1e-3));
    }

    /** H, He, Li and so on, 5 bohr apart and then moved by 1 + shift times the direction. */
    private static String lattice(double[] direction, double shift) {
        return IntStream.range(0, direction.length / 3)
                .mapToObj(i -> {
                    Vector3 at = new Vector3(i % 3, Math.floorDiv(i, 3) % 3, Math.floorDiv(i, 9))
                            .times(5)
                            .plus(Vector3.ofAtom(direction, i).times(1 + shift));
                    return Elements.symbol(i + 1) + " " + at.x() + " " + at.y() + " " + at.z();
                })
                .collect(Collectors.joining(";"));
    }

    @Test
    void theNwchemEngineTakesTheSameNameForDispersionAndWarnsOfAnOldVersion() {
        Needs.program("nwchem");
        DeriveOptions options = DeriveOptions.of("HF-D3(BJ)", "STO-3G")
                .withRaman(false)
                .withOrder(2)
                .withOptimization(true);
        Molecule hydrogen = molecule("H 0 0 0;H 0 0 1.35");

        Calculation peer = new Engines().named("nwchem").derive(hydrogen, options.withWorkFolder(folder), line -> {});
        Calculation own = new Engines().named("builtin").derive(hydrogen, options, line -> {});

        assertThat(own.energyHartree().orElseThrow())
                .isCloseTo(peer.energyHartree().orElseThrow(), within(1e-7));
        assertThat(peer.warnings().toString().contains("dispersion"))
                .isEqualTo(peer.provenance().program().startsWith("NWChem 7.0"));
    }

    /** NWChem prints four decimals. At this wavelength the tensor is 0.1 from the static one. */
    @ParameterizedTest
    @CsvSource({"hf,hfexch", "b3lyp,b3lyp"})
    void polarizabilitiesAtALaserAgreeWithNwchem(String method, String theirs) throws Exception {
        Matcher peer = Pattern.compile(
                        "Linear Response polarizability.*?\\n X(.*?)\\n Y(.*?)\\n Z(.*?)\\n", Pattern.DOTALL)
                .matcher(
                        nwchem(
                                WATER,
                                "dft\nxc " + theirs
                                        + "\ngrid fine\nconvergence energy 1e-10 density 1e-8\nend\nset cphf:thresh 1e-7\nproperty\nresponse 1 0.1\nend\ntask dft property\n"));
        DeriveOptions options = DeriveOptions.of(method, "cc-pVDZ").withLaser(1e7 / (0.1 * Units.CM1_PER_HARTREE));

        assertThat(peer.find()).isTrue();
        assertThat(builtin(options, WATER, PotentialSurface.Depth.ENERGY)
                        .polarizability()
                        .orElseThrow()
                        .toRows())
                .containsExactly(numbers(peer.group(1) + peer.group(2) + peer.group(3)), within(2e-4));
    }
}
