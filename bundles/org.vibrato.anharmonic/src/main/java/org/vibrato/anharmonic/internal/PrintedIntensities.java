package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.anharmonic.internal.ReducedField.PropertySurface;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.ModeField;
import org.vibrato.model.PrintedBands;
import org.vibrato.model.PrintedBands.Transition;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.ProgramIntensities;
import org.vibrato.model.result.VibrationalState;

/**
 * Gives intensities to a field that has none but those that its program printed.
 *
 * <p>A printed intensity belongs to the program's level, and another resonance treatment mixes the states otherwise. So
 * the analysis runs on the {@link PrintedSurface} that the printed numbers imply. A band that comes out as the program
 * has it keeps the printed value, and any other keeps the recomputed one, as an estimate. A band that the surface does
 * not cover gets the printed value only if neither analysis mixes its state.
 */
public final class PrintedIntensities {
    /** Two analyses of one level agree on its intensity within this part of it. */
    private static final double SAME_INTENSITY = 0.01;

    /** A difference below this part of the strongest band does not show in a spectrum. */
    private static final double INVISIBLE = 1e-5;

    /** No program prints an intensity more finely. */
    private static final double LAST_DIGIT = 1e-8;

    /** A level is unmixed if one state has this much of it. */
    private static final double UNMIXED_WEIGHT = 0.995;

    /** A level that lies farther from the program's is mixed otherwise. */
    private static final double SAME_LEVEL_CM1 = 1;

    /** A level may have this much of states whose moments are not known. */
    private static final double UNCOVERED_WEIGHT = 0.1;

    private static final int NAMED_BANDS = 5;

    private final PrintedBands printed;
    private final String program;
    private final Map<PrintedProperty, PrintedSurface> surfaces = new EnumMap<>(PrintedProperty.class);

    /** One property's intensities for all bands, in their order, and the states whose values are the printed ones. */
    private record Column(List<Optional<Double>> values, Set<VibrationalState> own) {}

    private PrintedIntensities(PrintedBands printed, String program) {
        this.printed = printed;
        this.program = program;
    }

    /** Runs the analysis on the field, with the program's intensities if the field has no others. */
    public static AnharmonicResult analyze(
            Calculation calculation,
            HarmonicResult harmonic,
            ReducedField field,
            Function<ReducedField, AnharmonicResult> analysis) {
        if (!(calculation.anharmonicField().orElseThrow() instanceof ModeField modal)
                || modal.bands() == null
                || !field.dipole().isEmpty()
                || field.omega().get(0) < 0) {
            return analysis.apply(field);
        }
        var intensities = new PrintedIntensities(
                modal.bands(),
                Objects.requireNonNullElse(calculation.provenance().program(), "the program"));
        intensities.recoverSurfaces(calculation, harmonic, field);
        return intensities.attach(analysis.apply(intensities.withSurfaces(field)));
    }

    /** The field with the dipole surface that the printed intensities imply, if they cover every state of up to two quanta. */
    public static ReducedField withWholeDipole(Calculation calculation, HarmonicResult harmonic, ReducedField field) {
        PrintedBands bands = ((ModeField) calculation.anharmonicField().orElseThrow()).bands();
        if (bands == null || field.hasDipole() || field.omega().get(0) < 0) {
            return field;
        }
        var intensities = new PrintedIntensities(bands, "");
        intensities.recoverSurfaces(calculation, harmonic, field);
        PrintedSurface dipole = intensities.surfaces.get(PrintedProperty.DIPOLE);
        boolean whole = dipole != null
                && IntStream.range(0, field.size())
                        .allMatch(i -> dipole.covers(List.of(i))
                                && IntStream.range(i, field.size()).allMatch(j -> dipole.covers(List.of(i, j))));
        return whole ? intensities.withSurfaces(field) : field;
    }

    private void recoverSurfaces(Calculation calculation, HarmonicResult harmonic, ReducedField field) {
        Manifolds manifolds =
                new Manifolds(harmonic.degenerateSets().stream().map(List::size).toList());
        var treatment = new PrintedTreatment(field, manifolds, printed.resonances());
        Matrix toModes = FieldReduction.basis(field.modes(), field.omega()).transpose();
        for (PrintedProperty property : PrintedProperty.values()) {
            List<Transition> rows = property.rows(printed);
            property.cartesianDerivatives(calculation)
                    .filter(unused -> !rows.isEmpty())
                    .ifPresent(first -> surfaces.put(
                            property, new PrintedSurface(property, rows, toModes.times(first), manifolds, treatment)));
        }
    }

    private ReducedField withSurfaces(ReducedField field) {
        return new ReducedField(
                field.omega(),
                field.cubic(),
                field.quartic(),
                field.axes(),
                components(PrintedProperty.DIPOLE),
                components(PrintedProperty.POLARIZABILITY),
                field.modes(),
                field.scatter(),
                field.warnings());
    }

    private List<PropertySurface> components(PrintedProperty property) {
        PrintedSurface surface = surfaces.get(property);
        return surface == null ? List.of() : surface.surfaces();
    }

    private AnharmonicResult attach(AnharmonicResult result) {
        List<Band> bands = result.bands();
        Column infrared = column(PrintedProperty.DIPOLE, bands);
        Column raman = column(PrintedProperty.POLARIZABILITY, bands);
        PrintedSurface polarizability = surfaces.get(PrintedProperty.POLARIZABILITY);
        List<Band> attached = IntStream.range(0, bands.size())
                .mapToObj(b -> {
                    Band band = bands.get(b);
                    boolean ratioKnown =
                            polarizability != null && polarizability.directed() && covers(polarizability, band);
                    return band.withIntensities(
                            infrared.values().get(b).orElse(null),
                            raman.values().get(b).orElse(null),
                            ratioKnown ? band.depolarizationRatio() : null);
                })
                .toList();
        List<String> warnings = Stream.of(
                        result.warnings().stream()
                                .filter(warning ->
                                        printed.infrared().isEmpty() || !warning.equals(Vpt2Warnings.NO_INTENSITIES)),
                        warning(PrintedProperty.DIPOLE, attached, infrared.own()).stream(),
                        warning(PrintedProperty.POLARIZABILITY, attached, raman.own()).stream())
                .flatMap(Function.identity())
                .toList();
        return result.withProgramIntensities(
                attached, new ProgramIntensities(program, infrared.own(), raman.own()), warnings);
    }

    private Column column(PrintedProperty property, List<Band> bands) {
        Map<List<Integer>, List<Transition>> rows =
                property.rows(printed).stream().collect(Collectors.groupingBy(Transition::state));
        double invisible = LAST_DIGIT
                + INVISIBLE
                        * property.rows(printed).stream()
                                .mapToDouble(Transition::intensity)
                                .max()
                                .orElse(0);
        Set<List<Integer>> resonant = printed.resonances().stream()
                .flatMap(pair -> Stream.of(pair.one(), pair.other()))
                .collect(Collectors.toSet());
        PrintedSurface surface = surfaces.get(property);
        var values = new ArrayList<Optional<Double>>();
        var own = new HashSet<VibrationalState>();
        for (Band band : bands) {
            Double value = surface != null && covers(surface, band) ? property.intensity(band) : null;
            List<Transition> candidates = rows.getOrDefault(band.state().modes(), List.of());
            if (candidates.size() == 1
                    && Math.abs(band.cm1() - candidates.get(0).cm1()) < SAME_LEVEL_CM1) {
                Transition row = candidates.get(0);
                boolean same = value == null
                        ? !resonant.contains(row.state())
                                && band.composition().get(0).weight() > UNMIXED_WEIGHT
                        : Math.abs(value - row.intensity()) <= SAME_INTENSITY * row.intensity() + invisible;
                if (same) {
                    own.add(band.state());
                    value = withoutNoise(row.intensity(), value);
                }
            }
            values.add(Optional.ofNullable(value));
        }
        return new Column(values, own);
    }

    /** A band that symmetry forbids stays at zero, whatever noise the program printed for it. */
    private static double withoutNoise(double printedValue, @Nullable Double recomputed) {
        return recomputed != null && recomputed < INVISIBLE * printedValue ? recomputed : printedValue;
    }

    private static boolean covers(PrintedSurface surface, Band band) {
        return band.composition().stream()
                        .filter(part -> !surface.covers(
                                PrintedSurface.indices(part.state().modes())))
                        .mapToDouble(Band.Part::weight)
                        .sum()
                < UNCOVERED_WEIGHT;
    }

    private Optional<String> warning(PrintedProperty property, List<Band> bands, Set<VibrationalState> own) {
        if (property.rows(printed).isEmpty()) {
            return Optional.empty();
        }
        List<Band> others =
                bands.stream().filter(band -> !own.contains(band.state())).toList();
        List<Band> estimated = others.stream()
                .filter(band -> property.intensity(band) != null)
                .sorted(Comparator.comparingDouble(band -> -Objects.requireNonNull(property.intensity(band))))
                .toList();
        var text = new StringBuilder(String.format(
                Locale.ROOT,
                "the file has no higher derivatives for the %s, so they are those that %s printed",
                property.intensities(),
                program));
        if (!estimated.isEmpty()) {
            text.append(
                            "; where a level is mixed otherwise than there, its value is an estimate from the printed ones (")
                    .append(names(estimated))
                    .append(')');
        }
        if (estimated.size() < others.size()) {
            text.append("; none fits ")
                    .append(names(others.stream()
                            .filter(band -> property.intensity(band) == null)
                            .toList()));
        }
        return Optional.of(text.toString());
    }

    private static String names(List<Band> bands) {
        return bands.stream()
                        .limit(NAMED_BANDS)
                        .map(band -> band.state().toString())
                        .collect(Collectors.joining(", "))
                + (bands.size() > NAMED_BANDS ? " and " + (bands.size() - NAMED_BANDS) + " more" : "");
    }
}
