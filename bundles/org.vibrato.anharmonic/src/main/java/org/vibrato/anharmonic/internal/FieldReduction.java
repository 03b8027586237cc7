package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.internal.ReducedField.PropertySurface;
import org.vibrato.model.AnharmonicField;
import org.vibrato.model.Calculation;
import org.vibrato.model.CartesianField;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.ModeField;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Units;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

/** Takes a calculation's Cartesian derivatives to dimensionless normal coordinates, averaging redundant estimates. */
public final class FieldReduction {
    /** Finite differences give estimates of one cubic constant that agree far better than this. */
    private static final double NOISY_CM1 = 20;

    /** A direction of the wrong sign makes estimates differ by as much as the constants themselves. */
    private static final double INCONSISTENT_FRACTION = 0.25;

    private final FieldModes modes;
    private final Matrix basis;
    private final int size;

    private FieldReduction(FieldModes modes, List<Double> omega) {
        this.modes = modes;
        size = omega.size();
        basis = Matrix.of(
                modes.unit().rows(), size, (c, i) -> modes.unit().get(c, i) * Units.oscillatorLength(omega.get(i)));
    }

    public static ReducedField reduce(Calculation calculation, HarmonicResult harmonic) {
        AnharmonicField field = calculation
                .anharmonicField()
                .orElseThrow(
                        () -> new VibratoException(
                                "there are no cubic and quartic force constants; run Gaussian with Freq=Anharmonic, or compute them with 'vibrato derive'"));
        List<Double> omega = harmonic.modes().stream().map(NormalMode::cm1).toList();
        if (omega.get(0) <= 0) {
            throw new VibratoException(String.format(
                    Locale.ROOT,
                    "mode 1 is imaginary (%.1f cm-1), and the anharmonic analysis needs a minimum; displace along that mode and optimise again",
                    omega.get(0)));
        }
        if (!calculation.frozenAtoms().isEmpty()) {
            throw new VibratoException("the anharmonic analysis needs a free molecule, and some atoms are frozen");
        }
        if (field instanceof ModeField printed) {
            return ModeFieldReduction.reduce(calculation, printed, harmonic);
        }
        SemiDiagonalField along = field instanceof CartesianField full
                ? along(full, harmonic.displacements())
                : (SemiDiagonalField) field;
        return new FieldReduction(FieldModes.identify(along, harmonic), omega).reduce(calculation, along, omega);
    }

    private static SemiDiagonalField along(CartesianField field, Matrix directions) {
        List<double[]> columns = IntStream.range(0, directions.columns())
                .mapToObj(directions::column)
                .toList();
        return new SemiDiagonalField(
                directions,
                new DirectionalDerivatives(
                        columns.stream()
                                .map(d -> field.cubic().contract(d).toMatrix())
                                .toList(),
                        columns.stream()
                                .map(d ->
                                        field.quartic().contract(d).contract(d).toMatrix())
                                .toList()),
                null);
    }

    private ReducedField reduce(Calculation calculation, SemiDiagonalField field, List<Double> omega) {
        UnaryOperator<Matrix> toModes = hessian -> hessian.inBasis(basis).times(Units.CM1_PER_HARTREE);
        List<Matrix> third = alongModes(field.hessian().first(), 1, toModes);
        List<Matrix> fourth = alongModes(field.hessian().second(), 2, toModes);
        var cubic = new Tensor3(
                size,
                (i, j, k) -> (third.get(i).get(j, k)
                                + third.get(j).get(i, k)
                                + third.get(k).get(i, j))
                        / 3);
        var quartic = new Tensor3(
                size,
                (i, j, k) -> i == j
                        ? (fourth.get(k).get(i, i) + fourth.get(i).get(k, k)) / 2
                        : fourth.get(k).get(i, j));

        var warnings = new ArrayList<>(checkEstimates(third, cubic));
        List<PropertySurface> dipole = List.of();
        Matrix first = calculation.dipoleDerivatives().orElse(null);
        if (first != null && field.dipole() != null) {
            dipole = surfaces(first, field.dipole());
        } else {
            warnings.add("there are no higher dipole derivatives, so anharmonic IR intensities are not known");
        }
        return new ReducedField(
                omega, cubic, quartic, Coriolis.axes(calculation.molecule(), modes.unit()), dipole, warnings);
    }

    private List<Matrix> alongModes(List<Matrix> derivatives, int order, UnaryOperator<Matrix> toModes) {
        return IntStream.range(0, size)
                .mapToObj(i -> toModes.apply(derivatives.get(modes.direction().get(i)))
                        .times(Math.pow(modes.scale().get(i), order)))
                .toList();
    }

    private List<String> checkEstimates(List<Matrix> third, Tensor3 cubic) {
        double spread = new Tensor3(
                        size, (i, j, k) -> third.get(i).get(j, k) - third.get(j).get(i, k))
                .largestMagnitude();
        if (spread <= NOISY_CM1) {
            return List.of();
        }
        String finding =
                String.format(Locale.ROOT, "two estimates of one cubic force constant differ by %.0f cm-1", spread);
        if (spread > INCONSISTENT_FRACTION * cubic.largestMagnitude()) {
            throw new VibratoException(
                    finding
                            + ", so the force field does not fit its directions; the file is damaged, or the displaced Hessians are not converged");
        }
        return List.of(finding + "; tighten the convergence or the grid of the displaced Hessians");
    }

    private List<PropertySurface> surfaces(Matrix cartesian, DirectionalDerivatives higher) {
        Matrix transposed = basis.transpose();
        Matrix first = transposed.times(cartesian);
        List<Matrix> second = alongModes(higher.first(), 1, transposed::times);
        List<Matrix> third = alongModes(higher.second(), 2, transposed::times);
        return IntStream.range(0, cartesian.columns())
                .mapToObj(component -> new PropertySurface(
                        Matrix.ofRows(size, 1, first.column(component)),
                        Matrix.of(size, size, (i, j) -> second.get(j).get(i, component))
                                .symmetrized(),
                        Matrix.of(size, size, (i, k) -> third.get(k).get(i, component))))
                .toList();
    }
}
