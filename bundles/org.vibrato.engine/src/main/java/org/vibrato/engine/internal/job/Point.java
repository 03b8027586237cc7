package org.vibrato.engine.internal.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vibrato.engine.internal.frame.Congruence;
import org.vibrato.engine.internal.frame.Shape;
import org.vibrato.engine.internal.program.Output;
import org.vibrato.engine.internal.program.Program;
import org.vibrato.engine.internal.program.Task;
import org.vibrato.engine.internal.program.Template;
import org.vibrato.io.AtomicFile;
import org.vibrato.io.Source;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;

/**
 * One run of a program, in a folder of its own. The folder's name holds a digest of the whole input, so that a result
 * is found again only by the same question.
 */
public final class Point implements Submission {
    static final String STATUS = "status";
    static final String SCRIPT = "run.sh";
    private static final String OUTPUT = ".out";
    private static final Pattern NAME = Pattern.compile("[a-z]+-[0-9a-f]{16}\\..*");

    /** What coreutils' timeout exits with. */
    static final int TIMED_OUT = 124;

    private final Program program;
    private final Molecule molecule;
    private final Task task;
    private final String input;
    private final String name;
    private final Path folder;

    public Point(JobFolder jobs, Program program, Template template, Molecule molecule, Task task) {
        this.program = program;
        this.molecule = molecule;
        this.task = task;
        input = template.fill(program.input(molecule, task));
        name = task.label() + "-"
                + digest(String.join(
                        "\0",
                        program.title(),
                        input
                                + program.attachment(molecule)
                                        .map(Program.Attachment::text)
                                        .orElse(""),
                        program.launch("", task)
                                .map(launch -> String.join("\0", launch.arguments()))
                                .orElse("")));
        folder = jobs.root().resolve(name);
    }

    /** The first 64 bits of SHA-256. */
    public static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Path folder() {
        return folder;
    }

    Task task() {
        return task;
    }

    Program program() {
        return program;
    }

    Path input() {
        return folder.resolve(name + program.inputExtension());
    }

    Path output() {
        return folder.resolve(name + OUTPUT);
    }

    Program.Launch launch() {
        return program.launch(name + program.inputExtension(), task).orElseThrow();
    }

    /** Writes the input, and a script that runs it, and leaves all other files. */
    void write() throws IOException {
        Files.createDirectories(folder);
        for (Program.Attachment file : program.attachment(molecule).stream().toList()) {
            Files.writeString(folder.resolve(name + file.extension()), file.text());
        }
        if (program.launch("", task).isPresent()) {
            Files.writeString(folder.resolve(SCRIPT), RunScript.text(launch(), name + OUTPUT));
        }
        // Last, and whole: a folder with an input is complete.
        Path draft = Files.writeString(folder.resolve("input.new"), input);
        Files.move(draft, input(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Whether a file has this point's name, or is in its folder. */
    boolean owns(Path file) {
        return String.valueOf(file.getFileName()).startsWith(name + ".") || file.startsWith(folder);
    }

    /** Whether a file is named as some point's are, or is in such a point's folder. */
    static boolean isNamedForOne(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches()
                || NAME.matcher(file.toAbsolutePath().resolveSibling("").getFileName() + ".")
                        .matches();
    }

    @Override
    public void reset() throws IOException {
        JobFolder.remove(folder);
        write();
    }

    void recordStatus(int status) {
        AtomicFile.write(folder.resolve(STATUS), out -> out.write((status + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public Optional<Outcome> outcome() {
        return JobFolder.note(folder.resolve(STATUS)).map(status -> {
            try {
                return status.equals("0") ? read() : failed(status);
            } catch (VibratoException | IllegalArgumentException e) {
                return new Outcome.Failed(program.title() + " left no usable result: " + e.getMessage());
            }
        });
    }

    /** The result at this point's geometry, if the program's is of that shape. */
    Optional<Calculation> accept(Calculation printed, Shape shape) {
        Molecule found = printed.molecule();
        if ((found.charge() != null && !found.charge().equals(molecule.charge()))
                || (found.multiplicity() != null && !found.multiplicity().equals(molecule.multiplicity()))) {
            return Optional.empty();
        }
        if (task.optimization()) {
            return Optional.of(printed)
                    .filter(unused -> elements(found).equals(elements(molecule)))
                    .map(unused -> Calculation.of(
                            molecule.withPositionsBohr(i -> found.atoms().get(i).positionBohr()),
                            printed.provenance()));
        }
        return shape.onto(new Shape(molecule), Output.SAME_POSITION_BOHR, any -> true)
                .map(congruence -> congruence.carry(printed, molecule));
    }

    /** Whether a result has its atoms in this point's order and places. */
    boolean standsAt(Calculation printed) {
        int count = molecule.atoms().size();
        return printed.molecule().atoms().size() == count
                && Congruence.identity(count).maps(printed.molecule(), molecule, Output.SAME_POSITION_BOHR);
    }

    /** Frees the space of a finished run's scratch files. */
    void tidy() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (program.isScratch(String.valueOf(file.getFileName())) && Files.isRegularFile(file)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private Outcome read() {
        Output output = Output.of(Source.of(output()));
        Calculation printed = program.read(output, task);
        return new Outcome.Done(accept(printed, new Shape(printed.molecule()))
                .orElseThrow(
                        () -> output.error("its geometry, charge or multiplicity is not the one that was asked for")));
    }

    private Outcome failed(String status) {
        if (task.polarizability() && !status.equals(String.valueOf(TIMED_OUT))) {
            program.checkPolarizability(Output.of(Source.of(output())));
        }
        String cause = status.equals(String.valueOf(TIMED_OUT))
                ? " was stopped at the time limit; raise " + OptionName.of("timeout") + ", or"
                : " failed"
                        + program.failure(Output.of(Source.of(output())))
                                .map(text -> " (" + text + ");")
                                .orElse(" with exit status " + status + ";");
        return new Outcome.Failed(program.title() + cause + " see " + output());
    }

    private static List<Integer> elements(Molecule molecule) {
        return molecule.atoms().stream().map(Atom::atomicNumber).toList();
    }
}
