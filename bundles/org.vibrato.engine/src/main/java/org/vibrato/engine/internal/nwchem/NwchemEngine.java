package org.vibrato.engine.internal.nwchem;

import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.engine.internal.ChildProcess;
import org.vibrato.engine.internal.FiniteDifferences;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;

/** Force fields from NWChem's analytic Hartree-Fock and DFT Hessians. */
@Component
public final class NwchemEngine implements Engine {
    public NwchemEngine() {}

    @Override
    public String name() {
        return "nwchem";
    }

    @Override
    public Calculation derive(Molecule molecule, DeriveOptions options, Consumer<String> progress) {
        var program = new NwchemProgram(
                new NwchemInput(options.method(), options.basis()), ChildProcess.locate("nwchem", "VIBRATO_NWCHEM"));
        return new FiniteDifferences(program, options, progress).derive(molecule);
    }
}
