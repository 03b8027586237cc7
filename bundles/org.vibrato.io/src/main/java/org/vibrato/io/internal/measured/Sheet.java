package org.vibrato.io.internal.measured;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.vibrato.model.VibratoException;

/** A text split into cells: the header, and the rows below it that hold anything. */
record Sheet(char delimiter, Row header, List<Row> rows) {
    private static final String DELIMITERS = "\t;,| ";

    /** Titles and comments may hold anything, so the header is looked for line by line. */
    private static final int TITLE_LINES = 200;

    record Row(long line, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        long namedColumns() {
            return cells.stream()
                    .flatMap(cell -> Column.headed(cell).stream())
                    .distinct()
                    .count();
        }

        boolean isHeader() {
            return cells.stream().anyMatch(cell -> Column.headed(cell).equals(Optional.of(Column.WAVENUMBER)));
        }
    }

    private record Start(char delimiter, Row header) {}

    static Sheet of(String name, String text) {
        if (text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
            throw new VibratoException(name + ": this is not a text file; save the sheet as CSV");
        }
        // NFKC turns superscripts, no-break spaces and full-width digits into plain ones.
        List<String> lines = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                .replaceAll("[\\p{Cf}\\x1a]", "")
                .lines()
                .toList();
        Start start = IntStream.range(0, Math.min(lines.size(), TITLE_LINES))
                .boxed()
                .flatMap(i -> DELIMITERS.chars().mapToObj(c -> start(lines.get(i), i + 1, (char) c)))
                .filter(candidate -> candidate.header().isHeader())
                .max(Comparator.comparingLong(candidate -> candidate.header().namedColumns()))
                .orElseThrow(() -> new VibratoException(name + ": no row names the column 'wavenumber'; "
                        + "start the table with a header such as mode,wavenumber,intensity,weight"));
        int above = (int) start.header().line();
        String body = lines.stream()
                .skip(above)
                .map(line -> line.strip().startsWith("#") && !line.matches("#[A-Z/0]+[!?]?(\\W.*)?") ? "" : line)
                .collect(Collectors.joining("\n"));
        try {
            return new Sheet(
                    start.delimiter(),
                    start.header(),
                    split(body, above, start.delimiter()).stream()
                            .filter(row -> !row.cells().isEmpty()
                                    && !row.cells().equals(start.header().cells()))
                            .toList());
        } catch (IOException | UncheckedIOException e) {
            throw new VibratoException(
                    name + ": a quotation mark below line " + above + " is not closed; remove or double it", e);
        }
    }

    private static Start start(String line, int number, char delimiter) {
        try {
            // Columns lined up with spaces would take a unit for a heading.
            String headings = delimiter == ' ' ? line.replaceAll(" +(?=[(\\[/])|(?<=/) +", "") : line;
            List<Row> rows = split(headings, number - 1, delimiter);
            return new Start(delimiter, rows.isEmpty() ? new Row(number, List.of()) : rows.get(0));
        } catch (IOException | UncheckedIOException notThisWay) {
            return new Start(delimiter, new Row(number, List.of()));
        }
    }

    private static List<Row> split(String text, int linesAbove, char delimiter) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .setTrailingData(true)
                .get();
        var rows = new ArrayList<Row>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long line = linesAbove + 1L;
            for (CSVRecord record : parser) {
                var cells = new ArrayList<>(record.stream()
                        .map(String::strip)
                        .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                        .toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                rows.add(new Row(line, cells));
                line = linesAbove + parser.getCurrentLineNumber() + 1;
            }
        }
        return rows;
    }
}
