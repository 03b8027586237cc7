package org.vibrato.spectrum.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.vibrato.spectrum.IrSpectrum;
import org.vibrato.spectrum.Trace;

/** Lays out a spectrum: one panel per trace on a common scale, with wavenumbers falling to the right. */
public final class SpectrumChart {
    private static final List<Color> COLOURS = List.of(new Color(0x0072b2), new Color(0xc43c00));
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    /** The room that a label needs above the tallest peak, and that the title and the wavenumber axis take. */
    private static final double LABEL_PIXELS = 105;

    private static final double MARGIN_PIXELS = 90;

    private SpectrumChart() {}

    public static JFreeChart of(IrSpectrum spectrum, int heightPixels) {
        double[] grid = spectrum.gridCm1();
        List<double[]> curves = spectrum.traces().stream()
                .map(trace -> Arrays.stream(grid).map(trace::absorptionAt).toArray())
                .toList();
        // The floor keeps the rounding noise of a molecule without IR bands from filling the panel.
        double peak = Math.max(
                0.01, curves.stream().flatMapToDouble(Arrays::stream).max().orElseThrow());

        double panelPixels = Math.max(1, heightPixels - MARGIN_PIXELS) / curves.size();
        double top = peak / (1 - Math.min(0.7, LABEL_PIXELS / panelPixels));

        NumberAxis wavenumber = axis("Wavenumber / cm⁻¹", grid[0], grid[grid.length - 1]);
        wavenumber.setInverted(true);
        var panels = new CombinedDomainXYPlot(wavenumber);
        panels.setGap(14);
        for (int i = 0; i < curves.size(); i++) {
            panels.add(
                    panel(spectrum.traces().get(i), new double[][] {grid, curves.get(i)}, peak, top, COLOURS.get(i)));
        }
        var chart = new JFreeChart(null, TEXT, panels, false);
        if (!spectrum.title().isBlank()) {
            // XML cannot hold control characters.
            var title = new TextTitle(
                    spectrum.title().replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " "), TEXT.deriveFont(Font.BOLD, 15));
            title.setMaximumLinesToDisplay(2);
            chart.setTitle(title);
        }
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 4, 2, 18));
        return chart;
    }

    private static XYPlot panel(Trace trace, double[][] points, double peak, double top, Color colour) {
        var dataset = new DefaultXYDataset();
        dataset.addSeries(trace.name(), points);
        var renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        var plot = new XYPlot(dataset, null, axis("ε / L mol⁻¹ cm⁻¹", -0.02 * top, top), renderer);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new BandLabels(trace, peak, TEXT, colour));
        return plot;
    }

    private static NumberAxis axis(String label, double from, double to) {
        var axis = new NumberAxis(label);
        axis.setRange(from, to);
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT.deriveFont(12f));
        axis.setNumberFormatOverride(new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setStandardTickUnits(roundTicks(to - from));
        return axis;
    }

    /** Steps of 1, 2 or 5 times a power of ten that give at most 16 ticks; the axis widens them if labels touch. */
    private static TickUnits roundTicks(double span) {
        var ticks = new TickUnits();
        for (int power = -4; power < 10; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                double step = digit * Math.pow(10, power);
                if (step >= span / 16) {
                    ticks.add(new NumberTickUnit(step));
                }
            }
        }
        return ticks;
    }
}
