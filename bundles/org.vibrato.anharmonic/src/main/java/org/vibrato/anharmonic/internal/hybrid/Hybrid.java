package org.vibrato.anharmonic.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.anharmonic.internal.FieldReduction;
import org.vibrato.anharmonic.internal.PrintedIntensities;
import org.vibrato.anharmonic.internal.ReducedField;
import org.vibrato.correlation.ModePairs;
import org.vibrato.correlation.Superposition;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.model.AnharmonicField;
import org.vibrato.model.Calculation;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.ModeField;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

/**
 * Joins the higher derivatives of one calculation, the <em>field</em>, to the harmonic part of a <em>better</em> one. The result is
 * an ordinary calculation, so resonances are sought among the better wavenumbers.
 *
 * <p>A Cartesian field still serves every isotopologue. A field along normal modes has
 * no constants for other directions, so each of its modes is replaced by its partner among the better ones.
 */
public final class Hybrid {
    /** A mode with less than this share in its partner has become another motion. */
    private static final double POOR_SHARE = 0.8;

    private final Calculation field;
    private final Superposition both;
    private final HarmonicResult own;

    /** In the field's frame and with its masses. It has a Hessian. */
    private final Calculation better;

    private final List<String> warnings = new ArrayList<>();

    public Hybrid(Calculation field, Calculation harmonic) {
        if (!field.frozenAtoms().isEmpty() || !harmonic.frozenAtoms().isEmpty()) {
            throw new VibratoException("a hybrid needs free molecules, and some atoms are frozen");
        }
        this.field = field;
        both = Superposition.of(field.molecule(), harmonic.molecule());
        own = new HarmonicAnalyzer().analyze(field);
        warnings.addAll(field.warnings());
        harmonic.warnings().forEach(warning -> warnings.add(name(harmonic) + ": " + warning));
        warnings.addAll(both.warnings());
        Calculation placed = both.place(harmonic);
        Calculation complete = placed.hessian().isPresent() ? placed : placed.withHessian(hessianOfPrinted(placed));
        better = withMasses(complete, field.molecule());
    }

    private static Calculation withMasses(Calculation calculation, Molecule masses) {
        Molecule molecule = masses.withPositionsBohr(
                atom -> calculation.molecule().atoms().get(atom).positionBohr());
        return Calculation.of(molecule, calculation.provenance())
                .withEnergyHartree(calculation.energyHartree().orElse(null))
                .withLaser(calculation.laser().orElse(null))
                .withHessian(calculation.hessian().orElse(null))
                .withDipoleDerivatives(calculation.dipoleDerivatives().orElse(null))
                .withPolarizabilityDerivatives(
                        calculation.polarizabilityDerivatives().orElse(null))
                .withPrintedModes(calculation.printedModes().orElse(null));
    }

    /** Printed displacements have too few digits for a Hessian, so they only say which of the field's modes gets which wavenumber. */
    private Matrix hessianOfPrinted(Calculation placed) {
        HarmonicResult printed = new HarmonicAnalyzer().analyze(placed);
        Matrix modes = (field.hessian().isEmpty() && sameMasses(placed)
                        ? own
                        : new HarmonicAnalyzer().analyze(withMasses(field, placed.molecule())))
                .displacements();
        warnings.add(name(placed) + " has no Hessian, so its wavenumbers are put on the modes of " + name(field));
        ModePairs pairs = both.pair(modes, printed);
        warnOfPoor(pairs);
        return hessian(placed.molecule(), both.toOwn().transpose().times(modes), pairs.cm1());
    }

    private boolean sameMasses(Calculation placed) {
        return placed.printedModes()
                .filter(modes -> modes.holdFor(field.molecule()))
                .isPresent();
    }

    /**
     * The Hessian M^1/2 L lambda L^T M^1/2 that has these wavenumbers. L is the nearest to the mass-weighted shapes that is
     * orthonormal and free of rigid motions.
     */
    private static Matrix hessian(Molecule molecule, Matrix shapes, List<Double> cm1) {
        Matrix root = Matrix.of(
                shapes.rows(), shapes.rows(), (a, b) -> a == b ? Math.sqrt(molecule.coordinateMassAmu(a)) : 0);
        Matrix internal = Inertia.rigidMotions(molecule).orthogonalComplement();
        Matrix modes =
                internal.times(internal.transpose().times(root.times(shapes)).nearestOrthogonal());
        double unit = Units.wavenumberCm1(1);
        return Matrix.of(
                        cm1.size(),
                        cm1.size(),
                        (i, j) -> i == j ? cm1.get(i) * Math.abs(cm1.get(i)) / (unit * unit) : 0)
                .inBasis(root.times(modes).transpose());
    }

    public Calculation calculation() {
        AnharmonicField higher = field.anharmonicField().orElse(null);
        ReducedField alongModes = higher instanceof SemiDiagonalField || higher instanceof ModeField
                ? FieldReduction.reduce(field, own)
                : null;
        var modes = new CarriedField.Modes(
                field.molecule(),
                alongModes == null ? own.displacements() : alongModes.modes(),
                own.modes().stream().map(NormalMode::cm1).toList());
        ModePairs pairs = both.pair(modes.shapes(), new HarmonicAnalyzer().analyze(better));
        warnOfPoor(pairs);
        var partners = new CarriedField.Modes(better.molecule(), pairs.shapes(), pairs.cm1());
        // The directions of a field along modes must be exact modes, also where noise splits a degenerate set.
        Calculation hybrid = Calculation.of(better.molecule(), Provenance.UNKNOWN)
                .withEnergyHartree(better.energyHartree().orElse(null))
                .withHessian(
                        alongModes == null
                                ? better.hessian().orElseThrow()
                                : hessian(better.molecule(), pairs.shapes(), pairs.cm1()));
        if (higher instanceof ModeField printed && alongModes != null) {
            hybrid = hybrid.withAnharmonicField(
                    CarriedField.printed(withDipole(printed, alongModes), printed.diagonalOnly(), pairs.cm1()));
        } else if (higher instanceof SemiDiagonalField semi) {
            hybrid = hybrid.withAnharmonicField(CarriedField.semiDiagonal(semi, modes, partners));
        } else if (higher != null) {
            hybrid = hybrid.withAnharmonicField(CarriedField.cartesian(higher, modes, partners, both.toOwn()));
        }
        if (!field.scans().isEmpty()) {
            warnings.add("stored scans are left out, because they belong to the harmonic part that was replaced");
        }
        Matrix toOwn = alongModes == null ? both.toOwn() : modes.shapes().times(partners.projector());
        return withIntensities(hybrid, pairs, toOwn)
                .withWarnings(warnings.stream().distinct().toList());
    }

    /** The first derivatives of each property are the better ones, if there are any and they fit the higher ones. */
    private Calculation withIntensities(Calculation bare, ModePairs pairs, Matrix toOwn) {
        // Printed higher derivatives of the dipole have the signs of their own first ones.
        boolean printedDipole =
                bare.anharmonicField().orElse(null) instanceof ModeField printed && printed.givesIrIntensities();
        boolean betterIr = !printedDipole
                && (better.dipoleDerivatives().isPresent() || own.mode(1).irKmMol() == null);
        boolean betterRaman = own.mode(1).ramanA4Amu() == null
                || (better.polarizabilityDerivatives().isPresent()
                        && field.laser().equals(better.laser()));
        PrintedModes printed = printedModes(pairs, betterIr, betterRaman);
        Calculation hybrid = bare.withLaser(
                        (betterRaman ? better : field).laser().orElse(null))
                .withDipoleDerivatives(slopes(betterIr, Calculation::dipoleDerivatives, toOwn))
                .withPolarizabilityDerivatives(slopes(betterRaman, Calculation::polarizabilityDerivatives, toOwn))
                .withPrintedModes(field.printedModes().or(better::printedModes).isPresent() ? printed : null);
        PrintedModes.Mode any = printed.modes().get(0);
        return hybrid.withProvenance(provenance(
                hybrid.anharmonicField().isPresent(),
                origin("IR intensities", any.irKmMol() != null || printedDipole, betterIr, hybrid.givesAnharmonicIr())
                        + origin(
                                "Raman activities",
                                any.ramanA4Amu() != null,
                                betterRaman,
                                hybrid.givesAnharmonicRaman())));
    }

    private @Nullable Matrix slopes(boolean ofBetter, Function<Calculation, Optional<Matrix>> property, Matrix map) {
        return ofBetter
                ? property.apply(better).orElse(null)
                : property.apply(field).map(map.transpose()::times).orElse(null);
    }

    /** A program's own anharmonic intensities belong to its levels, so the hybrid takes the dipole surface that they imply. */
    private ReducedField withDipole(ModeField printed, ReducedField reduced) {
        if (printed.bands() == null) {
            return reduced;
        }
        ReducedField recovered = PrintedIntensities.withWholeDipole(field, own, reduced);
        if (printed.dipole() == null && printed.givesIrIntensities()) {
            warnings.add(
                    !recovered.hasDipole()
                            ? "the printed anharmonic IR intensities cannot be carried over to other levels, so the hybrid has only harmonic ones"
                            : "the anharmonic IR intensities are estimates from the printed ones, and hold for up to two quanta");
        }
        if (printed.givesRamanActivities()) {
            warnings.add(
                    "the printed anharmonic Raman activities are not carried over, so the hybrid has only harmonic ones");
        }
        return recovered;
    }

    /** They fix the signs of printed constants, and hold the intensities that come without derivatives. */
    private PrintedModes printedModes(ModePairs pairs, boolean irOfBetter, boolean ramanOfBetter) {
        var modes = new ArrayList<PrintedModes.Mode>();
        for (int i = 0; i < pairs.cm1().size(); i++) {
            double[] shape = pairs.shapes().column(i);
            NormalMode raman = ramanOfBetter ? pairs.partner(i) : own.modes().get(i);
            modes.add(new PrintedModes.Mode(
                    pairs.cm1().get(i),
                    IntStream.range(0, shape.length / 3)
                            .mapToObj(atom -> Vector3.ofAtom(shape, atom))
                            .toList(),
                    (irOfBetter ? pairs.partner(i) : own.modes().get(i)).irKmMol(),
                    raman.ramanA4Amu(),
                    raman.depolarizationRatio()));
        }
        return PrintedModes.of(better.molecule(), modes, "make the hybrid again");
    }

    private void warnOfPoor(ModePairs pairs) {
        String poor = IntStream.range(0, pairs.cm1().size())
                .filter(i -> pairs.share(i) < POOR_SHARE)
                .mapToObj(i -> Math.round(pairs.cm1().get(i)) + " cm-1 (" + Math.round(100 * pairs.share(i)) + " %)")
                .collect(Collectors.joining(", "));
        if (!poor.isEmpty()) {
            warnings.add(
                    "the two calculations match poorly in the modes at " + poor + ", so the hybrid is less sure there");
        }
    }

    private String origin(String what, boolean known, boolean ofBetter, boolean anharmonic) {
        if (!known) {
            return "";
        }
        return "; " + what + " from " + name(ofBetter ? better : field)
                + (ofBetter && anharmonic ? ", with their anharmonic part from " + name(field) : "");
    }

    private Provenance provenance(boolean anharmonic, String intensities) {
        Provenance made = field.provenance();
        return new Provenance(
                made.title(),
                "Vibrato",
                level(better) + " + " + level(field),
                null,
                made.source(),
                "hybrid: geometry and harmonic part from " + name(better)
                        + (anharmonic ? "; higher force constants from " + name(field) : "") + intensities);
    }

    private static String level(Calculation calculation) {
        return calculation.provenance().level().orElse("unknown level");
    }

    private static String name(Calculation calculation) {
        return Objects.requireNonNullElse(calculation.provenance().source(), level(calculation));
    }
}
