package org.vibrato.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;
import org.vibrato.spectrum.LineShape;
import org.vibrato.spectrum.SpectrumOptions;
import picocli.CommandLine.Option;

/** The profile that bands are broadened with. */
final class ShapeOptions {
    @Option(names = "--shape", paramLabel = "SHAPE", description = "lorentzian (the default), gaussian or voigt.")
    private String name = "lorentzian";

    @Option(
            names = "--fwhm",
            paramLabel = "CM1",
            description = "The bands' total full width at half maximum (default: 10).")
    private @Nullable Double fwhm;

    @Option(
            names = "--lorentzian-fwhm",
            paramLabel = "CM1",
            description = "For voigt, in place of --fwhm: the width of the Lorentzian part.")
    private @Nullable Double lorentzian;

    @Option(
            names = "--gaussian-fwhm",
            paramLabel = "CM1",
            description = "With it, the width of the Gaussian part (default: equal parts).")
    private @Nullable Double gaussian;

    LineShape shape() {
        if (lorentzian != null || gaussian != null) {
            if (lorentzian == null || gaussian == null || fwhm != null || !name.equalsIgnoreCase("voigt")) {
                throw new VibratoException(
                        "--lorentzian-fwhm and --gaussian-fwhm go together, with --shape voigt and without --fwhm");
            }
            return new LineShape(lorentzian, gaussian);
        }
        double width = fwhm == null ? SpectrumOptions.DEFAULT.shape().fwhmCm1() : fwhm;
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "lorentzian" -> LineShape.lorentzian(width);
            case "gaussian" -> LineShape.gaussian(width);
            case "voigt" -> LineShape.voigt(width);
            default -> throw new VibratoException("'" + name + "' is not lorentzian, gaussian or voigt");
        };
    }
}
