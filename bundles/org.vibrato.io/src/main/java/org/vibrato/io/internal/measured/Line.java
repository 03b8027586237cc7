package org.vibrato.io.internal.measured;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.VibratoException;

/** A line that is not blank, with its place. Both formats need a look at the whole table before they can be read. */
record Line(String file, int number, String text) {
    static final int MOST_POINTS = 2_000_000;

    /** A decimal number in free form. */
    static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+");

    private static final long MOST_CHARACTERS = 100_000_000;
    private static final int QUOTED_CHARACTERS = 40;

    static List<Line> all(Source source) throws IOException {
        var all = new ArrayList<Line>();
        try (var lines = new Lines(source)) {
            int number = 0;
            long characters = 0;
            for (String text = lines.next(); text != null; text = lines.next()) {
                characters += text.length();
                if (++number > MOST_POINTS || characters > MOST_CHARACTERS) {
                    throw lines.error("a measured spectrum may have at most " + MOST_POINTS + " lines and 100 MB");
                }
                // Word processors and spreadsheets bring in the no-break space and the true minus; DOS ends with ^Z.
                String plain =
                        text.replace('\u00a0', ' ').replace('\u2212', '-').replace('\u001a', ' ');
                if (!plain.isBlank()) {
                    all.add(new Line(source.name(), number, plain));
                }
            }
        }
        return all;
    }

    static String quoted(String text) {
        return "'" + (text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text) + "'";
    }

    VibratoException error(String cause) {
        return new VibratoException(file + ": line " + number + ": " + cause);
    }
}
