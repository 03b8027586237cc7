package org.vibrato.io.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.io.Source;
import org.vibrato.model.Molecule;

/** Finds the other files of a job, and tells whether they describe the same molecule. */
public final class Companions {
    private static final double SAME_DISTANCE_BOHR = 2e-3;

    private Companions() {}

    /** The file's name without {@code .gz} and its last extension. */
    public static String stem(Source source) {
        return source.fileName().replaceFirst("\\.gz$", "").replaceFirst("\\.[^.]*$", "");
    }

    /** The files beside the source that have its stem and one of the extensions, in that order. */
    public static List<Source> withExtension(Source source, String... extensions) {
        return Stream.of(extensions)
                .flatMap(extension -> source.companion(stem(source) + extension).stream())
                .filter(other -> !other.name().equals(source.name()))
                .toList();
    }

    /** The same elements in the same order at the same distances, in any orientation. */
    public static boolean sameGeometry(Molecule one, Molecule other) {
        int count = one.atoms().size();
        return count == other.atoms().size()
                && IntStream.range(0, count)
                        .allMatch(i -> one.atoms().get(i).atomicNumber()
                                        == other.atoms().get(i).atomicNumber()
                                && IntStream.range(0, i)
                                        .allMatch(j -> Math.abs(distance(one, i, j) - distance(other, i, j))
                                                < SAME_DISTANCE_BOHR));
    }

    /** The warning for a companion that was found but not used. */
    public static String ignored(Source companion) {
        return companion.fileName() + " is damaged or from another job, and was ignored";
    }

    private static double distance(Molecule molecule, int i, int j) {
        return molecule.atoms()
                .get(i)
                .positionBohr()
                .minus(molecule.atoms().get(j).positionBohr())
                .length();
    }
}
