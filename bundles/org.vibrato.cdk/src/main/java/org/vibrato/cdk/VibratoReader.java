package org.vibrato.cdk;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IAtomContainerSet;
import org.openscience.cdk.interfaces.IChemFile;
import org.openscience.cdk.interfaces.IChemModel;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IChemSequence;
import org.openscience.cdk.io.DefaultChemObjectReader;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.formats.IResourceFormat;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;
import org.vibrato.cdk.internal.CdkReaders;
import org.vibrato.cdk.internal.Structures;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;

/**
 * Reads any of Vibrato's formats into an {@link IAtomContainer}, {@link IChemModel}, {@link IChemSequence} or
 * {@link IChemFile}.
 *
 * <pre>{@code
 * try (var reader = new VibratoReader(Path.of("water.out"))) {
 *     IAtomContainer water = reader.read(builder.newAtomContainer());
 *     Calculation calculation = Vibrations.calculation(water).orElseThrow();
 * }
 * }</pre>
 *
 * A stream has no neighbours, so give a path where a job's data are spread over several files. Where CDK has a reader of
 * its own for the file, a file or sequence holds all that it reads, and the frame of the frequency job is enriched.
 */
public final class VibratoReader extends DefaultChemObjectReader {
    private static final List<Class<? extends IChemObject>> ACCEPTED =
            List.of(IChemFile.class, IChemSequence.class, IChemModel.class, IAtomContainer.class);

    private final CalculationFiles files;
    private @Nullable Source source;
    private @Nullable ISimpleChemObjectReader cdkReader;
    private Closeable input = () -> {};

    public VibratoReader() {
        this(new CalculationFiles());
    }

    public VibratoReader(Path file) throws CDKException {
        this();
        try {
            setSource(Source.of(file));
        } catch (VibratoException e) {
            throw new CDKException(e.getMessage(), e);
        }
    }

    VibratoReader(CalculationFiles files) {
        this.files = files;
    }

    /** Reads from a source, which may know its companion files and name a job. */
    public void setSource(Source newSource) throws CDKException {
        try {
            cdkReader = CdkReaders.forHead(newSource.head()).orElse(null);
        } catch (IOException e) {
            throw new CDKException(newSource.name() + ": " + e.getMessage(), e);
        }
        source = newSource;
        if (cdkReader != null) {
            addSettings(cdkReader.getSettings());
        }
    }

    @Override
    public void setReader(InputStream stream) throws CDKException {
        input = stream;
        try {
            setSource(Source.of("input", stream));
        } catch (IOException e) {
            throw new CDKException("the input cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public void setReader(Reader reader) throws CDKException {
        try {
            setReader(ReaderInputStream.builder()
                    .setReader(reader)
                    .setCharset(StandardCharsets.UTF_8)
                    .get());
        } catch (IOException e) {
            throw new CDKException("the input cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public IResourceFormat getFormat() {
        return new VibratoFormat(files);
    }

    @Override
    public boolean accepts(Class<? extends IChemObject> type) {
        return ACCEPTED.stream().anyMatch(accepted -> accepted.isAssignableFrom(type));
    }

    @Override
    public <T extends IChemObject> T read(T target) throws CDKException {
        Source from = source;
        if (from == null || !accepts(target.getClass())) {
            throw new CDKException(
                    from == null
                            ? "there is no input; call setReader first"
                            : "cannot read into a " + target.getClass().getName());
        }
        try {
            if (target instanceof IAtomContainer container) {
                Vibrations.fill(container, files.read(from));
            } else if (target instanceof IChemModel model) {
                fill(model, files.read(from));
            } else if (target instanceof IChemFile file) {
                read(file, from);
            } else if (target instanceof IChemSequence sequence) {
                IChemFile file = sequence.getBuilder().newInstance(IChemFile.class);
                read(file, from);
                ChemFileManipulator.getAllChemModels(file).forEach(sequence::addChemModel);
            }
        } catch (VibratoException | IOException e) {
            throw new CDKException(e.getMessage(), e);
        }
        return target;
    }

    private void read(IChemFile file, Source from) throws CDKException, IOException {
        List<IAtomContainer> frames = readWithCdk(file, from);
        Calculation calculation;
        try {
            calculation = files.read(from);
        } catch (VibratoException e) {
            if (frames.isEmpty()) {
                throw e;
            }
            // CDK's result stands for a job without frequencies, as it did without Vibrato.
            file.setProperty(Vibrations.PROBLEM, e.getMessage());
            return;
        }
        Optional<IAtomContainer> frame = frames.stream()
                .filter(container -> Structures.sameGeometry(container, calculation.molecule()))
                .reduce((earlier, later) -> later);
        if (frame.isPresent()) {
            Vibrations.attach(frame.get(), calculation);
            return;
        }
        IChemModel model = file.getBuilder().newInstance(IChemModel.class);
        fill(model, calculation);
        if (file.getChemSequenceCount() == 0) {
            file.addChemSequence(file.getBuilder().newInstance(IChemSequence.class));
        }
        file.getChemSequence(file.getChemSequenceCount() - 1).addChemModel(model);
        fireFrameRead();
    }

    /** Adds what CDK's own reader finds, and returns its molecules. Its failure leaves the file to Vibrato. */
    private List<IAtomContainer> readWithCdk(IChemFile file, Source from) throws IOException {
        ISimpleChemObjectReader reader = cdkReader;
        if (reader == null) {
            return List.of();
        }
        getListeners().forEach(reader::addChemObjectIOListener);
        reader.setReaderMode(mode);
        reader.setErrorHandler(errorHandler);
        try (Reader text = CdkReaders.alwaysReady(from.open())) {
            reader.setReader(text);
            IChemFile own = reader.read(file.getBuilder().newInstance(IChemFile.class));
            List<IAtomContainer> frames = ChemFileManipulator.getAllAtomContainers(own);
            own.chemSequences().forEach(file::addChemSequence);
            file.addProperties(own.getProperties());
            return frames;
        } catch (CDKException | RuntimeException unreadable) {
            return List.of();
        }
    }

    private static void fill(IChemModel model, Calculation calculation) {
        IAtomContainer container = model.getBuilder().newAtomContainer();
        Vibrations.fill(container, calculation);
        IAtomContainerSet molecules = model.getBuilder().newInstance(IAtomContainerSet.class);
        molecules.addAtomContainer(container);
        model.setMoleculeSet(molecules);
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
