package org.vibrato.io.internal.measured;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the words above a column, or a JCAMP-DX unit, say about its numbers. */
final class Headings {
    enum X {
        WAVENUMBER,
        MICROMETRE,
        NANOMETRE,
        /** A wavelength without its unit, or no spectral axis at all. */
        UNUSABLE,
        UNSTATED
    }

    enum Y {
        ABSORBANCE,
        TRANSMITTANCE,
        PERCENT_TRANSMITTANCE,
        INTENSITY,
        UNUSABLE,
        UNSTATED
    }

    private Headings() {}

    static X x(String heading) {
        if (has(heading, "cm ?[\\^*({]{0,3}[-–⁻]? ?[1¹]|1 ?/ ?cm|wave.?n(umber|o)|wellenzahl|raman.?shift")) {
            return X.WAVENUMBER;
        } else if (has(heading, word("[uµμ]m") + "|micromet|micron")) {
            return X.MICROMETRE;
        } else if (has(heading, word("nm") + "|nanomet")) {
            return X.NANOMETRE;
        }
        return has(heading, "wave.?length|" + word("[kmgt]?hz|m?ev|ppm|m/z|seconds|minutes|time|pixels?"))
                ? X.UNUSABLE
                : X.UNSTATED;
    }

    static Y y(String heading) {
        boolean absorbance = has(
                heading,
                "absorban|extin[ck]tion|kubelka|l_mol_cm|log ?\\(1/[rt]\\)|" + word("abs|od") + "|" + alone("a"));
        boolean transmittance =
                has(heading, "transmi|% ?t(?!\\p{L})|" + word("trans|t ?[(\\[/]? ?%") + "|" + alone("t"));
        boolean percent = has(heading, "%|per.?cent");
        if ((absorbance && transmittance) || (!absorbance && has(heading, "reflect|single.?beam|% ?r(?!\\p{L})"))) {
            return Y.UNUSABLE;
        } else if (transmittance) {
            return percent ? Y.PERCENT_TRANSMITTANCE : Y.TRANSMITTANCE;
        } else if (absorbance || (has(heading, "absorption") && !percent)) {
            return Y.ABSORBANCE;
        }
        return has(heading, "intensit|counts|cm2_sr|" + word("cps|cnt|int")) ? Y.INTENSITY : Y.UNSTATED;
    }

    static boolean raman(String heading) {
        return has(heading, "raman");
    }

    private static String word(String choices) {
        return "(?<!\\p{L})(" + choices + ")(?!\\p{L})";
    }

    private static String alone(String letter) {
        return "^\\s*" + letter + "\\s*$";
    }

    private static boolean has(String heading, String pattern) {
        return Pattern.compile(pattern)
                .matcher(heading.toLowerCase(Locale.ROOT))
                .find();
    }
}
