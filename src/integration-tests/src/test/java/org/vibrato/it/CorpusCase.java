package org.vibrato.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.io.Source;

/** A public output file with the values that its program printed. */
record CorpusCase(Path folder, JsonNode expected) {
    static CorpusCase named(String name) {
        Path folder = Needs.corpus().resolve(name);
        try {
            return new CorpusCase(folder, Json.parse(Files.readString(folder.resolve("expected.json"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> names() throws IOException {
        Path corpus = Needs.corpus();
        try (Stream<Path> files = Files.walk(corpus)) {
            return files.filter(file -> file.endsWith("expected.json"))
                    .map(file -> corpus.relativize(file.getParent()).toString())
                    .sorted()
                    .toList();
        }
    }

    Path input() {
        return folder.resolve(expected.get("input").asText());
    }

    double[] numbers(String pointer) {
        return Json.numbers(expected.requiredAt(pointer));
    }

    /** The listed Fermi resonances, as {@code --fermi} takes them. */
    String fermi() {
        return expected.requiredAt("/anharmonic/fermi")
                .valueStream()
                .map(r -> r.get(0) + "=" + r.get(1) + "+" + r.get(2))
                .reduce((one, other) -> one + "," + other)
                .orElse("none");
    }

    /** The program's output, which is the input or lies beside it. */
    Path log() {
        return expected.has("also") ? folder.resolve(expected.at("/also/0").asText()) : input();
    }

    /** The lines of the log beside the input, from the last one that contains the text. */
    List<String> logFrom(String text) throws IOException {
        try (var log = new BufferedReader(Source.of(log()).open())) {
            List<String> lines = log.lines().toList();
            return lines.subList(
                    IntStream.range(0, lines.size())
                            .filter(i -> lines.get(i).contains(text))
                            .max()
                            .orElseThrow(),
                    lines.size());
        }
    }
}
