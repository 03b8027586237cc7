package org.vibrato.io.internal.cfour;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.model.Calculation;

/** Reads CFOUR's harmonic analysis, with the Hessian from the output or from FCMFINAL beside it. */
@Component
public final class CfourReader implements CalculationReader {
    public CfourReader() {}

    @Override
    public String formatName() {
        return "CFOUR output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("CFOUR Coupled-Cluster techniques") || head.contains("CFOUR Control Parameters");
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return JobScan.read(new CfourOutput(source), "add VIBRATION=ANALYTIC or VIBRATION=FINDIF");
    }
}
