package org.vibrato.io.internal.nwchem;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Jobs;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Calculation;

/** Reads a frequency task of an NWChem output, with full precision from its .hess and .fd_ddipole. */
@Component
public final class NwchemReader implements CalculationReader {
    static final String BANNER = "Northwest Computational Chemistry Package";

    public NwchemReader() {}

    @Override
    public String formatName() {
        return "NWChem output";
    }

    @Override
    public boolean recognises(String head) {
        return head.contains(BANNER);
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        var settings = new NwchemSettings();
        var task = new NwchemTask();
        var jobs = new Jobs<NwchemCompanions>(source);
        boolean ended = false;
        try (var lines = new Lines(source)) {
            for (String line = lines.next(); line != null && !jobs.satisfied(); line = lines.next()) {
                settings.observe(line);
                task.observe(line, lines);
                ended = line.contains("Total times") || task.endedQuietly() || (ended && !line.contains(BANNER));
                if (task.analysed()
                        && (ended || line.contains("Task  times") || line.contains("NWChem Input Module"))) {
                    jobs.add(new NwchemCompanions(
                            source, settings.prefix(), task, task.calculation(settings, source.fileName())));
                    task = new NwchemTask();
                }
            }
            if (task.started() || (jobs.count() == 0 && !ended)) {
                throw lines.truncated(task.started() ? "a frequency task" : "the run, before any frequency task");
            }
        }
        return jobs.chosen("it has no frequency task, such as 'task dft frequencies' or 'task scf frequencies'")
                .refined()
                .withWarnings(jobs.warnings())
                .withWarnings(
                        ended || jobs.satisfied()
                                ? List.of()
                                : List.of("the run did not end normally, but this frequency task is complete"));
    }
}
