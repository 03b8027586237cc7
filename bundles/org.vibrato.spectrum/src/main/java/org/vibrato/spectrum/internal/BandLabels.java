package org.vibrato.spectrum.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;
import org.vibrato.spectrum.Trace;

/** Names a panel, and labels its strong bands upright above their peaks, moved apart where they would touch. */
@SuppressWarnings("serial") // JFreeChart makes annotations serializable; this one is never serialized.
final class BandLabels extends AbstractXYAnnotation {
    private static final double STRONG_FRACTION = 0.015;
    private static final double PITCH = 13;
    private static final double WIDTH_PER_LABEL = 48;
    private static final double LEADER = 14;

    private final Trace trace;
    private final double tallestPeak;
    private final Font font;
    private final Color colour;

    BandLabels(Trace trace, double tallestPeak, Font font, Color colour) {
        this.trace = trace;
        this.tallestPeak = tallestPeak;
        this.font = font;
        this.colour = colour;
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis xAxis,
            ValueAxis yAxis,
            int renderer,
            @Nullable PlotRenderingInfo info) {
        DoubleUnaryOperator toX = cm1 -> xAxis.valueToJava2D(cm1, area, plot.getDomainAxisEdge());
        DoubleUnaryOperator curveY = cm1 -> yAxis.valueToJava2D(trace.absorptionAt(cm1), area, plot.getRangeAxisEdge());
        List<Trace.Line> strong = trace.lines().stream()
                .filter(line -> xAxis.getRange().contains(line.cm1()) && height(line) > STRONG_FRACTION * tallestPeak)
                .sorted(Comparator.comparingDouble(line -> -line.irKmMol()))
                .limit((long) (area.getWidth() / WIDTH_PER_LABEL))
                .sorted(Comparator.comparingDouble(line -> -line.cm1()))
                .toList();
        double[] peakX = strong.stream()
                .mapToDouble(line -> toX.applyAsDouble(line.cm1()))
                .toArray();
        double[] labelX = LabelSpacing.spread(peakX, PITCH, area.getMinX() + PITCH, area.getMaxX() - PITCH);

        g.setStroke(new BasicStroke(0.5f));
        g.setFont(font.deriveFont(10.5f));
        for (int i = 0; i < strong.size(); i++) {
            // A label clears every peak that stands between it and its own.
            double left = Math.min(peakX[i], labelX[i]) - PITCH / 2;
            double right = Math.max(peakX[i], labelX[i]) + PITCH / 2;
            double clear = IntStream.range(0, strong.size())
                    .filter(j -> peakX[j] >= left && peakX[j] <= right)
                    .mapToDouble(j -> curveY.applyAsDouble(strong.get(j).cm1()))
                    .min()
                    .orElseThrow();
            g.setPaint(Color.GRAY);
            g.draw(new Line2D.Double(
                    peakX[i], curveY.applyAsDouble(strong.get(i).cm1()) - 2, peakX[i], clear - 4));
            g.draw(new Line2D.Double(peakX[i], clear - 4, labelX[i], clear - LEADER + 2));
            g.setPaint(Color.BLACK);
            drawUpright(g, text(strong.get(i)), labelX[i], clear - LEADER);
        }
        g.setFont(font.deriveFont(Font.BOLD));
        g.setPaint(colour);
        g.drawString(trace.name(), (float) area.getMinX() + 8, (float) area.getMinY() + 17);
    }

    private double height(Trace.Line line) {
        return new Trace(trace.name(), List.of(line), trace.fwhmCm1()).absorptionAt(line.cm1());
    }

    private static void drawUpright(Graphics2D g, String text, double x, double y) {
        var saved = g.getTransform();
        g.translate(x + 3.5, y);
        g.rotate(-Math.PI / 2);
        g.drawString(text, 0, 0);
        g.setTransform(saved);
    }

    /** The wavenumber, then the state as spectroscopists write it. */
    private static String text(Trace.Line line) {
        List<Integer> modes = line.state().modes();
        return Math.round(line.cm1()) + " "
                + modes.stream()
                        .distinct()
                        .map(mode -> (Collections.frequency(modes, mode) > 1
                                        ? Collections.frequency(modes, mode) + "ν"
                                        : "ν")
                                + subscript(mode))
                        .collect(Collectors.joining("+", "(", ")"));
    }

    private static String subscript(int number) {
        return Integer.toString(number)
                .chars()
                .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                .collect(Collectors.joining());
    }
}
