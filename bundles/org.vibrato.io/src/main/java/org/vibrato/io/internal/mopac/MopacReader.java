package org.vibrato.io.internal.mopac;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.model.Calculation;

/** Reads the output of MOPAC's FORCE jobs. */
@Component
public final class MopacReader implements CalculationReader {
    public MopacReader() {}

    @Override
    public String formatName() {
        return "MOPAC output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("MOPAC") && head.contains(" CALCULATION RESULTS") && head.contains("*  CALCULATION DONE:");
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return JobScan.read(new MopacOutput(source), "add the keyword FORCE");
    }
}
