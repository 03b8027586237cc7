package org.vibrato.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.anharmonic.CombineOptions;
import org.vibrato.anharmonic.ScanOptions;
import org.vibrato.correlation.CorrelationOptions;
import org.vibrato.harmonic.ScalingOptions;
import org.vibrato.model.FactorSet;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.PotentialSurface;
import org.vibrato.workflow.internal.recipe.BandChoices;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.CorrelationChoices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.LevelChoices;
import org.vibrato.workflow.internal.recipe.ModeList;
import org.vibrato.workflow.internal.recipe.ModelChoices;
import org.vibrato.workflow.internal.recipe.Option;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.ScaleChoices;
import org.vibrato.workflow.internal.recipe.ScanChoices;
import org.vibrato.workflow.internal.recipe.SpectrumChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.recipe.Usage;
import org.vibrato.workflow.internal.recipe.Words;

/**
 * Every choice that a user can make, as one immutable value.
 *
 * <pre>{@code
 * Recipe recipe = Recipe.parse("--isotopes 2=D --model dvpt2 --fwhm 5");
 * Recipe command = Recipe.parse("spectrum water.vib --raman -o water.png");
 * }</pre>
 *
 * The words are those of the command line. After a {@link Command} come its options. Without one, a recipe takes the
 * options of {@code spectrum} and those that compute a force field. The {@code with} methods take the services' own
 * settings, for programs that have them as objects.
 */
public final class Recipe {
    /** No choices at all. */
    public static final Recipe DEFAULT = new Recipe(null, Choices.NONE);

    private static final Syntax WITHOUT_COMMAND = new Syntax(
            "",
            List.of("The choices of a study."),
            "Not used.",
            false,
            Syntax.joined(
                    InputChoices.ANALYSING,
                    ModelChoices.OPTIONS,
                    BandChoices.OPTIONS,
                    SpectrumChoices.OPTIONS,
                    LevelChoices.OPTIONS,
                    LevelChoices.FIELD,
                    ConformerChoices.OPTIONS,
                    List.of(OutputChoices.COMPUTED)));

    private final @Nullable Command command;
    private final Choices choices;

    private Recipe(@Nullable Command command, Choices choices) {
        this.command = command;
        this.choices = choices;
    }

    /**
     * Parses a line, split as {@link #words} does. Files are relative to the working folder.
     *
     * @throws UsageException for an option that is unknown, has a wrong value, or can have no effect
     */
    public static Recipe parse(String line) {
        return parse(words(line), Path::of);
    }

    /**
     * Parses words.
     *
     * @param files finds the file that a word names
     * @throws UsageException for an option that is unknown, has a wrong value, or can have no effect
     */
    public static Recipe parse(List<String> words, Function<String, Path> files) {
        if (words.isEmpty() || words.get(0).startsWith("-")) {
            return new Recipe(null, checkedWithoutCommand(WITHOUT_COMMAND.parse(words, files)));
        }
        Command command = Command.named(words.get(0))
                .orElseThrow(() -> new UsageException("'" + words.get(0) + "' is not a command; choose from: "
                        + Stream.of(Command.values()).map(Command::word).collect(Collectors.joining(", "))));
        Choices choices = command.action().syntax().parse(words.subList(1, words.size()), files);
        if (choices.hasAny(List.of(Syntax.HELP, Syntax.VERSION))) {
            return new Recipe(command, choices);
        }
        command.action().check(choices);
        return new Recipe(command, ModelChoices.gathered(choices));
    }

    private static Choices checkedWithoutCommand(Choices choices) {
        Usage.require(!choices.has(InputChoices.FILE), "a FILE follows a command; put one first, as in 'modes FILE'");
        BandChoices.check(choices);
        SpectrumChoices.check(choices);
        LevelChoices.check(choices);
        ConformerChoices.check(choices);
        return ModelChoices.gathered(choices);
    }

    /** Splits a line at white space. Quotes hold a word together; a backslash is an ordinary character. */
    public static List<String> words(String line) {
        return Words.split(line);
    }

    /** The command that it began with. */
    public Optional<Command> command() {
        return Optional.ofNullable(command);
    }

    /** The FILE arguments. */
    public List<Path> files() {
        return choices.all(InputChoices.FILE);
    }

    /** Whether the command needs no study from its caller: it names its own input, or only asks for help. */
    public boolean selfContained() {
        return choices.hasAny(
                List.of(InputChoices.FILE, InputChoices.SMILES, ScanChoices.POLYNOMIAL, Syntax.HELP, Syntax.VERSION));
    }

    /** Whether JSON is wanted in place of tables. */
    public boolean json() {
        return choices.has(OutputChoices.JSON);
    }

    /** Whether an error is to come with its stack trace. */
    public boolean debug() {
        return choices.has(Syntax.DEBUG);
    }

    /** Whether it names a file for the harmonic part, or none, and has not just taken that over from an earlier recipe. */
    public boolean choosesHarmonicPart() {
        return choices.demands(InputChoices.HARMONIC_FROM);
    }

    /** The options of the anharmonic analysis, or empty if none was chosen. */
    public Optional<AnharmonicOptions> model() {
        return choices.get(ModelChoices.SETTINGS);
    }

    /**
     * Adds the choices that stay in force from an earlier recipe: its job, masses, harmonic part, anharmonic options and scale factors,
     * where this one has none. New masses, a new harmonic part or anharmonic options end a scaling.
     */
    public Recipe after(Recipe earlier) {
        Choices joined = choices.inheriting(
                earlier.choices,
                List.of(InputChoices.JOB, InputChoices.ISOTOPES, InputChoices.HARMONIC_FROM, ModelChoices.SETTINGS));
        boolean endsScaling =
                choices.hasAny(List.of(InputChoices.ISOTOPES, InputChoices.HARMONIC_FROM, ModelChoices.SETTINGS));
        return new Recipe(
                command, endsScaling ? joined : joined.inheriting(earlier.choices, List.of(BandChoices.SCALING)));
    }

    /** Picks one of a file's frequency jobs, counted from 1. */
    public Recipe withJob(int number) {
        return with(InputChoices.JOB, number);
    }

    /** Changes masses, starting from the file's. */
    public Recipe withIsotopes(IsotopeSubstitution isotopes) {
        return with(InputChoices.ISOTOPES, isotopes);
    }

    /** Takes the geometry and the harmonic part from a better calculation, or with null from the input itself. */
    public Recipe withHarmonicFrom(@Nullable Path file) {
        return with(InputChoices.HARMONIC_FROM, Optional.ofNullable(file));
    }

    /** Sets the anharmonic options. An anharmonic analysis is then required, and its failure is an error. */
    public Recipe withModel(AnharmonicOptions options) {
        return with(ModelChoices.SETTINGS, options);
    }

    /** Scales the harmonic modes with these factors, or with null leaves them as they are. */
    public Recipe withFactors(@Nullable FactorSet factors) {
        return with(BandChoices.SCALING, factors);
    }

    /** Sets how {@link Study#scaling()} fits. */
    public Recipe withScaling(ScalingOptions options) {
        return with(ScaleChoices.SETTINGS, options);
    }

    /** Names the table of measured bands that {@link Study#scaling()} fits to. */
    public Recipe withMeasuredBands(Path table) {
        return with(ScaleChoices.BANDS, Optional.of(table));
    }

    /** Sets what {@link Study#correlation()} follows the modes to. */
    public Recipe withCorrelation(CorrelationOptions options) {
        return with(CorrelationChoices.SETTINGS, options);
    }

    /** Asks for a combined spectrum with these settings. */
    public Recipe withCombining(CombineOptions options) {
        return with(BandChoices.COMBINING, options);
    }

    /** For the commands {@code scan} and {@code shift}: takes the points from a surface of the caller's, not from an engine. */
    public Recipe withSurface(List<Integer> modes, PotentialSurface surface, ScanOptions options) {
        return with(ScanChoices.MODES, ModeList.of(modes))
                .with(ScanChoices.SURFACE, surface)
                .with(ScanChoices.SETTINGS, options);
    }

    private <T> Recipe with(Option<T> option, @Nullable T value) {
        return new Recipe(command, choices.with(option, value));
    }

    Choices choices() {
        return choices;
    }
}
