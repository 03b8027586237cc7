package org.vibrato.io.internal.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A line of a table in cells, without quotes and without empty cells at its end. */
record Row(Line line, List<String> cells) {
    private static final Pattern MISSING = Pattern.compile("(?i)|#?nan|#?n/?a|-|\\?");

    /** The name of a setting, as opposed to a damaged number or a spreadsheet's error. */
    private static final Pattern KEY = Pattern.compile("(?i)(?!inf(inity)?$)[#\\s]*+\\p{L}.*(?<![!?])");

    /** A cell with this in it was split at decimal commas. */
    private static final Pattern MISCUT = Pattern.compile("\\d[;\\t] *+[-+]?\\d");

    static Row of(Line line, char separator) {
        var cells = new ArrayList<String>();
        var cell = new StringBuilder();
        boolean quoted = false;
        for (char c : (line.text() + separator).toCharArray()) {
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted || !(c == separator || (separator == ' ' && c == '\t'))) {
                cell.append(c);
            } else if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        if (quoted) {
            cells.add(cell.toString().strip());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells);
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean numeric(int column) {
        return Line.NUMBER.matcher(cell(column).replace(',', '.')).matches();
    }

    boolean missing(int column) {
        return MISSING.matcher(cell(column)).matches();
    }

    /** Whether it starts with a number, and has another. */
    boolean data() {
        if (cells.stream().anyMatch(MISCUT.asPredicate())) {
            return false;
        }
        int numbers = 0;
        for (int column = 0; column < cells.size() && numbers < 2; column++) {
            if (numeric(column)) {
                numbers++;
            } else if (numbers == 0 && !cell(column).isEmpty()) {
                return false;
            }
        }
        return numbers == 2;
    }

    /** Whether it has an x, or a y beside something that is not the name of a setting. */
    boolean partlyData(int x, int y) {
        return numeric(x) || (numeric(y) && (missing(x) || !KEY.matcher(cell(x)).matches()));
    }

    double number(int column) {
        if (!numeric(column)) {
            throw line.error("expected a number in column " + (column + 1) + ", found " + Line.quoted(cell(column))
                    + "; keep one spectrum in the file, as plain numbers without thousands separators");
        }
        return Double.parseDouble(cell(column).replace(',', '.'));
    }
}
