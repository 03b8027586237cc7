package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What tests need from outside the project. A test is skipped without it, unless CI=true, where it fails. */
final class Needs {
    static final Path ROOT = Path.of(System.getProperty("vibrato.root"));

    private Needs() {}

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    static Path corpus() {
        String chosen = System.getenv("VIBRATO_CORPUS");
        Path corpus = chosen == null ? ROOT.resolveSibling("shared/corpus") : Path.of(chosen);
        require(Files.isDirectory(corpus), "the corpus is not at " + corpus + "; set VIBRATO_CORPUS");
        return corpus;
    }

    static void program(String name) {
        require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                name + " is not on the PATH");
    }

    static void require(boolean present, String reason) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as(reason).isTrue();
        }
        Assumptions.assumeTrue(present, reason);
    }
}
