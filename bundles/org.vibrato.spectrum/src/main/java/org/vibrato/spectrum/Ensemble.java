package org.vibrato.spectrum;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.OptionName;
import org.vibrato.model.Units;
import org.vibrato.model.VibratoException;
import org.vibrato.spectrum.internal.Comparability;
import org.vibrato.spectrum.internal.FreeEnergy;

/**
 * Conformers or rotamers with their shares of a sample.
 *
 * <pre>{@code
 * Ensemble ensemble = Ensemble.of(List.of(anti, gauche)).withBoltzmannWeights(298.15);
 * BroadenedSpectrum spectrum = BroadenedSpectrum.of(ensemble, SpectrumOptions.DEFAULT);
 * }</pre>
 */
public final class Ensemble {
    private final List<Conformer> conformers;
    private final List<Double> weights;
    private final List<Double> energiesKjMol;
    private final List<String> warnings;

    private Ensemble(
            List<Conformer> conformers, List<Double> shares, List<Double> energiesKjMol, List<String> warnings) {
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (!(sum > 0 && Double.isFinite(sum)) || shares.stream().anyMatch(share -> share < 0)) {
            throw new VibratoException("weights must be finite, not negative, and not all zero");
        }
        this.conformers = List.copyOf(conformers);
        this.weights = shares.stream().map(share -> share / sum).toList();
        this.energiesKjMol = energiesKjMol;
        this.warnings = warnings;
    }

    /** With equal weights. */
    public static Ensemble of(List<Conformer> conformers) {
        if (conformers.isEmpty()) {
            throw new VibratoException("an ensemble needs at least one conformer");
        }
        return new Ensemble(conformers, Collections.nCopies(conformers.size(), 1.0), List.of(), List.of());
    }

    /** With weights in these proportions. */
    public Ensemble withWeights(List<Double> proportions) {
        requireOneEach(proportions, "weight");
        return new Ensemble(conformers, proportions, List.of(), List.of());
    }

    /**
     * With Boltzmann weights, proportional to exp(-E / RT). E is each calculation's energy plus its harmonic zero-point
     * energy. Entropy is not included, so a conformer with a mirror image counts once.
     */
    public Ensemble withBoltzmannWeights(double temperatureK) {
        List<String> doubts = Comparability.check(conformers);
        return boltzmann(
                temperatureK, conformers.stream().map(Ensemble::electronicKjMol).toList(), doubts);
    }

    /**
     * With weights from the free energies of an ideal gas. They add to the above the quasi-harmonic entropy of the
     * vibrations, that of the rotation, the symmetry number, and the mirror image of a chiral conformer.
     */
    public Ensemble withFreeEnergyWeights(double temperatureK) {
        List<String> doubts = Comparability.check(conformers);
        return boltzmann(
                temperatureK,
                withThermal(conformers.stream().map(Ensemble::electronicKjMol).toList(), temperatureK),
                doubts);
    }

    /** The same with other electronic energies, from any common zero. */
    public Ensemble withFreeEnergyWeights(double temperatureK, List<Double> electronicKjMol) {
        requireOneEach(electronicKjMol, "energy");
        return boltzmann(temperatureK, withThermal(electronicKjMol, temperatureK), Comparability.check(conformers));
    }

    private List<Double> withThermal(List<Double> electronicKjMol, double temperatureK) {
        return IntStream.range(0, conformers.size())
                .mapToObj(i -> electronicKjMol.get(i)
                        + FreeEnergy.cm1(conformers.get(i).harmonic(), temperatureK)
                                * Units.KJ_MOL_PER_HARTREE
                                / Units.CM1_PER_HARTREE)
                .toList();
    }

    /** The same with other electronic energies, from any common zero. The zero-point energies are still added. */
    public Ensemble withBoltzmannWeights(double temperatureK, List<Double> electronicKjMol) {
        requireOneEach(electronicKjMol, "energy");
        return boltzmann(temperatureK, electronicKjMol, Comparability.check(conformers));
    }

    private Ensemble boltzmann(double temperatureK, List<Double> electronicKjMol, List<String> doubts) {
        if (!(temperatureK >= 0) || !electronicKjMol.stream().allMatch(Double::isFinite)) {
            throw new VibratoException("Boltzmann weights need finite energies and a temperature of at least 0 K");
        }
        double kjMolPerCm1 = Units.KJ_MOL_PER_HARTREE / Units.CM1_PER_HARTREE;
        List<Double> totals = IntStream.range(0, conformers.size())
                .mapToObj(i -> electronicKjMol.get(i)
                        + kjMolPerCm1 * conformers.get(i).harmonic().zeroPointEnergyCm1())
                .toList();
        double lowest = Collections.min(totals);
        List<Double> relative = totals.stream().map(total -> total - lowest).toList();
        double thermal = kjMolPerCm1 * Units.CM1_PER_KELVIN * Math.abs(temperatureK);
        // At 0 K the exponent of the lowest conformer would be 0 / 0.
        List<Double> factors = relative.stream()
                .map(energy -> energy == 0 ? 1 : Math.exp(-energy / thermal))
                .toList();
        return new Ensemble(conformers, factors, relative, doubts);
    }

    private static double electronicKjMol(Conformer conformer) {
        return Units.KJ_MOL_PER_HARTREE
                * conformer
                        .calculation()
                        .energyHartree()
                        .orElseThrow(() -> new VibratoException(conformer.about(
                                "there is no energy for Boltzmann weights; give all relative energies in kJ/mol with "
                                        + OptionName.of("energies"))));
    }

    private void requireOneEach(List<Double> values, String what) {
        if (values.size() != conformers.size()) {
            throw new VibratoException(
                    "give one " + what + " per conformer: " + conformers.size() + ", not " + values.size());
        }
    }

    public List<Conformer> conformers() {
        return conformers;
    }

    /** In the order of the conformers. They sum to 1. */
    public List<Double> weights() {
        return weights;
    }

    /** Behind Boltzmann weights, the energies above the lowest, with zero-point energy, or the free energies; otherwise empty. */
    public List<Double> energiesKjMol() {
        return energiesKjMol;
    }

    /** Doubts about the weights. */
    public List<String> warnings() {
        return warnings;
    }
}
