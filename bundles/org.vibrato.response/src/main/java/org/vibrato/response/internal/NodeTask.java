package org.vibrato.response.internal;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.basis.BasisSet;
import org.vibrato.response.internal.work.Checkpoint;
import org.vibrato.response.internal.work.Role;

/**
 * The program that a node of a cluster runs: one {@link Role} of a job, which it reads from a file.
 *
 * @param molecule has its charge and multiplicity
 */
public record NodeTask(Molecule molecule, DeriveOptions options, Role role) {
    /** The arguments are the task's file, the folder of the checkpoints, and the number of threads. */
    public static void main(String[] arguments) throws IOException {
        var out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        try {
            NodeTask task = parse(Files.readString(Path.of(arguments[0])));
            DeriveOptions here =
                    task.options.withWorkFolder(Path.of(arguments[1])).withJobs(Integer.parseInt(arguments[2]));
            FieldJob.of(new Job(here, out::println), task.molecule).run(task.role);
        } catch (Role.Handover done) {
            out.println("this part is in the checkpoint");
        } catch (VibratoException e) {
            out.println(e.getMessage());
            System.exit(1);
        }
    }

    /** One value to a line, in the order that {@link #parse} reads them. Java prints a number with all its digits. */
    String text() {
        var basisFile = new File(options.basis());
        var lines = new ArrayList<Object>(List.of(
                roleLine(),
                options.method(),
                URLEncoder.encode(
                        BasisSet.isBuiltIn(options.basis()) ? options.basis() : basisFile.getAbsolutePath(),
                        StandardCharsets.UTF_8),
                options.order(),
                options.optimize(),
                options.raman(),
                options.exact(),
                options.symmetry(),
                options.grid().orElse(""),
                options.shells().map(Enum::name).orElse(""),
                options.laserNm().map(String::valueOf).orElse(""),
                Objects.requireNonNull(molecule.charge()),
                Objects.requireNonNull(molecule.multiplicity())));
        // This line is not read. It makes a task another one when its basis file has changed.
        lines.add(Checkpoint.name(BasisSet.named(options.basis()).toString(), Stream.empty()));
        for (Atom atom : molecule.atoms()) {
            Vector3 at = atom.positionBohr();
            lines.add(atom.atomicNumber() + " " + at.x() + " " + at.y() + " " + at.z());
        }
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private String roleLine() {
        if (role instanceof Role.Part part) {
            return "part " + part.index() + " " + part.count();
        }
        return role instanceof Role.Last last ? "last " + last.parts() : "first";
    }

    static NodeTask parse(String text) {
        Iterator<String> lines = text.lines().iterator();
        String[] words = lines.next().split(" ", -1);
        Role role =
                switch (words[0]) {
                    case "part" -> new Role.Part(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
                    case "last" -> new Role.Last(Integer.parseInt(words[1]));
                    default -> new Role.First();
                };
        DeriveOptions options = DeriveOptions.of(lines.next(), URLDecoder.decode(lines.next(), StandardCharsets.UTF_8))
                .withOrder(Integer.parseInt(lines.next()))
                .withOptimization(Boolean.parseBoolean(lines.next()))
                .withRaman(Boolean.parseBoolean(lines.next()))
                .withExact(Boolean.parseBoolean(lines.next()))
                .withSymmetry(Boolean.parseBoolean(lines.next()));
        String grid = lines.next();
        options = grid.isEmpty() ? options : options.withGrid(grid);
        String shells = lines.next();
        options = shells.isEmpty() ? options : options.withShells(DeriveOptions.Shells.valueOf(shells));
        String laser = lines.next();
        options = laser.isEmpty() ? options : options.withLaser(Double.parseDouble(laser));
        int charge = Integer.parseInt(lines.next());
        int multiplicity = Integer.parseInt(lines.next());
        lines.next();
        var atoms = new ArrayList<Atom>();
        lines.forEachRemaining(line -> {
            double[] numbers = Arrays.stream(line.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            // The engine's derivatives do not depend on the masses.
            atoms.add(new Atom((int) numbers[0], 1, new Vector3(numbers[1], numbers[2], numbers[3])));
        });
        return new NodeTask(new Molecule(atoms, charge, multiplicity), options, role);
    }
}
