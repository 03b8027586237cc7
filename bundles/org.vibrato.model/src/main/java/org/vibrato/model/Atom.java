package org.vibrato.model;

/** A nucleus with its mass and position. */
public record Atom(int atomicNumber, double massAmu, Vector3 positionBohr) {
    public Atom {
        String symbol = Elements.symbol(atomicNumber);
        if (!Double.isFinite(massAmu) || massAmu <= 0) {
            throw new IllegalArgumentException("the mass of " + symbol + " must be positive, not " + massAmu);
        }
    }

    /** An atom of the element's most abundant isotope. */
    public static Atom of(int atomicNumber, Vector3 positionBohr) {
        return new Atom(atomicNumber, Elements.defaultMassAmu(atomicNumber), positionBohr);
    }

    public String symbol() {
        return Elements.symbol(atomicNumber);
    }

    public Atom withMassAmu(double mass) {
        return new Atom(atomicNumber, mass, positionBohr);
    }

    public Atom withPositionBohr(Vector3 position) {
        return new Atom(atomicNumber, massAmu, position);
    }
}
