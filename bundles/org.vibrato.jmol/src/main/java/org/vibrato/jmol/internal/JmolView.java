package org.vibrato.jmol.internal;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jmol.api.JmolStatusListener;
import org.jmol.c.CBK;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;

/** What Vibrato needs of a Jmol viewer. It calls nothing that takes or returns a float, since Jmol 16 made those doubles. */
final class JmolView {
    private static final String PREFIX = "vibrato:";

    private final Viewer viewer;

    JmolView(Viewer viewer) {
        this.viewer = viewer;
    }

    /** Answers the script function javascript("vibrato:...") and reports loads; all else goes to Jmol's own listener. */
    void listen(UnaryOperator<String> requests, Runnable loaded) {
        Object original = viewer.sm.cbl;
        viewer.setJmolStatusListener((JmolStatusListener) Proxy.newProxyInstance(
                JmolStatusListener.class.getClassLoader(),
                new Class<?>[] {JmolStatusListener.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals("eval")
                            && arguments[0] instanceof String text
                            && text.startsWith(PREFIX)) {
                        return requests.apply(text.substring(PREFIX.length()));
                    }
                    boolean aboutLoad = arguments != null && arguments[0] == CBK.LOADSTRUCT;
                    if (aboutLoad && method.getName().equals("notifyEnabled")) {
                        return true;
                    }
                    if (aboutLoad) {
                        loaded.run();
                    }
                    return forward(original, method, arguments);
                }));
    }

    private static @Nullable Object forward(@Nullable Object listener, Method method, Object @Nullable [] arguments)
            throws Throwable {
        if (!method.getDeclaringClass().isInstance(listener)) {
            return method.getReturnType() == boolean.class ? false : null;
        }
        try {
            return method.invoke(listener, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    /** Jmol takes an adapter only when a viewer is made, which is too early for a plugin. A custom adapter stays. */
    void adoptLoader() {
        if (FileLoader.replaces(viewer.getModelAdapter())) {
            try {
                Field adapter = Viewer.class.getDeclaredField("modelAdapter");
                adapter.setAccessible(true);
                adapter.set(viewer, new FileLoader());
            } catch (ReflectiveOperationException e) {
                run("print \"Vibrato: in this Jmol, read files with vib('load FILE')\"");
            }
        }
    }

    /** Runs a script now. It is for the script thread, where waiting for the queue would deadlock. */
    void run(String script) {
        String output = viewer.runScript(script);
        if (output != null && output.contains("ERROR")) {
            throw new VibratoException("Jmol refused a command: " + output.strip());
        }
    }

    void queue(String script) {
        viewer.script(script);
    }

    /** Changes whenever Jmol loads or zaps. */
    Object sceneIdentity() {
        return viewer.ms;
    }

    int atomCount() {
        return Integer.parseInt(String.valueOf(viewer.evaluateExpression("{*}.size")));
    }

    /** The local file that Jmol's own load command last read. */
    Optional<Path> loadedFile() {
        return FileLoader.localFile(viewer.fm.getFullPathName(false));
    }

    /** A file name as the user typed it, relative to the folder that Jmol's cd command set. */
    Path resolve(String name) {
        String folder = String.valueOf(viewer.getParameter("defaultDirectory"));
        return FileLoader.localPath(folder).orElse(Path.of("")).resolve(name);
    }

    byte[] png() {
        String[] error = new String[1];
        byte[] image = viewer.getImageAsBytes("PNG", -1, -1, -1, error);
        if (image == null) {
            throw new VibratoException("Jmol could not draw the molecule: " + error[0]);
        }
        return image;
    }
}
