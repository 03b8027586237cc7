package org.vibrato.response.internal;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.SlurmTasks;
import org.vibrato.model.Molecule;
import org.vibrato.response.internal.work.Role;

/** Has the nodes of a Slurm cluster fill a job's checkpoint, each in its {@link Role}. */
final class Cluster {
    private static final int USUAL_PARTS = 8;

    private Cluster() {}

    /** Returns when the result is in the checkpoint. */
    static void compute(Job job, Molecule molecule) {
        DeriveOptions options = job.options();
        int parts = options.jobsChosen() ? options.jobs() : USUAL_PARTS;
        List<List<Role>> steps = List.of(
                List.of(new Role.First()),
                IntStream.range(0, parts)
                        .<Role>mapToObj(index -> new Role.Part(index, parts))
                        .toList(),
                List.of(new Role.Last(parts)));

        SlurmTasks.run(
                options,
                command(),
                steps.stream()
                        .map(roles -> roles.stream()
                                .map(role -> new NodeTask(molecule, options, role).text())
                                .toList())
                        .toList(),
                job.progress());
    }

    /** This Java with this heap. Outside a class path, as in OSGi, the libraries lie beside the engine's own jar. */
    private static List<String> command() {
        var classPath = new ArrayList<String>();
        Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .forEach(entry -> classPath.add(new File(entry).getAbsolutePath()));
        ownJar().ifPresent(jar -> classPath.add(jar.getParent() + File.separator + "*"));
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
                "-cp",
                String.join(File.pathSeparator, classPath),
                NodeTask.class.getName());
    }

    private static Optional<File> ownJar() {
        try {
            CodeSource source = Cluster.class.getProtectionDomain().getCodeSource();
            return source == null
                    ? Optional.empty()
                    : Optional.of(new File(source.getLocation().toURI())).filter(File::isFile);
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }
}
