package org.vibrato.io.internal.turbomole;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Jobs;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.model.Calculation;

/** Reads aoforce's output, or a job's {@code control} file and the files to which it points. */
@Component
public final class TurbomoleReader implements CalculationReader {
    static final String KEYWORD = "run aoforce or NumForce";
    static final String HESSIAN_REMEDY = "keep the job's control, coord and hessian files together";

    private static final Pattern BANNER =
            Pattern.compile("^ *+\\w++ ?(?:\\([^)\\n]*+\\))? *+: TURBOMOLE ", Pattern.MULTILINE);
    private static final Pattern NUMBERED_HESSIAN = Pattern.compile("\\$hessian[^\\r\\n]*+\\s++1 ++1 ");
    private static final Pattern COORD = Pattern.compile("^\\$coord\\s", Pattern.MULTILINE);

    public TurbomoleReader() {}

    @Override
    public String formatName() {
        return "Turbomole";
    }

    @Override
    public boolean recognises(String head) {
        return isOutput(head) || isGroups(head);
    }

    @Override
    public boolean selectsJobs() {
        return true;
    }

    @Override
    public Calculation read(Source source) throws IOException {
        if (isOutput(source.head())) {
            return JobScan.read(new AoforceOutput(source), KEYWORD);
        }
        var jobs = new Jobs<Calculation>(source);
        jobs.add(new ControlFiles(source).read());
        return jobs.chosen(KEYWORD);
    }

    private static boolean isOutput(String head) {
        return head.contains("a o f o r c e - program")
                || (head.contains(": TURBOMOLE ") && BANNER.matcher(head).find());
    }

    /** xtb writes two of these files too, but numbers no rows in its Hessian and spells the unit of intensity otherwise. */
    private static boolean isGroups(String head) {
        String groups = DataGroup.fromFirst(head);
        if (DataGroup.starts(groups, "$vibrational spectrum")) {
            return groups.contains("km/mol");
        }
        return NUMBERED_HESSIAN.matcher(groups).lookingAt()
                || DataGroup.starts(groups, "$dipgrad")
                || DataGroup.starts(groups, "$vibrational normal modes")
                || (groups.contains("$coord") && COORD.matcher(groups).find() && !head.contains("xtb version"));
    }
}
