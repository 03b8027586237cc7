package org.vibrato.cdk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.io.formats.AbstractResourceFormat;
import org.openscience.cdk.io.formats.IChemFormatMatcher;
import org.openscience.cdk.tools.DataFeatures;
import org.vibrato.io.CalculationFiles;

/** Every format of frequency output that Vibrato has a reader for, as one CDK format. */
public final class VibratoFormat extends AbstractResourceFormat implements IChemFormatMatcher {
    /** The lowest position wins, and CDK's own matchers report line numbers from 0. */
    private static final int BEFORE_ALL_OTHERS = -1;

    private final CalculationFiles files;

    public VibratoFormat() {
        this(new CalculationFiles());
    }

    VibratoFormat(CalculationFiles files) {
        this.files = files;
    }

    @Override
    public MatchResult matches(List<String> lines) {
        // CDK pads the start of a short file with zeros, and reads UTF-16 as single bytes.
        String head = String.join("\n", lines)
                .replace("\n\0\n", "\n")
                .replace("\0", "")
                .replaceFirst("^[^\\p{ASCII}]+", "");
        return files.recognisesFrequencyFormat(head) ? new MatchResult(true, this, BEFORE_ALL_OTHERS) : NO_MATCH;
    }

    @Override
    public String getFormatName() {
        return "Frequency output (Vibrato)";
    }

    @Override
    public String getReaderClassName() {
        return VibratoReader.class.getName();
    }

    @Override
    public @Nullable String getWriterClassName() {
        return null;
    }

    @Override
    public int getSupportedDataFeatures() {
        return getRequiredDataFeatures()
                | DataFeatures.HAS_GRAPH_REPRESENTATION
                | DataFeatures.HAS_ATOM_MASS_NUMBERS
                | DataFeatures.HAS_ATOM_FORMAL_CHARGES;
    }

    @Override
    public int getRequiredDataFeatures() {
        return DataFeatures.HAS_3D_COORDINATES | DataFeatures.HAS_ATOM_ELEMENT_SYMBOL;
    }

    @Override
    public String getPreferredNameExtension() {
        return "vib";
    }

    @Override
    public String[] getNameExtensions() {
        return new String[] {"vib", "fchk", "log", "out", "hess", "molden"};
    }

    @Override
    public @Nullable String getMIMEType() {
        return null;
    }

    @Override
    public boolean isXMLBased() {
        return false;
    }
}
