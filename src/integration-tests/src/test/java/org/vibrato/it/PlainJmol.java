package org.vibrato.it;

import java.util.HashMap;
import java.util.Map;
import org.jmol.viewer.Viewer;

/** A Jmol without a display and without the plugin. */
final class PlainJmol {
    private PlainJmol() {}

    static Viewer viewer() {
        return new Viewer(new HashMap<>(Map.<String, Object>of("noDisplay", true, "silent", true)));
    }

    static double number(Viewer viewer, String expression) {
        return Double.parseDouble(String.valueOf(viewer.evaluateExpression(expression)));
    }
}
