package org.vibrato.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import org.apache.commons.io.IOUtils;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.internal.Failures;
import org.vibrato.io.internal.measured.BandsTable;
import org.vibrato.model.MeasuredBands;
import org.vibrato.model.VibratoException;

/**
 * Reads a table of measured bands, with the column wavenumber and any of mode, intensity and weight.
 *
 * <pre>{@code
 * MeasuredBands bands = new MeasuredBandsReader().read(Source.of(Path.of("benzene.csv")));
 * }</pre>
 */
@Component(service = MeasuredBandsReader.class)
public final class MeasuredBandsReader {
    private static final int LARGEST_CHARACTERS = 1 << 22;

    public MeasuredBandsReader() {}

    /** Reads the whole table. Whatever is wrong, or can be read in two ways, is an error that names its line. */
    public MeasuredBands read(Source source) {
        var text = new StringWriter();
        try (Reader reader = source.open()) {
            if (IOUtils.copyLarge(reader, text, 0, LARGEST_CHARACTERS + 1) > LARGEST_CHARACTERS) {
                throw new VibratoException(source.name() + ": this is too large for a table of bands");
            }
        } catch (IOException e) {
            throw Failures.reading(source.name(), e);
        }
        return BandsTable.read(source.name(), text.toString());
    }
}
