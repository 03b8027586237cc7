package org.vibrato.spectrum.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
    private final List<Peak> peaks;
    private final Ordinate ordinate;
    private final Font font;
    private final Color colour;

    BandLabels(Trace trace, List<Peak> peaks, Ordinate ordinate, Font font, Color colour) {
        this.trace = trace;
        this.peaks = peaks;
        this.ordinate = ordinate;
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
        double leastArea = STRONG_FRACTION
                * ordinate.peak()
                * ordinate.unit()
                / trace.shape().at(0);
        List<Peak> strong = peaks.stream()
                .filter(peak -> xAxis.getRange().contains(peak.cm1()) && peak.area() > leastArea)
                .sorted(Comparator.comparingDouble(peak -> -peak.area()))
                .limit((long) (area.getWidth() / WIDTH_PER_LABEL))
                .sorted(Comparator.comparingDouble(peak -> toX.applyAsDouble(peak.cm1())))
                .toList();
        double[] peakCm1 = strong.stream().mapToDouble(Peak::cm1).toArray();
        double[] peakX = Arrays.stream(peakCm1).map(toX).toArray();
        double[] peakY = Arrays.stream(trace.at(peakCm1))
                .map(value -> yAxis.valueToJava2D(value / ordinate.unit(), area, plot.getRangeAxisEdge()))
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
                    .mapToDouble(j -> peakY[j])
                    .min()
                    .orElseThrow();
            g.setPaint(Color.GRAY);
            g.draw(new Line2D.Double(peakX[i], peakY[i] - 2, peakX[i], clear - 4));
            g.draw(new Line2D.Double(peakX[i], clear - 4, labelX[i], clear - LEADER + 2));
            g.setPaint(Color.BLACK);
            drawUpright(g, strong.get(i).label(), labelX[i], clear - LEADER);
        }
        g.setFont(font.deriveFont(Font.BOLD));
        g.setPaint(colour);
        g.drawString(trace.name(), (float) area.getMinX() + 8, (float) area.getMinY() + 17);
    }

    private static void drawUpright(Graphics2D g, String text, double x, double y) {
        var saved = g.getTransform();
        g.translate(x + 3.5, y);
        g.rotate(-Math.PI / 2);
        g.drawString(text, 0, 0);
        g.setTransform(saved);
    }
}
