package org.vibrato.io.internal.nwchem;

import java.io.IOException;
import java.util.ArrayList;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;

/** Reads the last frequency task of an NWChem output, with full precision from its .hess and .fd_ddipole. */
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
    public Calculation read(Source source) throws IOException {
        var settings = new NwchemSettings();
        var task = new NwchemTask();
        Calculation last = null;
        NwchemCompanions companions = null;
        int finished = 0;
        boolean ended = false;
        try (var lines = new Lines(source)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                settings.observe(line);
                task.observe(line, lines);
                ended = line.contains("Total times") || task.endedQuietly() || (ended && !line.contains(BANNER));
                if (task.analysed()
                        && (ended || line.contains("Task  times") || line.contains("NWChem Input Module"))) {
                    last = task.calculation(settings, source.fileName());
                    companions = new NwchemCompanions(source, settings.prefix(), task);
                    finished++;
                    task = new NwchemTask();
                }
            }
            if (task.started() || (last == null && !ended)) {
                throw lines.truncated(task.started() ? "a frequency task" : "the run, before any frequency task");
            }
        }
        if (last == null || companions == null) {
            throw new VibratoException(source.name()
                    + ": this NWChem run has no frequency task; add 'task dft frequencies' or 'task scf frequencies'");
        }
        var warnings = new ArrayList<String>();
        if (finished > 1) {
            warnings.add("the file has " + finished + " frequency jobs; this is the last");
        }
        if (!ended) {
            warnings.add("the run did not end normally, but this frequency task is complete");
        }
        return companions.refine(last.withWarnings(warnings));
    }
}
