package org.vibrato.spectrum;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.ModeCorrelation;
import org.vibrato.model.result.ScaledModes;
import org.vibrato.spectrum.internal.ChartFiles;
import org.vibrato.spectrum.internal.ComparisonChart;
import org.vibrato.spectrum.internal.CorrelationChart;

/** The forms in which a correlation diagram, or a comparison of scaled with measured bands, is written. */
public enum DiagramFormat {
    PNG,
    SVG;

    /** A correlation diagram is tall, because its curves fill the whole range of wavenumbers. */
    private static final int HEIGHT = 1200;

    /** The format that a file name's extension asks for. */
    public static DiagramFormat forFileName(String name) {
        for (DiagramFormat format : values()) {
            if (name.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
                return format;
            }
        }
        throw new VibratoException("'" + name + "' must end in .png or .svg");
    }

    /** Draws wavenumber against the path, coloured by irrep. Leaves the stream open. */
    public void write(String title, ModeCorrelation correlation, OutputStream out) throws IOException {
        switch (this) {
            case PNG -> ChartFiles.writePng(unused -> CorrelationChart.of(title, correlation), HEIGHT, out);
            case SVG -> ChartFiles.writeSvg(unused -> CorrelationChart.of(title, correlation), HEIGHT, out);
        }
    }

    /** Draws scaled modes against the measured bands, or else against the unscaled modes. Leaves the stream open. */
    public void write(ScaledModes molecule, OutputStream out) throws IOException {
        switch (this) {
            case PNG -> ChartFiles.writePng(unused -> ComparisonChart.of(molecule), out);
            case SVG -> ChartFiles.writeSvg(unused -> ComparisonChart.of(molecule), out);
        }
    }
}
