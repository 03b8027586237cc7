package org.vibrato.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vibrato.cdk.StructureBuilder;
import org.vibrato.engine.Engines;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.ScalingResult;
import org.vibrato.workflow.internal.command.CommandAnswer;
import org.vibrato.workflow.internal.command.Request;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.recipe.Usage;
import org.vibrato.workflow.internal.study.Analyses;
import org.vibrato.workflow.internal.study.Fitting;
import org.vibrato.workflow.internal.study.Goal;
import org.vibrato.workflow.internal.study.Input;
import org.vibrato.workflow.internal.study.Services;

/**
 * Opens studies, and runs the commands of the command line.
 *
 * <pre>{@code
 * var studies = new Studies();
 * Study job = studies.open(Path.of("job.log"), Recipe.DEFAULT);
 * Study water = studies.fromSmiles("O", Recipe.parse("--method hf --basis cc-pVDZ"));
 * Answer answer = studies.run(Recipe.parse("spectrum job.log -o job.png"));
 * }</pre>
 *
 * In OSGi it is a service, and uses the readers and engines that are registered. Opening a study does no work yet.
 */
@Component(service = Studies.class)
public final class Studies {
    private final Services services;

    /** Uses the readers and engines on the class path. */
    public Studies() {
        this(new CalculationFiles(), new Engines());
    }

    /** Uses these readers and engines. */
    @Activate
    public Studies(@Reference CalculationFiles files, @Reference Engines engines) {
        this(new Services(files, engines, line -> {}));
    }

    private Studies(Services services) {
        this.services = services;
    }

    /** Tells a listener of each step of long work and of each file written. A warning starts with "warning: ". */
    public Studies withProgress(Consumer<String> listener) {
        return new Studies(
                new Services(services.files(), services.engines(), line -> listener.accept(OptionName.asFlags(line))));
    }

    /** A study of a program's output, a geometry or a {@code .vib} file. */
    public Study open(Path file, Recipe recipe) {
        return study(new Input.File(file), recipe);
    }

    /** A study of a structure that is built, optimised and given a force field, by default at B3LYP/cc-pVDZ. */
    public Study fromSmiles(String smiles, Recipe recipe) {
        return study(new Input.Smiles(smiles), recipe);
    }

    /** A study of a calculation that the caller has. */
    public Study of(Calculation calculation, Recipe recipe) {
        return study(new Input.Given(calculation, false), recipe);
    }

    /** A study of a CDK structure without vibrational data, which is treated as {@link #fromSmiles} treats its own. One with 3-D coordinates keeps its conformer. */
    public Study fromStructure(IAtomContainer structure, Recipe recipe) {
        boolean placed = !structure.isEmpty() && structure.getAtom(0).getPoint3d() != null;
        var input = new Input.Given(new StructureBuilder().from(structure), true);
        Choices choices = placed ? recipe.choices().with(ConformerChoices.NO_SEARCH, true) : recipe.choices();
        if (placed) {
            recipe.choices().refuse(List.of(ConformerChoices.ALL), "is for a structure without 3-D coordinates");
        }
        return new Study(recipe, new Analyses(services, input, goal(recipe), choices));
    }

    /** Whether a file is in a format that holds frequency jobs. One that cannot be read is not. */
    public boolean holdsFrequencies(Path file) {
        try {
            return services.files().recognisesFrequencyFormat(Source.of(file).head());
        } catch (IOException | VibratoException unreadable) {
            return false;
        }
    }

    /** Writes a study's calculation as a {@code .vib} file, whole or not at all. */
    public void save(Study study, Path file) {
        services.files().save(study.calculation(), file);
    }

    /** Fits one set of factors to the measured bands of all the studies' recipes, under the first one's options. */
    public ScalingResult scaleTogether(List<Study> studies) {
        return Fitting.of(studies.stream().map(Study::analyses).toList());
    }

    /**
     * Carries out a whole command line, on the input that it names.
     *
     * @throws UsageException if it has no command or no input
     */
    public Answer run(Recipe recipe) {
        Choices choices = recipe.choices();
        Command command = commandOf(recipe);
        if (choices.has(Syntax.HELP)) {
            return CommandAnswer.of(command.help());
        }
        if (choices.has(Syntax.VERSION)) {
            return CommandAnswer.of(List.of("vibrato " + version()));
        }
        Usage.require(recipe.selfContained(), command.action().missingInput());
        var studies = new ArrayList<Study>();
        recipe.files().forEach(file -> studies.add(open(file, recipe)));
        choices.get(InputChoices.SMILES).ifPresent(smiles -> studies.add(fromSmiles(smiles, recipe)));
        return answer(recipe, studies, services.progress());
    }

    /** Vibrato's version. */
    public static String version() {
        return Objects.requireNonNullElse(Studies.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    private Study study(Input input, Recipe recipe) {
        return new Study(recipe, new Analyses(services, input, goal(recipe), recipe.choices()));
    }

    static Goal goal(Recipe recipe) {
        return recipe.command().map(command -> command.action().goal()).orElse(Goal.FIELD_ON_REQUEST);
    }

    static Answer answer(Recipe recipe, List<Study> studies, Consumer<String> progress) {
        var request = new Request(
                recipe.choices(), studies.stream().map(Study::analyses).toList(), progress);
        return CommandAnswer.to(
                commandOf(recipe).action(), request, studies.stream().findFirst());
    }

    private static Command commandOf(Recipe recipe) {
        return recipe.command()
                .orElseThrow(() ->
                        new UsageException("the recipe has no command to carry out; put one first, as in 'modes'"));
    }
}
