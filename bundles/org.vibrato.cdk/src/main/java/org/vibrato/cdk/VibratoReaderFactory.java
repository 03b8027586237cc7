package org.vibrato.cdk;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.ReaderFactory;
import org.openscience.cdk.io.formats.IChemFormat;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vibrato.cdk.internal.CdkReaders;
import org.vibrato.io.CalculationFiles;

/**
 * A {@link ReaderFactory} that works in OSGi, where the plain one finds no format and cannot load another bundle's
 * reader. It is registered there as a service, and also looks further into a file than the plain one.
 */
@Component(service = {ReaderFactory.class, VibratoReaderFactory.class})
public final class VibratoReaderFactory extends ReaderFactory {
    private static final int HEADER_LENGTH = 1 << 16;

    private final CalculationFiles files;

    @Activate
    public VibratoReaderFactory(@Reference CalculationFiles files) {
        super(HEADER_LENGTH);
        this.files = files;
        super.getFormats().clear();
        CdkReaders.formats().forEach(super::registerFormat);
        super.registerFormat(new VibratoFormat(files));
    }

    @Override
    public @Nullable ISimpleChemObjectReader createReader(@Nullable IChemFormat format) {
        return format instanceof VibratoFormat
                ? new VibratoReader(files)
                : CdkReaders.create(format).orElse(null);
    }
}
