package org.vibrato.it.osgi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Boots the OSGi framework on its class path, starts every bundle in a folder, and runs {@link OsgiJob} as a bundle. Its
 * arguments are that folder, an empty folder to work in, and the file to analyse.
 */
public final class OsgiRun {
    private static final String JOB = "org.vibrato.it.osgi.OsgiJob";

    private OsgiRun() {}

    public static void main(String[] arguments) throws Exception {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, arguments[1], "job.file", arguments[2]));
        framework.start();
        try (Stream<Path> jars = Files.list(Path.of(arguments[0]))) {
            BundleContext context = framework.getBundleContext();
            var bundles = new ArrayList<Bundle>();
            for (Path jar : jars.filter(file -> !file.getFileName().toString().startsWith("org.eclipse.osgi_"))
                    .sorted()
                    .toList()) {
                bundles.add(context.installBundle(jar.toUri().toString()));
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            System.out.println("framework: " + framework.getSymbolicName());
            context.installBundle("job", new ByteArrayInputStream(jobBundle())).start();
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }

    private static byte[] jobBundle() throws IOException {
        var manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "job");
        headers.putValue(Constants.BUNDLE_ACTIVATOR, JOB);
        headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "org.*");
        var bytes = new ByteArrayOutputStream();
        try (var jar = new JarOutputStream(bytes, manifest)) {
            for (String name : List.of(JOB, JOB + "$Renamed")) {
                String entry = name.replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(entry));
                try (InputStream in = ClassLoader.getSystemResourceAsStream(entry)) {
                    in.transferTo(jar);
                }
            }
        }
        return bytes.toByteArray();
    }
}
