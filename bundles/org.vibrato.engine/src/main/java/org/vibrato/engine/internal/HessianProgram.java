package org.vibrato.engine.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;

/** An outside program, set to one level of theory. */
public interface HessianProgram {
    /**
     * Computes the gradient, Hessian and dipole derivatives, in the molecule's own frame.
     *
     * @param optimize whether to move to the nearest minimum first
     * @param folder an empty folder for this calculation alone
     */
    Calculation hessian(Molecule molecule, boolean optimize, Path folder) throws IOException, InterruptedException;
}
