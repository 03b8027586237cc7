package org.vibrato.jmol;

import java.util.Map;
import java.util.Objects;
import javax.swing.ImageIcon;
import javax.swing.JFrame;
import org.jmol.c.CBK;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;
import org.openscience.jmol.app.JmolPlugin;
import org.vibrato.jmol.internal.Session;
import org.vibrato.jmol.internal.panel.VibratoPanel;

/**
 * The entry in Jmol's Plugins menu, and the way in for a program that embeds Jmol.
 *
 * <pre>{@code
 * VibratoPlugin.install(viewer);
 * viewer.scriptWait("vib('load water.vib'); vib('animate 3')");
 * }</pre>
 */
public final class VibratoPlugin implements JmolPlugin {
    private @Nullable VibratoPanel panel;

    public VibratoPlugin() {}

    /** Defines {@code vib(...)} in a viewer, and lets its {@code load} read Vibrato's formats. Do it after setting a status listener. */
    public static void install(Viewer viewer) {
        Session.of(viewer);
    }

    @Override
    public void start(JFrame frame, Viewer viewer, @Nullable Map<String, Object> options) {
        panel = VibratoPanel.beside(frame, Session.of(viewer));
    }

    @Override
    public boolean isStarted() {
        return panel != null;
    }

    @Override
    public void setVisible(boolean visible) {
        if (panel != null) {
            panel.setVisible(visible);
        }
    }

    @Override
    public void destroy() {
        setVisible(false);
    }

    @Override
    public void notifyCallback(CBK type, Object[] data) {
        // The session hears of loads through its own listener, which is there without this menu entry too.
    }

    @Override
    public String getName() {
        return "Vibrato";
    }

    @Override
    public String getMenuText() {
        return getName();
    }

    @Override
    public @Nullable ImageIcon getMenuIcon() {
        return null;
    }

    @Override
    public String getVersion() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "");
    }

    @Override
    public String getWebSite() {
        return "";
    }

    /** Part of the plugin interface of later Jmol versions. */
    public String getLicense() {
        return "LGPL-2.1-or-later";
    }

    /** Part of the plugin interface of later Jmol versions. Vibrato takes its requests through {@code vib(...)}. */
    public @Nullable Object processRequest(String action, Object value) {
        return null;
    }
}
