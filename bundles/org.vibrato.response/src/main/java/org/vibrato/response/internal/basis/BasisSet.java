package org.vibrato.response.internal.basis;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import org.vibrato.io.Source;
import org.vibrato.io.TextFile;
import org.vibrato.model.Elements;
import org.vibrato.model.VibratoException;

/** The contractions for each atomic number. An element with a core potential has none. */
public record BasisSet(String name, boolean spherical, SortedMap<Integer, List<Contraction>> elements) {
    private static final List<String> BUILT_IN = List.of(
            "STO-3G",
            "6-31G*",
            "6-31G**",
            "6-31+G*",
            "6-31+G**",
            "6-31G(2df,p)",
            "6-311G**",
            "6-311+G**",
            "6-311++G**",
            "cc-pVDZ",
            "cc-pVTZ",
            "aug-cc-pVDZ",
            "aug-cc-pVTZ",
            "def2-SVP",
            "def2-TZVP",
            "def2-TZVPP");
    private static final int LARGEST_FILE_CHARACTERS = 20_000_000;
    private static final int KRYPTON = 36;

    /** A built-in set, or else the file of that name. */
    public static BasisSet named(String name) {
        return BUILT_IN.stream()
                .filter(known -> plain(known).equals(plain(name)))
                .findFirst()
                .map(BasisSet::builtIn)
                .orElseGet(() -> fromFile(name));
    }

    public static boolean isBuiltIn(String name) {
        return BUILT_IN.stream().anyMatch(known -> plain(known).equals(plain(name)));
    }

    /** One form for all spellings of a name. Brackets stay, because def2-SV(P) is not def2-SVP. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[- ]", "")
                .replace("(d,p)", "**")
                .replace("(d)", "*");
    }

    private static BasisSet builtIn(String name) {
        String resource = name.toLowerCase(Locale.ROOT)
                        .replace('*', 's')
                        .replace('+', 'p')
                        .replaceAll("[(,)]", "") + ".gbs";
        try (InputStream in = Objects.requireNonNull(BasisSet.class.getResourceAsStream(resource))) {
            return new BasisParser(name).parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BasisSet fromFile(String name) {
        var file = new File(name);
        if (!file.isFile()) {
            throw new VibratoException("'" + name + "' is neither a built-in basis set (" + String.join(", ", BUILT_IN)
                    + ") nor a file; any other set can be given as a file in NWChem's or Gaussian's format");
        }
        return new BasisParser(file.getName())
                .parse(TextFile.read(Source.of(file.toPath()), LARGEST_FILE_CHARACTERS, "a basis set"));
    }

    public BasisSet withSpherical(boolean pure) {
        return new BasisSet(name, pure, elements);
    }

    List<Contraction> of(int atomicNumber) {
        List<Contraction> found = elements.get(atomicNumber);
        String symbol = Elements.symbol(atomicNumber);
        if (found == null) {
            throw new VibratoException(
                    "the basis set " + name + " has no functions for " + symbol
                            + (atomicNumber <= KRYPTON
                                    ? "; choose def2-SVP or def2-TZVP, which have H to Kr, or give a basis file that has them"
                                    : "; the built-in sets end at Kr, so give an all-electron basis file, or choose another engine"));
        }
        if (found.isEmpty()) {
            throw new VibratoException("the basis set " + name + " has an effective core potential for " + symbol
                    + ", which the built-in engine cannot use; choose an all-electron set, or another engine");
        }
        if (found.stream().anyMatch(contraction -> contraction.angularMomentum() > Shell.HIGHEST_MOMENTUM)) {
            throw new VibratoException(
                    "the basis set " + name + " has functions beyond f for " + symbol
                            + ", which the built-in engine cannot use; choose a smaller set such as def2-TZVP, or another engine");
        }
        return found;
    }
}
