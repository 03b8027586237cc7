package org.vibrato.io.internal.measured;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vibrato.model.VibratoException;

/** Reads numbers with a decimal point or comma, and digits in groups. One like 1,234 follows the rest of its file. */
final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ’])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d*)?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** No vibration lies above this, so 606.125 has decimals; and 3.057 may well have none. */
    private static final double HIGHEST_CM1 = 10_000;

    private final Set<Character> decimalMarks = new HashSet<>();
    private final char delimiter;

    Numerals(Stream<String> cells, char delimiter) {
        this.delimiter = delimiter;
        cells.forEach(cell -> decimalMark(cell).ifPresent(decimalMarks::add));
    }

    private static Optional<Character> decimalMark(String cell) {
        if (EITHER.matcher(cell).matches()) {
            return Optional.empty();
        }
        Matcher grouped = GROUPED.matcher(cell);
        String digits = grouped.matches() ? cell.replace(grouped.group(1), "") : cell;
        return PLAIN.matcher(digits).matches()
                ? Stream.of('.', ',').filter(mark -> digits.indexOf(mark) >= 0).findFirst()
                : Optional.empty();
    }

    static boolean isNumber(String cell) {
        return PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches();
    }

    double wavenumber(String cell) {
        if (!EITHER.matcher(cell).matches()) {
            return number(cell);
        }
        if (whole(cell) >= HIGHEST_CM1) {
            return decimal(cell);
        }
        if (decimalMarks.equals(Set.of(cell.contains(".") ? ',' : '.'))) {
            return whole(cell);
        }
        throw ambiguous(cell);
    }

    double number(String cell) {
        if (EITHER.matcher(cell).matches()) {
            char mark = cell.contains(".") ? '.' : ',';
            if (decimalMarks.size() == 1) {
                return decimalMarks.contains(mark) ? decimal(cell) : whole(cell);
            }
            if (decimalMarks.isEmpty() && mark == '.' && delimiter != ';') {
                return decimal(cell);
            }
            throw ambiguous(cell);
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (!isNumber(cell)) {
            throw new VibratoException("'" + cell + "' is not a number");
        }
        return decimal(grouped.matches() ? cell.replace(grouped.group(1), "") : cell);
    }

    private static double decimal(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }

    private static double whole(String cell) {
        return Double.parseDouble(cell.replaceAll("[.,]", ""));
    }

    private static VibratoException ambiguous(String cell) {
        return new VibratoException("'" + cell + "' may be " + cell.replaceAll("[.,]", "") + " or "
                + cell.replace(',', '.') + "; write it without a thousands separator, or with four decimals");
    }
}
