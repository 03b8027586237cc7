package org.vibrato.it;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files past the stated limits are refused by the real command in a small heap. */
class LimitsTest {
    private static final String FCHK = "title\nFreq\nNumber of atoms                            I                3\n";

    @TempDir
    Path folder;

    private void assertRefused(Path file, String cause) throws Exception {
        Run.process(folder, "env", "VIBRATO_OPTS=-Xmx256m", Distribution.home().resolve("bin/vibrato"), "modes", file)
                .failedWith(1, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Atomic numbers                             I   N=     5000000|more atoms than the limit",
                "Cartesian Force Constants                  R   N=  2000000000|longer than the limit",
                "Cartesian Force Constants                  R   N=    79000000|truncated"
            })
    void aDeclaredSize(String heading, String cause) throws Exception {
        assertRefused(Files.writeString(folder.resolve("big.fchk"), FCHK + heading + "\n"), cause);
    }

    @ParameterizedTest
    @CsvSource({"x,the line is longer", "'\n',unpacks beyond the limit"})
    void aSmallFileThatUnpacksWithoutEnd(String filler, String cause) throws Exception {
        Path file = folder.resolve("bomb.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(FCHK.getBytes(StandardCharsets.UTF_8));
            byte[] block = ("x".repeat(63) + filler).repeat(1 << 14).getBytes(StandardCharsets.UTF_8);
            for (int megabyte = 0; megabyte < 100; megabyte++) {
                out.write(block);
            }
        }
        assertRefused(file, cause);
    }
}
