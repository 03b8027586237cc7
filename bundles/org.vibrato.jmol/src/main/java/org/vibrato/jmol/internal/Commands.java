package org.vibrato.jmol.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.ModeCorrelation;
import org.vibrato.workflow.Answer;
import org.vibrato.workflow.Command;
import org.vibrato.workflow.Recipe;
import org.vibrato.workflow.Study;

/** Runs the command line's commands, with the loaded job as FILE, and shows in the scene what they changed. */
record Commands(Session session) {
    private static final Pattern MODE_TO_PLAY = Pattern.compile("(\\d{1,6})\\s+(?!=)(.+)");

    Reply run(Command command, String text) {
        if (command == Command.SCALE && text.equalsIgnoreCase("off")) {
            Study study = session.job().study();
            session.choose(study, study.recipe().withFactors(null));
            return Reply.of(List.of(), List.of());
        }
        Matcher toPlay = MODE_TO_PLAY.matcher(text);
        Integer mode = command == Command.CORRELATE && toPlay.matches() ? Integer.valueOf(toPlay.group(1)) : null;
        List<String> words = new ShortForms(session).words(command, mode == null ? text : toPlay.group(2));
        Recipe recipe = Recipe.parse(words, session.view()::resolve);
        Answer answer = answer(command, recipe);
        answer.study().ifPresent(study -> show(command, recipe, study, mode));
        return reply(command, recipe, answer);
    }

    private Answer answer(Command command, Recipe recipe) {
        if (recipe.selfContained()) {
            return session.worker().run(command.word(), () -> session.studies().run(recipe));
        }
        Study loaded = session.study();
        return session.worker()
                .run(
                        command.word(),
                        () -> loaded.with(recipe.after(loaded.recipe())).answer());
    }

    /** What an engine computed, or a hybrid, becomes the loaded job. Anharmonic options and scale factors stay in force for it. */
    private void show(Command command, Recipe recipe, Study study, @Nullable Integer modeToPlay) {
        boolean newGeometry = recipe.choosesHarmonicPart()
                && !recipe.selfContained()
                && (command == Command.MODES || command == Command.ANHARMONIC);
        if (study.computed() || newGeometry) {
            session.load(study.with(Recipe.DEFAULT.after(study.recipe())));
        } else if (command == Command.CORRELATE) {
            playBeside(study, modeToPlay);
        } else if (!recipe.selfContained()) {
            Recipe inForce = session.job().study().recipe();
            if (command == Command.SCALE) {
                session.choose(study, inForce.withFactors(study.scaling().factors()));
            } else if (command == Command.ANHARMONIC) {
                recipe.model()
                        .ifPresent(model -> session.choose(
                                study, Recipe.DEFAULT.withModel(model).after(inForce)));
            }
        }
    }

    /** Without a mode it plays the one that shifts most; with several targets it plays none. */
    private void playBeside(Study study, @Nullable Integer mode) {
        List<ModeCorrelation> correlations = study.correlation().correlations();
        if (correlations.size() == 1) {
            ModeCorrelation correlation = correlations.get(0);
            ModeCorrelation.Row row = mode == null
                    ? Collections.max(
                            correlation.rows(),
                            Comparator.comparingDouble(each ->
                                    Math.abs(each.to().cm1() - each.from().cm1())))
                    : correlation.row(mode);
            session.showOther(SideBySide.script(study.calculation().molecule(), correlation, row));
        } else if (mode != null) {
            throw new VibratoException("a mode plays beside one isotopomer; name it, as in vib(\"correlate 3 2=D\")");
        }
    }

    /** The value is the map of the JSON; a command that is run for its file returns that file's path. */
    private static Reply reply(Command command, Recipe recipe, Answer answer) {
        var text = new ArrayList<>(answer.lines());
        answer.files().forEach(file -> text.add("wrote " + file));
        answer.pending().ifPresent(text::add);
        Optional<String> json = command == Command.SPECTRUM && !recipe.json() ? Optional.empty() : answer.json();
        String plain = answer.files().isEmpty()
                ? String.join("\n", text)
                : answer.files().get(0).toAbsolutePath().toString();
        return json.map(map -> Reply.ofJson(map, text))
                .orElseGet(() -> Reply.of(plain, text))
                .withWarnings(answer.warnings());
    }
}
