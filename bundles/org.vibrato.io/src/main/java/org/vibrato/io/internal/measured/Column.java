package org.vibrato.io.internal.measured;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that mean something, and the headings by which people call them. */
enum Column {
    MODE("modes?(no|nr|number)?"),
    WAVENUMBER("wavenumbers?|frequency|frequencies|freq"),
    INTENSITY("(ir|raman|rel|relative)?(intensity|intensities|int)"),
    WEIGHT("weights?");

    private static final Pattern UNIT =
            Pattern.compile("[(\\[/,].*|[ _]in[ _].*|[ _]?(1/cm|cm\\^?[-_]?1|km[ _]?/?mol).*");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?<![a-z])(nm|[uμ]m|microns?|[kmgt]?hz|m?ev|kj|kcal|hartree|m-1|1/m)(?![a-z])");

    private final Pattern names;

    Column(String names) {
        this.names = Pattern.compile(names);
    }

    static Optional<Column> headed(String heading) {
        String name =
                UNIT.matcher(heading.toLowerCase(Locale.ROOT)).replaceFirst("").replaceAll("[\\s_.#:*-]", "");
        return Stream.of(values())
                .filter(column -> column.names.matcher(name).matches())
                .findFirst();
    }

    /** Whether a heading names a unit of energy, length or frequency other than cm-1. */
    static boolean inOtherUnit(String heading) {
        return OTHER_UNIT.matcher(heading.toLowerCase(Locale.ROOT)).find();
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }
}
