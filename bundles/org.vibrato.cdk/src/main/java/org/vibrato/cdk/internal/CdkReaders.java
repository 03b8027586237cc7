package org.vibrato.cdk.internal;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.ReaderFactory;
import org.openscience.cdk.io.formats.IChemFormat;
import org.openscience.cdk.io.formats.IChemFormatMatcher;
import org.openscience.cdk.io.formats.IChemFormatMatcher.MatchResult;

/** The formats and readers that CDK has without Vibrato. */
public final class CdkReaders {
    private static final ClassLoader CDK = ReaderFactory.class.getClassLoader();

    /** As much as CDK's ReaderFactory looks at. */
    private static final int HEADER_LENGTH = 8192;

    private CdkReaders() {}

    public static List<IChemFormatMatcher> formats() {
        return ServiceLoader.load(IChemFormatMatcher.class, CDK).stream()
                .filter(provider -> !provider.type().getName().startsWith("org.vibrato."))
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** The reader that CDK would choose for a file with this start. */
    public static Optional<ISimpleChemObjectReader> forHead(String head) {
        List<String> lines = head.substring(0, Math.min(head.length(), HEADER_LENGTH))
                .lines()
                .toList();
        return formats().stream()
                .map(format -> format.matches(lines))
                .filter(MatchResult::matched)
                .min(Comparator.naturalOrder())
                .flatMap(match -> create(match.format()));
    }

    /** Empty where the format has no reader, or its module is not there. */
    public static Optional<ISimpleChemObjectReader> create(@Nullable IChemFormat format) {
        if (format == null || format.getReaderClassName() == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(CDK.loadClass(format.getReaderClassName())
                    .asSubclass(ISimpleChemObjectReader.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException absent) {
            return Optional.empty();
        }
    }

    /** CDK's Gaussian readers take "not ready" for the end of the file, which a gzip stream may say at any point. */
    public static Reader alwaysReady(Reader reader) {
        return new FilterReader(new BufferedReader(reader)) {
            @Override
            public boolean ready() throws IOException {
                in.mark(1);
                boolean more = in.read() >= 0;
                in.reset();
                return more;
            }
        };
    }
}
