package org.vibrato.cdk;

import java.util.Optional;
import java.util.OptionalDouble;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemFile;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;
import org.vibrato.cdk.internal.Bonding;
import org.vibrato.cdk.internal.Structures;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AtomValues;

/**
 * Typed access to the vibrational data on CDK objects.
 *
 * <pre>{@code
 * Calculation calculation = Vibrations.calculation(container).orElseThrow();
 * AnharmonicResult result = new AnharmonicAnalyzer().analyze(calculation, AnharmonicOptions.DEFAULT);
 * Vibrations.annotate(container, new AtomAnalyzer().anharmonicity(result));
 * double percent = Vibrations.anharmonicity(container.getAtom(0)).orElseThrow();
 * }</pre>
 */
public final class Vibrations {
    static final String PROBLEM = "vibrato:problem";

    private static final String PREFIX = "vibrato:";
    private static final String CALCULATION = PREFIX + "calculation";

    private Vibrations() {}

    /** A new container with coordinates in angstrom, isotopes, charges, bonds and the calculation. */
    public static IAtomContainer toContainer(Calculation calculation) {
        IAtomContainer container = SilentChemObjectBuilder.getInstance().newAtomContainer();
        fill(container, calculation);
        return container;
    }

    /**
     * The calculation that a container was read with, at the isotopes that its atoms have now.
     *
     * @throws VibratoException if atoms were added, removed or moved against each other since
     */
    public static Optional<Calculation> calculation(IAtomContainer container) {
        if (!(container.getProperty(CALCULATION) instanceof Calculation calculation)) {
            return Optional.empty();
        }
        if (!Structures.sameGeometry(container, calculation.molecule())) {
            throw new VibratoException("the molecule was edited, so its vibrational data no longer apply");
        }
        return Optional.of(calculation.withIsotopes(Structures.changedIsotopes(container, calculation.molecule())));
    }

    /**
     * The calculation of the frame that has one.
     *
     * @throws VibratoException if CDK read the file's geometries but Vibrato found no complete frequency job
     */
    public static Optional<Calculation> calculation(IChemFile file) {
        if (file.getProperty(PROBLEM) instanceof String problem) {
            throw new VibratoException(problem);
        }
        return ChemFileManipulator.getAllAtomContainers(file).stream()
                .flatMap(container -> calculation(container).stream())
                .findFirst();
    }

    /** Stores each value on its atom, as the property {@code vibrato:anharmonicity} or {@code vibrato:coupling}. */
    public static void annotate(IAtomContainer container, AtomValues values) {
        if (container.getAtomCount() != values.values().size()) {
            throw new VibratoException(
                    "there are " + values.values().size() + " values for " + container.getAtomCount() + " atoms");
        }
        for (int i = 0; i < container.getAtomCount(); i++) {
            container
                    .getAtom(i)
                    .setProperty(PREFIX + values.quantity(), values.values().get(i));
        }
    }

    /** What {@link #annotate} last stored, in its unit. */
    public static OptionalDouble anharmonicity(IAtom atom) {
        return value(atom, AtomValues.ANHARMONICITY);
    }

    /** What {@link #annotate} last stored, in cm-1. */
    public static OptionalDouble coupling(IAtom atom) {
        return value(atom, AtomValues.COUPLING);
    }

    private static OptionalDouble value(IAtom atom, String quantity) {
        return atom.getProperty(PREFIX + quantity) instanceof Double value
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
    }

    static void fill(IAtomContainer container, Calculation calculation) {
        container.removeAllElements();
        Structures.addAtoms(container, calculation.molecule());
        container.setTitle(calculation.provenance().title());
        attach(container, calculation);
    }

    static void attach(IAtomContainer container, Calculation calculation) {
        Structures.setIsotopes(container, calculation.molecule());
        if (container.getBondCount() == 0) {
            Bonding.perceive(container, calculation.molecule());
        }
        container.setProperty(CALCULATION, calculation);
    }
}
