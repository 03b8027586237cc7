package org.vibrato.io.internal.gaussian;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Vector3;

/** Reads Gaussian's formatted checkpoint files. */
@Component
public final class FchkReader implements CalculationReader {
    private static final Pattern FIRST_SECTION = Pattern.compile("^Number of atoms\\s+I\\s+\\d", Pattern.MULTILINE);

    private static final String ELEMENTS = "Atomic numbers";
    private static final String COORDINATES = "Current cartesian coordinates";
    private static final String MASSES = "Real atomic weights";
    private static final String ANALYSIS_MASSES = "Vib-AtMass";
    private static final String CHARGE = "Charge";
    private static final String MULTIPLICITY = "Multiplicity";
    private static final String GRADIENT = "Cartesian Gradient";
    private static final String HESSIAN = "Cartesian Force Constants";
    private static final String DIPOLE = "Dipole Derivatives";
    private static final String POLARIZABILITY = "Polarizability Derivatives";
    private static final String HIGHER_ENERGY = "Cartesian 3rd/4th derivatives";
    private static final String HIGHER_DIPOLE = "Dipole Derivatives num derivs";
    private static final String DISPLACEMENTS = "Anharmonic displacements";
    private static final String MODES = "Vib-Modes";
    private static final Set<String> WANTED = Set.of(
            ELEMENTS,
            COORDINATES,
            MASSES,
            ANALYSIS_MASSES,
            CHARGE,
            MULTIPLICITY,
            GRADIENT,
            HESSIAN,
            DIPOLE,
            POLARIZABILITY,
            HIGHER_ENERGY,
            HIGHER_DIPOLE,
            DISPLACEMENTS,
            MODES);

    public FchkReader() {}

    @Override
    public String formatName() {
        return "Gaussian fchk";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("Number of atoms") && FIRST_SECTION.matcher(head).find();
    }

    @Override
    public Calculation read(Source source) throws IOException {
        var sections = new FchkSections(source, WANTED);
        Molecule molecule = molecule(sections);
        int size = molecule.coordinateCount();
        Calculation calculation = Calculation.of(molecule, provenance(sections.titleLines(), source))
                .withGradient(perCoordinate(sections, GRADIENT, size, 1))
                .withHessian(sections.find(HESSIAN, triangle(size))
                        .map(values -> Matrix.ofLowerTriangle(size, values))
                        .orElse(null))
                .withDipoleDerivatives(perCoordinate(sections, DIPOLE, size, 3))
                .withPolarizabilityDerivatives(perCoordinate(sections, POLARIZABILITY, size, 6));
        if (!sections.has(HESSIAN) && jobWords(sections.titleLines()).get(0).equalsIgnoreCase("Freq")) {
            throw sections.error("this frequency job has no '" + HESSIAN + "': the file is truncated, or the job died");
        }
        return sections.has(HIGHER_ENERGY) ? withField(calculation, sections) : calculation;
    }

    private static Molecule molecule(FchkSections sections) {
        double[] elements = sections.find(ELEMENTS).orElseThrow(() -> sections.missing(ELEMENTS));
        double[] coordinates = sections.require(COORDINATES, 3L * elements.length);
        // Freq=ReadIsotopes changes only the masses of the analysis.
        Optional<double[]> masses = sections.find(ANALYSIS_MASSES)
                .filter(values -> values.length == elements.length)
                .or(() -> sections.find(MASSES, elements.length));
        var atoms = new ArrayList<Atom>();
        for (int i = 0; i < elements.length; i++) {
            Vector3 position = Vector3.ofAtom(coordinates, i);
            atoms.add(
                    masses.isPresent()
                            ? new Atom((int) elements[i], masses.get()[i], position)
                            : Atom.of((int) elements[i], position));
        }
        return new Molecule(atoms, integer(sections, CHARGE), integer(sections, MULTIPLICITY));
    }

    private static Provenance provenance(List<String> titleLines, Source source) {
        String title = titleLines.size() == 2 && !titleLines.get(0).isBlank()
                ? titleLines.get(0).strip()
                : null;
        List<String> job = jobWords(titleLines);
        return new Provenance(
                title,
                "Gaussian fchk",
                job.size() > 1 ? job.get(1) : null,
                job.size() > 2 ? job.get(2) : null,
                source.fileName(),
                null);
    }

    private static List<String> jobWords(List<String> titleLines) {
        return List.of((titleLines.isEmpty() ? "" : titleLines.get(titleLines.size() - 1))
                .strip()
                .split("\\s+", 3));
    }

    private static Calculation withField(Calculation calculation, FchkSections sections) {
        Molecule molecule = calculation.molecule();
        int size = molecule.coordinateCount();
        double[] vectors = sections.find(DISPLACEMENTS)
                .or(() -> sections.find(MODES))
                .orElseThrow(() -> sections.error("there are third and fourth derivatives but no '" + MODES
                        + "' to say along what: the file is truncated, or the job lacked Freq=SaveNormalModes"));
        int count = vectors.length / size;
        int block = (int) triangle(size);
        double[] energy = sections.find(HIGHER_ENERGY).orElseThrow();
        if (vectors.length % size != 0 || energy.length != 2L * count * block) {
            return calculation.withWarnings(List.of("'" + HIGHER_ENERGY + "' does not cover the file's " + count
                    + " modes, as after Freq=SelectAnharmonicModes, and was left out"));
        }
        return calculation.withAnharmonicField(new SemiDiagonalField(
                directions(vectors, molecule),
                blocks(energy, count, values -> Matrix.ofLowerTriangle(size, values)),
                sections.find(HIGHER_DIPOLE, 2L * count * 3 * size)
                        .map(values -> blocks(values, count, part -> Matrix.ofRows(size, 3, part)))
                        .orElse(null)));
    }

    /** The derivatives are per amu^1/2 bohr, however the stored vectors are normalised. */
    private static Matrix directions(double[] vectors, Molecule molecule) {
        int size = molecule.coordinateCount();
        Matrix rows = Matrix.ofRows(vectors.length / size, size, vectors);
        double[] length = IntStream.range(0, rows.rows())
                .mapToDouble(k -> Math.sqrt(IntStream.range(0, size)
                        .mapToDouble(c -> molecule.coordinateMassAmu(c) * rows.get(k, c) * rows.get(k, c))
                        .sum()))
                .toArray();
        return Matrix.of(size, rows.rows(), (c, k) -> rows.get(k, c) / length[k]);
    }

    /** Gaussian stores the first derivatives along every direction, then the second ones. */
    private static DirectionalDerivatives blocks(double[] values, int count, Function<double[], Matrix> shape) {
        List<Matrix> all = IntStream.range(0, 2 * count)
                .mapToObj(i -> {
                    int length = values.length / (2 * count);
                    return shape.apply(Arrays.copyOfRange(values, i * length, (i + 1) * length));
                })
                .toList();
        return new DirectionalDerivatives(all.subList(0, count), all.subList(count, 2 * count));
    }

    /** Gaussian fills a property that it did not compute with zeros, which symmetry alone gives only to a gradient or a dipole. */
    private static @Nullable Matrix perCoordinate(FchkSections sections, String name, int size, int components) {
        return sections.find(name, (long) size * components)
                .map(values -> Matrix.ofRows(size, components, values))
                .filter(matrix -> !name.equals(POLARIZABILITY) || matrix.largestMagnitude() > 0)
                .orElse(null);
    }

    private static @Nullable Integer integer(FchkSections sections, String name) {
        return sections.find(name, 1).map(value -> (int) value[0]).orElse(null);
    }

    private static long triangle(int size) {
        return (long) size * (size + 1) / 2;
    }
}
