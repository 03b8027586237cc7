package org.vibrato.workflow.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.AnharmonicAnalyzer;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.anharmonic.ModeScanner;
import org.vibrato.anharmonic.ShiftAnalyzer;
import org.vibrato.anharmonic.SpectrumCombiner;
import org.vibrato.correlation.CorrelationOptions;
import org.vibrato.correlation.ModeCorrelator;
import org.vibrato.harmonic.ForceFieldScaler;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.harmonic.InternalAnalyzer;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.CombinedResult;
import org.vibrato.model.result.CorrelationResult;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.ScaledModes;
import org.vibrato.model.result.ScalingResult;
import org.vibrato.model.result.ScanResult;
import org.vibrato.model.result.ShiftResult;
import org.vibrato.workflow.PredictedSpectrum;
import org.vibrato.workflow.internal.recipe.BandChoices;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.CorrelationChoices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.ModelChoices;
import org.vibrato.workflow.internal.recipe.ScanChoices;

/**
 * Runs the services on one input under one set of choices, each at most once. The methods throw the services' own
 * refusals; {@link #naming} adds the input's name.
 */
public final class Analyses {
    private final Services services;
    private final Input input;
    private final Goal goal;
    private final Choices choices;
    private final Memo memo;
    private volatile boolean completed;

    public Analyses(Services services, Input input, Goal goal, Choices choices) {
        this(services, input, goal, choices, new Memo());
    }

    private Analyses(Services services, Input input, Goal goal, Choices choices, Memo memo) {
        this.services = services;
        this.input = input;
        this.goal = goal;
        this.choices = choices;
        this.memo = memo;
    }

    /** The same input, with whatever an engine adds to it here, under other choices. */
    public Analyses under(Goal otherGoal, Choices others) {
        return new Analyses(services, continuedInput(), otherGoal, others, memo.next());
    }

    private Input continuedInput() {
        Input original = input instanceof Input.Continued earlier ? earlier.original() : input;
        List<Integer> job = choices.all(InputChoices.JOB);
        if (!completed) {
            return new Input.Continued(original, job, this::continued);
        }
        // Taking the value now lets go of this study, so that a chain of them does not fill the memory.
        Calculation known = continued();
        return new Input.Continued(original, job, () -> known);
    }

    /** What a later study starts from. Scans know their own masses, so the file keeps its. */
    private Calculation continued() {
        if (!computed()) {
            return read();
        }
        return goal == Goal.SCANS || goal == Goal.SHIFTS
                ? read().withScans(completed().scans())
                : completed();
    }

    public Services services() {
        return services;
    }

    public Consumer<String> progress() {
        return services.progress();
    }

    public Input input() {
        return input;
    }

    public Choices choices() {
        return choices;
    }

    public <T> T naming(Supplier<T> step) {
        return Failures.naming(input.name(), step);
    }

    /** The input as it is. */
    Calculation read() {
        return memo.get(
                Calculation.class, List.of(input, choices.all(InputChoices.JOB)), () -> input.read(services, choices));
    }

    private Calculation atChosenMasses() {
        return choices.apply(read(), InputChoices.ISOTOPES, Calculation::withIsotopes);
    }

    /** What is analysed: the input at the chosen masses, with all that an engine adds, and with its harmonic part. */
    public Calculation calculation() {
        if (!isHybrid()) {
            return completed();
        }
        if (goal == Goal.SCANS || goal == Goal.SHIFTS) {
            throw new VibratoException(
                    "a scan follows one level of theory, and a hybrid is in force; end it first, in Jmol with vib(\"modes --harmonic-from none\")");
        }
        return computed()
                ? hybridOf(completed())
                : choices.apply(start(), InputChoices.ISOTOPES, Calculation::withIsotopes);
    }

    private boolean isHybrid() {
        return !InputChoices.harmonicFiles(choices).isEmpty();
    }

    /** The input with its harmonic part, at the file's masses, since a field along normal modes holds only for those. */
    Calculation start() {
        return isHybrid() ? hybridOf(read()) : read();
    }

    public Hybrids.Candidates readHarmonicFiles() {
        List<Path> files = InputChoices.harmonicFiles(choices);
        return memo.get(Hybrids.Candidates.class, List.of(files), () -> Hybrids.Candidates.read(services, files));
    }

    private Calculation hybridOf(Calculation field) {
        Hybrids.Candidates files = readHarmonicFiles();
        return memo.get(Hybrids.class, List.of(field, files), () -> Hybrids.of(services, input, field, files))
                .calculation();
    }

    private Calculation completed() {
        Calculation start = atChosenMasses();
        Calculation complete = memo.get(Calculation.class, List.of(start, goal, choices), () -> switch (goal) {
            case NOTHING -> start;
            case FIELD_ON_REQUEST, FIELD_IF_MISSING, FIELD ->
                choices.has(ConformerChoices.ALL)
                        ? fields().get(0)
                        : new Derivation(services, input, goal, choices).complete(start);
            case SCANS, SHIFTS -> new Scanning(services, goal, choices).complete(start, harmonicOf(start));
        });
        completed = true;
        return complete;
    }

    private record Fields(List<Calculation> all) {}

    private List<Calculation> fields() {
        Calculation start = atChosenMasses();
        return memo.get(
                        Fields.class,
                        List.of(start, goal, choices),
                        () -> new Fields(new Derivation(services, input, goal, choices).conformers(start)))
                .all();
    }

    /** A study of each conformer that matters, if those are wanted; and else this one. */
    public List<Analyses> conformers() {
        if (!choices.has(ConformerChoices.ALL)) {
            return List.of(this);
        }
        List<Calculation> fields = naming(this::fields);
        return IntStream.range(0, fields.size())
                .mapToObj(i -> new Analyses(
                        services, new Input.Found("conformer " + (i + 1), fields.get(i)), Goal.NOTHING, choices))
                .toList();
    }

    public boolean computed() {
        return !completed().equals(atChosenMasses());
    }

    public HarmonicResult harmonic() {
        return harmonicOf(calculation());
    }

    private HarmonicResult harmonicOf(Calculation calculation) {
        Calculation bare = calculation.withScans(List.of());
        return memo.get(HarmonicResult.class, List.of(bare), () -> new HarmonicAnalyzer().analyze(bare));
    }

    /** The harmonic modes, scaled if there are factors. */
    public HarmonicResult modes() {
        return choices.get(BandChoices.SCALING)
                .map(factors -> memo.get(
                                ScaledModes.class,
                                List.of(calculation(), factors),
                                () -> new ForceFieldScaler()
                                        .scale(calculation(), factors)
                                        .molecules()
                                        .get(0))
                        .scaled())
                .orElseGet(this::harmonic);
    }

    public EnergyDistribution ped() {
        HarmonicResult modes = modes();
        return memo.get(EnergyDistribution.class, List.of(modes), () -> new InternalAnalyzer().ped(modes));
    }

    public AnharmonicResult anharmonic() {
        if (choices.has(BandChoices.SCALING)) {
            throw new VibratoException(
                    "the modes are scaled, and perturbation theory needs the calculation's own; end the scaling first, in Jmol with vib(\"scale off\")");
        }
        Calculation calculation = withChosenScans();
        AnharmonicOptions options = choices.get(ModelChoices.SETTINGS).orElse(AnharmonicOptions.DEFAULT);
        return memo.get(
                AnharmonicResult.class,
                List.of(calculation, options),
                () -> new AnharmonicAnalyzer().analyze(calculation, harmonic(), options));
    }

    private Calculation withChosenScans() {
        return choices.has(BandChoices.NO_SCANS) ? calculation().withScans(List.of()) : calculation();
    }

    public CombinedResult combined() {
        Calculation calculation = withChosenScans();
        List<Object> inputs = List.of(
                calculation,
                choices.all(BandChoices.COMBINING),
                choices.all(BandChoices.FACTORS),
                choices.all(BandChoices.SCALING),
                choices.all(BandChoices.FLAG),
                choices.all(ModelChoices.SETTINGS));
        return memo.get(
                CombinedResult.class,
                inputs,
                () -> new SpectrumCombiner().combine(calculation, Fallback.baseModel(this)));
    }

    public List<Integer> scannedModes() {
        return new ModeScanner().scannedModes(calculation());
    }

    /** The modes that the user listed, or else those that have the points which the goal needs. */
    public List<Integer> wantedModes() {
        return new Scanning(services, goal, choices).wanted(calculation(), harmonic());
    }

    public ScanResult scans() {
        if (choices.has(ScanChoices.MODES)) {
            return scans(wantedModes());
        }
        return memo.get(
                ScanResult.class,
                List.of(calculation(), choices),
                () -> new ModeScanner().analyze(calculation(), ScanChoices.settings(choices)));
    }

    public ScanResult scans(List<Integer> modes) {
        return memo.get(
                ScanResult.class,
                List.of(calculation(), choices, modes),
                () -> new ModeScanner().analyze(calculation(), modes, ScanChoices.settings(choices)));
    }

    public ShiftResult shifts(int mode) {
        return memo.get(
                ShiftResult.class,
                List.of(calculation(), choices, mode),
                () -> new ShiftAnalyzer().analyze(calculation(), mode, ScanChoices.settings(choices)));
    }

    public CorrelationResult correlation() {
        CorrelationChoices.requireTarget(choices);
        Calculation parent = naming(this::calculation);
        return memo.get(CorrelationResult.class, List.of(parent, choices), () -> {
            CorrelationOptions options = Failures.located(() -> CorrelationChoices.settings(choices, services.files()));
            return naming(() -> new ModeCorrelator().correlate(parent, options));
        });
    }

    public ScalingResult scaling() {
        return memo.get(ScalingResult.class, List.of(input, choices), () -> Fitting.of(List.of(this)));
    }

    public PredictedSpectrum spectrum() {
        return memo.get(PredictedSpectrum.class, List.of(input, choices), () -> Broadening.of(conformers()));
    }
}
