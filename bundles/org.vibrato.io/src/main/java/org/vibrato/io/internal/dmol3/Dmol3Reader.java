package org.vibrato.io.internal.dmol3;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.model.Calculation;

/** Reads the modes in a DMol3 {@code .outmol} file. */
@Component
public final class Dmol3Reader implements CalculationReader {
    public Dmol3Reader() {}

    @Override
    public String formatName() {
        return "DMol3 output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("DMol^3 version")
                || (head.contains("DMol") && head.contains("INCOOR, atomic coordinates"));
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return JobScan.read(new Dmol3Output(source), "use 'Calculate frequency' or 'Calculate optimize_frequency'");
    }
}
