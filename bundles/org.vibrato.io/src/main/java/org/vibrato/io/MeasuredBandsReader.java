package org.vibrato.io;

import org.osgi.service.component.annotations.Component;
import org.vibrato.io.internal.measured.BandsTable;
import org.vibrato.model.MeasuredBands;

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
        return BandsTable.read(source.name(), TextFile.read(source, LARGEST_CHARACTERS, "a table of bands"));
    }
}
