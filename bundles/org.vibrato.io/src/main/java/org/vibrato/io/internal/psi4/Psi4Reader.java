package org.vibrato.io.internal.psi4;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;

/** Reads the output of Psi4 1.2 and later, and the Hessian file that goes with it. */
@Component
public final class Psi4Reader implements CalculationReader {
    public Psi4Reader() {}

    @Override
    public String formatName() {
        return "Psi4 output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("Psi4: An Open-Source Ab Initio Electronic Structure Package");
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return new Psi4Output(source).read();
    }
}
