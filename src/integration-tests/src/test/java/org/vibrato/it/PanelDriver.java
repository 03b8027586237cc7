package org.vibrato.it;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.geom.Rectangle2D;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.jmol.viewer.Viewer;
import org.openscience.jmol.app.Jmol;
import org.openscience.jmol.app.JmolApp;

/** Uses a stock desktop Jmol as a person would: picks the Plugins menu entry, loads a file, and clicks with the mouse. */
final class PanelDriver {
    private PanelDriver() {}

    public static void main(String[] arguments) throws Exception {
        try {
            drive(arguments[0]);
            Runtime.getRuntime().halt(0);
        } catch (Exception e) {
            System.getLogger("driver").log(System.Logger.Level.ERROR, "the panel could not be driven", e);
            Runtime.getRuntime().halt(1);
        }
    }

    private static void drive(String file) throws Exception {
        var frame = new JFrame();
        Viewer viewer = Jmol.getJmol(new JmolApp(new String[] {"--nosplash"}), frame).vwr;
        SwingUtilities.invokeAndWait(() -> descendants(frame)
                .filter(component ->
                        component instanceof JMenu menu && menu.getText().equals("Plugins"))
                .map(JMenu.class::cast)
                .flatMap(menu -> {
                    // Jmol 14.32 fills the menu when it is opened.
                    menu.setSelected(true);
                    return Stream.of(menu.getMenuComponents());
                })
                .filter(item ->
                        item instanceof JMenuItem entry && entry.getText().equals("Vibrato"))
                .forEach(item -> ((JMenuItem) item).doClick()));
        var table = (JTable) named(frame, "vibrato.bands");
        var details = (JTextArea) named(frame, "vibrato.details");
        var chart = (ChartPanel) named(frame, "vibrato.spectrum");
        viewer.script("load \"" + file + "\"");
        await(() -> table.getRowCount() > 0
                && chart.getChartRenderingInfo().getPlotInfo().getSubplotCount() == 2);

        click(table, table.getCellRect(5, 1, true).x + 5, table.getCellRect(5, 1, true).y + 5);
        await(() -> details.getText().startsWith("Band"));
        System.out.println("after the table: " + details.getText());
        System.out.println("moving: "
                + (viewer.tm.vibrationOn && PlainJmol.number(viewer, "{atomno=3}.vxyz.distance({0 0 0})") > 0.4));

        XYPlot plot = chart.getChart().getXYPlot();
        Rectangle2D area =
                chart.getChartRenderingInfo().getPlotInfo().getSubplotInfo(1).getDataArea();
        click(chart, (int) plot.getDomainAxis().valueToJava2D(1808, area, plot.getDomainAxisEdge()), (int)
                area.getCenterY());
        await(() -> !details.getText().startsWith("Band 6"));
        System.out.println("after the spectrum: " + details.getText());
    }

    private static void click(Component component, int x, int y) throws Exception {
        var robot = new Robot();
        Point origin = component.getLocationOnScreen();
        robot.mouseMove(origin.x + x, origin.y + y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    private static void await(BooleanSupplier condition) throws Exception {
        var met = new CompletableFuture<Boolean>();
        for (int i = 0; i < 600 && !met.isDone(); i++) {
            Thread.sleep(100);
            SwingUtilities.invokeAndWait(() -> {
                if (condition.getAsBoolean()) {
                    met.complete(true);
                }
            });
        }
    }

    private static Component named(Container root, String name) {
        return descendants(root)
                .filter(component -> name.equals(component.getName()))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Component> descendants(Component root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Container container
                        ? Stream.of(container.getComponents()).flatMap(PanelDriver::descendants)
                        : Stream.empty());
    }
}
