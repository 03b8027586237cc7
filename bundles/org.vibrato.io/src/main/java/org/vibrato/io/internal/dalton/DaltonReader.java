package org.vibrato.io.internal.dalton;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.model.Calculation;

/** Reads Dalton's output. */
@Component
public final class DaltonReader implements CalculationReader {
    public DaltonReader() {}

    @Override
    public String formatName() {
        return "Dalton output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("* Dalton - An Electronic Structure Program *")
                || head.contains("* DALTON - An electronic structure program *");
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return JobScan.read(new DaltonOutput(source), "add .VIBANA under **PROPERTIES");
    }
}
