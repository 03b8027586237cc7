package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.felix.framework.Felix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.it.osgi.OsgiRun;

class FelixTest {
    /** A process of its own has no Vibrato on the class path, so only the bundles can supply it. */
    @Test
    void theBundlesRunTheMainJobAndSurviveARestart(@TempDir Path folder) throws Exception {
        Path bundles = Needs.ROOT.resolve("src/osgi-bundles/target/bundles");
        Needs.require(Files.isDirectory(bundles), "the bundles are not built; run 'mvn verify'");
        String classPath = Path.of(Felix.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                + File.pathSeparator
                + Path.of("target/test-classes").toAbsolutePath();
        Run run = Run.process(
                        folder,
                        Distribution.JAVA,
                        "-Djava.awt.headless=true",
                        "-cp",
                        classPath,
                        OsgiRun.class.getName(),
                        bundles,
                        folder.resolve("cache"),
                        Needs.example("water.vib"))
                .succeeded();
        assertThat(run.out())
                .isEqualTo("framework: org.apache.felix.framework\n"
                        + Files.readString(Path.of("src/test/resources/osgi-job.txt")));
    }
}
