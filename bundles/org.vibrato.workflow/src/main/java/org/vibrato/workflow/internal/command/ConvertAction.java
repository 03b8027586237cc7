package org.vibrato.workflow.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vibrato.io.report.ChemicalJsonText;
import org.vibrato.io.report.MoldenText;
import org.vibrato.io.report.QcSchemaText;
import org.vibrato.io.report.XyzText;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.report.PlainJmolScript;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.study.Analyses;
import org.vibrato.workflow.internal.study.Fallback;

/** {@code vibrato convert}. */
public final class ConvertAction implements Action {
    /** By their files' endings. */
    private enum Format {
        VIB,
        MOLDEN,
        XYZ,
        SPT,
        JSON,
        CJSON
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                "convert",
                List.of("Save a calculation, or its modes, in another format."),
                ModesAction.ANY_JOB,
                false,
                Syntax.joined(List.of(OutputChoices.CONVERTED), InputChoices.ANALYSING));
    }

    @Override
    public Report run(Request request) {
        Path output = request.required(OutputChoices.CONVERTED);
        request.checkOutput(output);
        Calculation calculation = request.ask(Analyses::calculation);
        Format format = Stream.of(Format.values())
                .filter(known -> OutputChoices.endsIn(output, "." + known.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
        request.warn(calculation.warnings());
        switch (format) {
            case VIB -> request.save(calculation, output);
            case MOLDEN -> request.writeText(output, fromModes(request, MoldenText::of));
            case XYZ -> request.writeText(output, fromModes(request, XyzText::modes));
            case SPT -> request.writeText(output, script(request));
            case CJSON -> request.writeText(output, chemicalJson(request, calculation));
            case JSON -> {
                request.warn(QcSchemaText.omissions(calculation));
                request.writeText(output, request.ask(study -> QcSchemaText.of(calculation)));
            }
        }
        return Report.NONE;
    }

    private static String fromModes(Request request, Function<HarmonicResult, String> writer) {
        HarmonicResult modes = request.ask(Analyses::modes);
        request.warn(modes.warnings());
        return request.ask(study -> writer.apply(modes));
    }

    private static String chemicalJson(Request request, Calculation calculation) {
        if (calculation.hessian().isEmpty() && calculation.printedModes().isEmpty()) {
            return ChemicalJsonText.of(calculation);
        }
        return fromModes(request, modes -> ChemicalJsonText.of(calculation, modes));
    }

    private static String script(Request request) {
        Optional<String> refusal = Fallback.refusal(request.study());
        if (refusal.isPresent()) {
            request.warn(List.of("the script has no colourings: " + refusal.get()));
            return fromModes(request, PlainJmolScript::of);
        }
        AnharmonicResult bands = request.ask(Analyses::anharmonic);
        request.warn(bands.warnings());
        return request.ask(study -> PlainJmolScript.of(bands));
    }
}
