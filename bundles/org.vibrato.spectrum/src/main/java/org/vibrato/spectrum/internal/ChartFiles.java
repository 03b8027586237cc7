package org.vibrato.spectrum.internal;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.vibrato.model.VibratoException;
import org.w3c.dom.Element;

/** Writes a chart as PNG or SVG. */
public final class ChartFiles {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 620;
    private static final int PIXELS_PER_UNIT = 2;

    private ChartFiles() {}

    public static void writePng(IntFunction<JFreeChart> chartOfHeight, OutputStream out) throws IOException {
        writePng(chartOfHeight, HEIGHT, out);
    }

    public static void writePng(IntFunction<JFreeChart> chartOfHeight, int height, OutputStream out)
            throws IOException {
        requireFonts();
        ChartUtils.writeScaledChartAsPNG(
                out, chartOfHeight.apply(height), WIDTH, height, PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    }

    public static void writeSvg(IntFunction<JFreeChart> chartOfHeight, OutputStream out) throws IOException {
        writeSvg(chartOfHeight, HEIGHT, out);
    }

    public static void writeSvg(IntFunction<JFreeChart> chartOfHeight, int height, OutputStream out)
            throws IOException {
        requireFonts();
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setComment(null);
        context.setPrecision(3);
        var graphics = new SVGGraphics2D(context, false);
        graphics.setSVGCanvasSize(new Dimension(WIDTH, height));
        chartOfHeight.apply(height).draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
        writeXml(root, out);
    }

    /** Batik's own writer adds a DOCTYPE, which makes XML parsers fetch a DTD from the web. */
    private static void writeXml(Element root, OutputStream out) throws IOException {
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A Java without fonts or their native libraries fails in many ways, none of which says so. */
    private static void requireFonts() {
        try {
            var unused = new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                    .getStringBounds("x", new FontRenderContext(null, true, true));
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new VibratoException(
                    "Java finds no fonts to draw with; install some (on Debian: fontconfig and fonts-dejavu-core), or write .csv",
                    e);
        }
    }
}
