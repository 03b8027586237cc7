package org.vibrato.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.openscience.cdk.config.Isotopes;
import org.openscience.cdk.interfaces.IIsotope;

/** Element symbols and isotope masses, from CDK's tables. */
public final class Elements {
    private Elements() {}

    /** The atomic number for a symbol or English name in any letter case. */
    public static OptionalInt atomicNumber(String symbolOrName) {
        int number = org.openscience.cdk.config.Elements.ofString(symbolOrName).number();
        return number > 0 ? OptionalInt.of(number) : OptionalInt.empty();
    }

    public static String symbol(int atomicNumber) {
        var element = org.openscience.cdk.config.Elements.ofNumber(atomicNumber);
        if (element.number() < 1) {
            throw new IllegalArgumentException("no element has the atomic number " + atomicNumber);
        }
        return element.symbol();
    }

    /** The mass of the most abundant isotope. */
    public static double defaultMassAmu(int atomicNumber) {
        IIsotope major = table().getMajorIsotope(atomicNumber);
        if (major == null) {
            throw new VibratoException(symbol(atomicNumber) + " has no natural isotope; use a file that gives masses");
        }
        return major.getExactMass();
    }

    public static OptionalDouble isotopeMassAmu(int atomicNumber, int massNumber) {
        IIsotope isotope = table().getIsotope(symbol(atomicNumber), massNumber);
        return isotope == null ? OptionalDouble.empty() : OptionalDouble.of(isotope.getExactMass());
    }

    public static boolean isMostAbundant(int atomicNumber, int massNumber) {
        IIsotope major = table().getMajorIsotope(atomicNumber);
        return major != null && major.getMassNumber() == massNumber;
    }

    private static Isotopes table() {
        try {
            return Isotopes.getInstance();
        } catch (IOException e) {
            throw new UncheckedIOException("CDK's isotope table cannot be read", e);
        }
    }
}
