package org.vibrato.engine.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;

/** An outside program, set to one level of theory. */
public interface HessianProgram {
    /** Moves to the nearest minimum. Each call gets an empty folder of its own. */
    Molecule optimize(Molecule molecule, Path folder) throws IOException, InterruptedException;

    /** Computes the gradient, Hessian and dipole derivatives, in the molecule's own frame. */
    Calculation hessian(Molecule molecule, Path folder) throws IOException, InterruptedException;
}
