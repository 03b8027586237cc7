package org.vibrato.io.internal.molpro;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.model.Calculation;

/** Reads Molpro's output. */
@Component
public final class MolproReader implements CalculationReader {
    public MolproReader() {}

    @Override
    public String formatName() {
        return "Molpro output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("***  PROGRAM SYSTEM MOLPRO  ***");
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return JobScan.read(new MolproOutput(source), "add the command FREQUENCIES");
    }
}
