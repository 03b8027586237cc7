package org.vibrato.io.internal.qchem;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Jobs;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Calculation;

/** Reads Q-Chem outputs, with the Hessian from the job's fchk file if the output does not print it. */
@Component
public final class QchemReader implements CalculationReader {
    public QchemReader() {}

    @Override
    public String formatName() {
        return "Q-Chem output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("Welcome to Q-Chem") || head.contains("A Quantum Leap Into The Future Of Chemistry");
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        return QchemPair.withCheckpoint(output(source), source);
    }

    /** What the output alone holds. Each set of isotopes counts as a frequency job. */
    static Calculation output(Source source) throws IOException {
        var jobs = new Jobs<Calculation>(source);
        var job = new QchemJob();
        String program = "Q-Chem";
        boolean anyFinished = false;
        try (var lines = new Lines(source)) {
            for (String line = lines.next(); line != null && !jobs.satisfied(); line = lines.next()) {
                if (line.contains("Total job time") || line.contains("Thank you very much for using Q-Chem")) {
                    job.calculations(program, source.fileName(), lines).forEach(jobs::add);
                    job = new QchemJob();
                    anyFinished = true;
                } else if (line.startsWith("User input:")) {
                    job = new QchemJob();
                    job.readInput(lines);
                } else if (line.startsWith(" Q-Chem ") && line.matches(" Q-Chem \\d[\\w.]* for .*")) {
                    program = line.substring(1, line.indexOf(" for "));
                } else if (line.contains("Q-Chem fatal error") && (job.asksForFrequencies() || jobs.count() == 0)) {
                    throw lines.error("the job died with a fatal error in " + job.stage() + "; run it again");
                } else if (lines.terminated()) {
                    job.observe(line, lines);
                }
            }
            if (job.asksForFrequencies() || (jobs.count() == 0 && (job.started() || !anyFinished))) {
                throw lines.truncated(job.stage());
            }
        }
        return jobs.chosen("set JOBTYPE FREQ in $rem")
                .withWarnings(jobs.warnings())
                .withWarnings(
                        job.started()
                                ? List.of("a later job did not end normally, but this frequency job is complete")
                                : List.of());
    }
}
