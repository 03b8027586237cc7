package org.vibrato.engine;

import java.util.function.Consumer;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;

/** Computes anharmonic force fields. Register one as an OSGi service, or for {@link java.util.ServiceLoader}. */
public interface Engine {
    /** The name that users choose it by, in lower case. */
    String name();

    /**
     * Computes the force field to fourth order and the dipole derivatives to third order. Interrupting the calling
     * thread stops the work.
     *
     * @param molecule its masses decide the normal modes; no charge means 0, and no multiplicity the lowest possible
     * @param progress receives a line for the user as each step ends
     * @throws org.vibrato.model.VibratoException if the job cannot run or fails
     */
    Calculation derive(Molecule molecule, DeriveOptions options, Consumer<String> progress);
}
