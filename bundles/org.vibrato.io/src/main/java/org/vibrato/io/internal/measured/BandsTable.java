package org.vibrato.io.internal.measured;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.MeasuredBands;
import org.vibrato.model.VibratoException;

/** Gives the cells of a sheet their meaning. */
public final class BandsTable {
    private static final Pattern MISSING = Pattern.compile("-*|\\?|\\.+|#?n/?a|n\\.[ado]\\.|nan|null|none");
    private static final Pattern UNIT = Pattern.compile(" ?(cm\\^?\\(?-1\\)?|1/cm|/cm)$");
    private static final Pattern INTENSITY_UNIT = Pattern.compile(" ?(km ?/ ?mol|km mol-1|%)$");

    /** The words for a band's shape, which often follow those for its strength. */
    private static final Pattern SHAPE = Pattern.compile("\\b(br|b|broad|sh|shoulder|sharp)\\b");

    private final String name;
    private final Sheet sheet;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final List<String> warnings = new ArrayList<>();

    private BandsTable(String name, Sheet sheet) {
        this.name = name;
        this.sheet = sheet;
    }

    public static MeasuredBands read(String name, String text) {
        return new BandsTable(name, Sheet.of(name, text)).bands();
    }

    private MeasuredBands bands() {
        readHeader();
        var numerals = new Numerals(
                sheet.rows().stream().flatMap(row -> places.keySet().stream().map(column -> cell(row, column))),
                sheet.delimiter());
        var entries = new ArrayList<MeasuredBands.Entry>();
        for (Sheet.Row row : sheet.rows()) {
            try {
                entry(row, numerals).ifPresent(entries::add);
            } catch (VibratoException e) {
                throw new VibratoException(at(row) + e.getMessage(), e);
            }
        }
        if (entries.isEmpty()) {
            throw new VibratoException(at(sheet.header()) + "no row below this header has a wavenumber; "
                    + "separate the cells of the rows as those of the header");
        }
        return new MeasuredBands(entries, warnings);
    }

    private void readHeader() {
        List<String> headings = sheet.header().cells();
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            Column column = Column.headed(heading).orElse(null);
            if (column == null) {
                if (!heading.isEmpty()) {
                    warnings.add(name + ": the column '" + heading
                            + "' is not mode, wavenumber, intensity or weight, and is not used");
                }
            } else if (places.put(column, i) != null) {
                throw new VibratoException(
                        at(sheet.header()) + "two columns are named '" + column.title() + "'; rename or remove one");
            } else if (column == Column.WAVENUMBER && Column.inOtherUnit(heading)) {
                throw new VibratoException(at(sheet.header()) + "'" + heading + "' is not in cm-1; convert the column");
            }
        }
    }

    private Optional<MeasuredBands.Entry> entry(Sheet.Row row, Numerals numerals) {
        requireShape(row);
        String wavenumber = cell(row, Column.WAVENUMBER);
        if (wavenumber.isEmpty()) {
            if (!cell(row, Column.MODE).matches("\\d*")
                    || !cell(row, Column.INTENSITY).isEmpty()
                    || (cell(row, Column.MODE).isEmpty() && row.cells().stream().anyMatch(c -> c.matches(".*\\d.*")))) {
                warnings.add(at(row) + "there is no wavenumber, so the row is not used");
            }
            return Optional.empty();
        }
        String weight = cell(row, Column.WEIGHT);
        return Optional.of(new MeasuredBands.Entry(
                mode(cell(row, Column.MODE)),
                numerals.wavenumber(wavenumber),
                intensity(cell(row, Column.INTENSITY), numerals),
                weight.isEmpty() ? 1 : numerals.number(weight)));
    }

    private void requireShape(Sheet.Row row) {
        int found = row.cells().size();
        int expected = sheet.header().cells().size();
        if (found > expected) {
            throw new VibratoException("there are " + found + " cells under " + expected + " headings; "
                    + (sheet.delimiter() == ','
                            ? "put a cell that holds a comma in quotes, or separate the cells with semicolons"
                            : "give every column a heading"));
        }
        if (found < expected && sheet.delimiter() == ' ') {
            throw new VibratoException("there are " + found + " cells under " + expected
                    + " headings, and spaces do not show which is empty; write - in it, or use commas");
        }
    }

    /** In lower case without its unit, and empty if the value is missing. */
    private String cell(Sheet.Row row, Column column) {
        Integer place = places.get(column);
        String text = place == null ? "" : row.cell(place).toLowerCase(Locale.ROOT);
        // Spreadsheets mark a number that is kept as text as '12 or ="12".
        text = text.replaceFirst("^(?:'|=\"(.*)\"$)", "$1");
        if (column == Column.WAVENUMBER || column == Column.INTENSITY) {
            text = (column == Column.WAVENUMBER ? UNIT : INTENSITY_UNIT)
                    .matcher(text)
                    .replaceFirst("");
        }
        return MISSING.matcher(text).matches() ? "" : text;
    }

    private static @Nullable Integer mode(String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        if (!cell.matches("\\+?\\d{1,6}([.,]0{0,2})?")) {
            throw new VibratoException("'" + cell + "' is not a mode number; write one number as 'vibrato modes' "
                    + "prints it, or leave the cell empty");
        }
        return Integer.valueOf(cell.replaceFirst("[.,].*", ""));
    }

    private static MeasuredBands.@Nullable Intensity intensity(String cell, Numerals numerals) {
        if (Numerals.isNumber(cell)) {
            return new MeasuredBands.Amount(numerals.number(cell));
        }
        return switch (SHAPE.matcher(cell).replaceAll("").replaceAll("[\\s.,;()/-]", "")) {
            case "" -> null;
            case "vvw", "vw", "veryweak" -> MeasuredBands.Strength.VERY_WEAK;
            case "w", "weak" -> MeasuredBands.Strength.WEAK;
            case "m", "mw", "wm", "ms", "sm", "medium" -> MeasuredBands.Strength.MEDIUM;
            case "s", "strong" -> MeasuredBands.Strength.STRONG;
            case "vvs", "vs", "verystrong" -> MeasuredBands.Strength.VERY_STRONG;
            default ->
                throw new VibratoException("'" + cell + "' is not an intensity; write a number, or vs, s, m, w or vw");
        };
    }

    private String at(Sheet.Row row) {
        return name + ", line " + row.line() + ": ";
    }
}
