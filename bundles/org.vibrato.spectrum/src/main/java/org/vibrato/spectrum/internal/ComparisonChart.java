package org.vibrato.spectrum.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.result.Comparison;
import org.vibrato.model.result.NormalMode;
import org.vibrato.model.result.ScaledModes;

/** Lays out scaled bands as sticks against the measured (or else the unscaled) ones, above their deviations. */
public final class ComparisonChart {
    private static final Color SCALED = new Color(0x0072b2);
    private static final Color UNSCALED = new Color(0xd55e00);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

    /** The height of a stick whose intensity is not known. */
    private static final double UNKNOWN_HEIGHT = 0.5;

    private record Stick(double cm1, @Nullable Double intensity) {}

    private ComparisonChart() {}

    public static JFreeChart of(ScaledModes molecule) {
        NumberAxis wavenumber = axis("Wavenumber / cm⁻¹");
        wavenumber.setInverted(true);
        var plots = new CombinedDomainXYPlot(wavenumber);
        plots.setGap(14);
        plots.add(sticks(molecule), 3);
        Comparison comparison = molecule.comparison();
        String heading = molecule.calculation().description();
        if (comparison.meanDeviationPercent() != null) {
            plots.add(deviations(comparison), 2);
            heading += String.format(
                    Locale.ROOT,
                    ": mean deviation %.2f %% scaled, %.2f %% unscaled",
                    comparison.meanDeviationPercent(),
                    comparison.unscaledDeviationPercent());
        }
        var chart = new JFreeChart(null, TEXT, plots, true);
        // XML cannot hold control characters.
        chart.setTitle(new TextTitle(heading.replaceAll("\\p{C}", " "), TEXT.deriveFont(Font.BOLD, 16)));
        chart.getLegend().setItemFont(TEXT);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }

    private static XYPlot sticks(ScaledModes molecule) {
        Comparison comparison = molecule.comparison();
        List<Stick> measured = Stream.concat(
                        comparison.rows().stream().map(Comparison.Row::measured), comparison.unassigned().stream())
                .map(band -> new Stick(
                        band.cm1(),
                        band.intensity() == null
                                ? null
                                : Double.valueOf(band.intensity().size())))
                .toList();
        var data = new XYSeriesCollection(series("scaled", calculated(molecule.modes(), comparison.raman()), 1));
        data.addSeries(
                measured.isEmpty()
                        ? series("unscaled", calculated(molecule.unscaled().modes(), comparison.raman()), -1)
                        : series("measured", measured, -1));
        var renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesPaint(0, SCALED);
        renderer.setSeriesPaint(1, measured.isEmpty() ? UNSCALED : Color.BLACK);
        renderer.setAutoPopulateSeriesStroke(false);
        renderer.setDefaultStroke(new BasicStroke(1.5f));
        NumberAxis height = axis("√(" + (comparison.raman() ? "Raman" : "IR") + " intensity / strongest)");
        height.setNumberFormatOverride(new DecimalFormat("0.##;0.## ", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        height.setRange(-1.05, 1.05);
        return plot(data, height, renderer);
    }

    private static List<Stick> calculated(List<NormalMode> modes, boolean raman) {
        return modes.stream()
                .filter(mode -> mode.cm1() > 0)
                .map(mode -> new Stick(mode.cm1(), raman ? mode.ramanA4Amu() : mode.irKmMol()))
                .toList();
    }

    /** One series holds all the sticks, with a break after each. The square root keeps weak bands visible. */
    private static XYSeries series(String name, List<Stick> sticks, int sign) {
        double strongest = sticks.stream()
                .mapToDouble(stick -> Objects.requireNonNullElse(stick.intensity(), 0.0))
                .max()
                .orElse(0);
        var series = new XYSeries(name, false);
        for (Stick stick : sticks) {
            series.add(stick.cm1(), 0);
            series.add(
                    stick.cm1(),
                    sign
                            * (stick.intensity() == null || strongest == 0
                                    ? UNKNOWN_HEIGHT
                                    : Math.sqrt(stick.intensity() / strongest)));
            series.add(stick.cm1(), Double.NaN);
        }
        return series;
    }

    private static XYPlot deviations(Comparison comparison) {
        var scaled = new XYSeries("scaled deviation");
        var unscaled = new XYSeries("unscaled deviation");
        for (Comparison.Row row : comparison.rows()) {
            scaled.add(row.measured().cm1(), row.scaledPercent());
            unscaled.add(row.measured().cm1(), row.unscaledPercent());
        }
        var data = new XYSeriesCollection(scaled);
        data.addSeries(unscaled);
        var renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setAutoPopulateSeriesShape(false);
        renderer.setDefaultShape(new Ellipse2D.Double(-3.5, -3.5, 7, 7));
        renderer.setSeriesPaint(0, SCALED);
        renderer.setSeriesPaint(1, UNSCALED);
        renderer.setSeriesShapesFilled(1, false);
        return plot(data, axis("Deviation / %"), renderer);
    }

    private static XYPlot plot(XYSeriesCollection data, NumberAxis range, XYLineAndShapeRenderer renderer) {
        var plot = new XYPlot(data, null, range, renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setRangeZeroBaselineVisible(true);
        return plot;
    }

    private static NumberAxis axis(String label) {
        var axis = new NumberAxis(label);
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setNumberFormatOverride(new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }
}
