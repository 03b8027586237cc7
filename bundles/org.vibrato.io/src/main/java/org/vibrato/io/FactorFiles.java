package org.vibrato.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.vibrato.model.CoordinateType;
import org.vibrato.model.FactorSet;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.ScalingResult;

/**
 * Reads and writes sets of scale factors (docs/scaling.md). Every later release opens what this one writes.
 *
 * <pre>{@code
 * FactorSet factors = new FactorFiles().read(Source.of(Path.of("b3lyp.factors")));
 * }</pre>
 */
@Component(service = FactorFiles.class)
public final class FactorFiles {
    private static final String HEADER = "vibrato-factors 1";
    private static final int LARGEST_CHARACTERS = 1 << 20;
    private static final Pattern VERSION = Pattern.compile("(?i)vibrato-factors (\\d+)");
    private static final Pattern FACTOR =
            Pattern.compile("(?i)(.+?) ([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[-+]?\\d{1,3})?)( fixed)?");

    public FactorFiles() {}

    /** Fails with a message that names the line, if anything is wrong. */
    public FactorSet read(Source source) {
        List<String> lines = TextFile.read(source, LARGEST_CHARACTERS, "a set of factors")
                .lines()
                .toList();
        var factors = new ArrayList<FactorSet.Factor>();
        String level = null;
        boolean started = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = plain(lines.get(i));
            try {
                if (line.isEmpty()) {
                    continue;
                }
                if (!started) {
                    requireHeader(line);
                    started = true;
                } else if (line.toLowerCase(Locale.ROOT).startsWith("level ")) {
                    level = line.substring("level ".length());
                } else {
                    factors.add(factor(line, factors));
                }
            } catch (VibratoException e) {
                throw new VibratoException(source.name() + ", line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (factors.isEmpty()) {
            throw new VibratoException(source.name() + ": there are no factors; write '" + HEADER
                    + "', then lines such as 'stretch C-H 0.92'");
        }
        return new FactorSet(factors, level);
    }

    /** Without its comment, and with the spaces and dashes of a word processor made plain. */
    private static String plain(String line) {
        return Normalizer.normalize(line, Normalizer.Form.NFKC)
                .replaceFirst("#.*", "")
                .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static void requireHeader(String line) {
        Matcher version = VERSION.matcher(line);
        if (!version.matches()) {
            throw new VibratoException("this is not a set of factors, which starts with '" + HEADER + "'");
        }
        if (!version.group(1).equals("1")) {
            throw new VibratoException(
                    "this release reads version 1 of the format, not " + version.group(1) + "; use a newer Vibrato");
        }
    }

    private static FactorSet.Factor factor(String line, List<FactorSet.Factor> earlier) {
        Matcher parts = FACTOR.matcher(line);
        if (!parts.matches()) {
            throw new VibratoException(
                    "'" + line + "' is not a type and a factor, as in 'stretch C-H 0.92' or 'wag 1 fixed'");
        }
        CoordinateType type = CoordinateType.parse(parts.group(1));
        if (earlier.stream().anyMatch(factor -> factor.type().equals(type))) {
            throw new VibratoException("'" + type + "' already has a factor; remove one");
        }
        return new FactorSet.Factor(type, Double.parseDouble(parts.group(2).replace(',', '.')), parts.group(3) != null);
    }

    /** Writes the file whole or not at all. */
    public void save(FactorSet factors, Path file) {
        write(factors, Collections.nCopies(factors.factors().size(), ""), file);
    }

    /** Writes a result's factors, with what is known of each as a comment. */
    public void save(ScalingResult result, Path file) {
        write(
                result.factors(),
                result.estimates().stream()
                        .map(estimate -> "  # " + estimate.status().word()
                                + (estimate.standardError() == null
                                        ? ""
                                        : String.format(Locale.ROOT, ", +- %.4f", estimate.standardError())))
                        .toList(),
                file);
    }

    private static void write(FactorSet set, List<String> comments, Path file) {
        var text = new StringBuilder(
                HEADER + "\n# Factors for force constants. X is any element but H, and * is any element.\n");
        String level = plain(Objects.requireNonNullElse(set.level(), "").replaceAll("[#\\p{C}]", " "));
        if (!level.isEmpty()) {
            text.append("level ").append(level).append('\n');
        }
        for (int k = 0; k < comments.size(); k++) {
            FactorSet.Factor factor = set.factors().get(k);
            text.append(String.format(Locale.ROOT, "%-20s %.8f", factor.type(), factor.value()))
                    .append(factor.fixed() ? " fixed" : "")
                    .append(comments.get(k))
                    .append('\n');
        }
        AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
