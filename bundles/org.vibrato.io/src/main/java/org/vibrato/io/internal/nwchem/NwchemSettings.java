package org.vibrato.io.internal.nwchem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;

/** Follows the version, level of theory and electronic state that an NWChem output is running with. */
final class NwchemSettings {
    private static final Pattern VERSION = Pattern.compile("Package \\(NWChem\\)\\s+(\\S+)");
    private static final Pattern PREFIX = Pattern.compile("^\\s*prefix\\s*=\\s*(.*\\S)\\.\\s*$");
    private static final Pattern CHARGE =
            Pattern.compile("^\\s*(?:Charge\\s*:|charge\\s*=)\\s*(-?\\d{1,4})(?:\\.0+)?\\s*$");
    private static final Pattern MULTIPLICITY = Pattern.compile("Spin multiplicity:\\s*([1-9]\\d{0,2})\\b");
    private static final Pattern OPEN_SHELLS = Pattern.compile("^\\s*open shells\\s*=\\s*(\\d{1,3})\\b");
    private static final Pattern METHOD =
            Pattern.compile("^\\s*(?:wavefunction\\s*=\\s*(\\w+)|(\\S+) Method XC |NWChem (DFT) Module|NWChem (MP2) )");
    private static final Pattern OTHER_METHOD =
            Pattern.compile("NWChem (Extensible Many-Electron|CCSD|Direct MCSCF|TDDFT)");
    private static final Pattern BASIS_ROW =
            Pattern.compile("^ \\S+\\s+(\\S+(?: \\S+)*)\\s+\\d+\\s+\\d+\\s+\\d+s\\w*\\s*$");

    private @Nullable String version;
    private @Nullable String prefix;
    private @Nullable String method;
    private @Nullable Integer charge;
    private @Nullable Integer multiplicity;
    private final Set<String> bases = new LinkedHashSet<>();
    private boolean inBasisSummary;

    void observe(String line) {
        if (line.contains("Summary of \"ao basis\"")) {
            bases.clear();
            inBasisSummary = true;
        } else if (inBasisSummary) {
            inBasisSummary = !line.isBlank();
            group(BASIS_ROW, line).ifPresent(bases::add);
        } else if (line.contains("NWChem") || line.contains("wavefunction") || line.contains("Method XC")) {
            version = group(VERSION, line).orElse(version);
            method = OTHER_METHOD.matcher(line).find()
                    ? null
                    : group(METHOD, line).orElse(method);
        } else if (line.contains("prefix")) {
            prefix = group(PREFIX, line).orElse(prefix);
        } else if (line.contains("harge")) {
            charge = group(CHARGE, line).map(Integer::valueOf).orElse(charge);
        } else if (line.contains("multiplicity") || line.contains("open shells")) {
            multiplicity = group(MULTIPLICITY, line)
                    .map(Integer::valueOf)
                    .or(() -> group(OPEN_SHELLS, line).map(count -> Integer.parseInt(count) + 1))
                    .orElse(multiplicity);
        }
    }

    /** What the names of the run's files start with. */
    @Nullable
    String prefix() {
        return prefix;
    }

    /** Whether the SCF or DFT energy is the method's whole energy. */
    boolean selfConsistent() {
        return method != null && !method.equals("MP2");
    }

    Molecule molecule(List<Atom> atoms) {
        return new Molecule(atoms, charge, multiplicity);
    }

    Provenance provenance(String fileName) {
        String basis = bases.isEmpty() || bases.contains("user specified") ? null : String.join(", ", bases);
        return new Provenance(null, version == null ? "NWChem" : "NWChem " + version, method, basis, fileName, null);
    }

    /** The first group that took part in the match. */
    private static Optional<String> group(Pattern pattern, String line) {
        Matcher matcher = pattern.matcher(line);
        return matcher.find()
                ? IntStream.rangeClosed(1, matcher.groupCount())
                        .mapToObj(matcher::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                : Optional.empty();
    }
}
