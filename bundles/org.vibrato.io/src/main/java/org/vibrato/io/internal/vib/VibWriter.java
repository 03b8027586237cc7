package org.vibrato.io.internal.vib;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;

/** Writes the current version of the .vib format. Java prints each double with the digits that restore it exactly. */
public final class VibWriter {
    private VibWriter() {}

    public static void write(Calculation calculation, OutputStream out) throws IOException {
        Provenance origin = calculation.provenance();
        Molecule molecule = calculation.molecule();
        var document = new VibDocument(
                VibDocument.FORMAT,
                VibDocument.VERSION,
                VibDocument.UNITS,
                new VibDocument.Origin(
                        origin.title(),
                        origin.program(),
                        origin.method(),
                        origin.basis(),
                        origin.source(),
                        origin.procedure()),
                calculation.warnings(),
                molecule.charge(),
                molecule.multiplicity(),
                molecule.atoms().stream().map(VibWriter::nucleus).toList(),
                calculation.gradient().map(VibWriter::rows).orElse(null),
                calculation.hessian().map(VibWriter::triangle).orElse(null),
                calculation.dipoleDerivatives().map(VibWriter::rows).orElse(null),
                calculation.polarizabilityDerivatives().map(VibWriter::rows).orElse(null),
                calculation.semiDiagonalField().map(VibWriter::field).orElse(null));
        VibDocument.mapper().writerWithDefaultPrettyPrinter().writeValue(out, document);
    }

    private static VibDocument.Nucleus nucleus(Atom atom) {
        return new VibDocument.Nucleus(
                atom.symbol(),
                atom.massAmu(),
                IntStream.range(0, 3).mapToDouble(atom.positionBohr()::get).toArray());
    }

    private static VibDocument.Field field(SemiDiagonalField field) {
        return new VibDocument.Field(
                IntStream.range(0, field.directions().columns())
                        .mapToObj(field.directions()::column)
                        .toList(),
                along(field.hessian(), VibWriter::triangle),
                field.dipole() == null ? null : along(field.dipole(), VibWriter::rows));
    }

    private static VibDocument.Along along(DirectionalDerivatives derivatives, Function<Matrix, double[]> flatten) {
        return new VibDocument.Along(
                derivatives.first().stream().map(flatten).toList(),
                derivatives.second().stream().map(flatten).toList());
    }

    private static double[] rows(Matrix matrix) {
        return IntStream.range(0, matrix.rows())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(matrix.row(i)))
                .toArray();
    }

    private static double[] triangle(Matrix matrix) {
        return IntStream.range(0, matrix.rows())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(matrix.row(i), 0, i + 1))
                .toArray();
    }
}
