package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionTest {
    @Test
    void theArchiveRunsAnywhereThroughALink(@TempDir Path folder) throws Exception {
        Needs.program("tar");
        Path home = Files.createDirectory(folder.resolve("my programs"));
        Run.process(
                        home,
                        "tar",
                        "--strip-components=1",
                        "-xzf",
                        Distribution.home().getParent() + ".tar.gz")
                .succeeded();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my programs/bin/vibrato"));

        Run run = Run.process(folder, link, "anharmonic", "my programs/examples/water.vib")
                .succeeded();
        assertThat(run.out())
                .isEqualTo(Run.vibrato("anharmonic", Needs.example("water.vib")).out())
                .contains("1601.");
        Run.process(folder, link, "spectrum", "my programs/examples/water.vib", "-o", "a b.svg")
                .succeeded();
        assertThat(folder.resolve("a b.svg")).isNotEmptyFile();
        Run.process(folder, link, "modes", "missing").failedWith(1, "no such file");
    }
}
