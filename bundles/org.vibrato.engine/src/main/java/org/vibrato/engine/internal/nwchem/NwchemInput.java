package org.vibrato.engine.internal.nwchem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** Writes NWChem inputs that keep the frame and converge far enough for second differences. */
record NwchemInput(String method, String basis) {
    static final String PREFIX = "job";

    /** Leaves out every character that ends a word, a line or a comment in NWChem's input. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][-+*(),._A-Za-z0-9]*");

    private static final Pattern POPLE = Pattern.compile("[346]-[23]1\\+*g.*", Pattern.CASE_INSENSITIVE);
    private static final Pattern CORRELATED =
            Pattern.compile("(ri-?)?mp\\d|cc[s2].*|q?cis.*|(mc|cas)scf", Pattern.CASE_INSENSITIVE);

    /** Common names of functionals that NWChem takes only as two parts. */
    private static final Map<String, String> FUNCTIONALS = Map.of(
            "lda", "slater vwn_5",
            "blyp", "becke88 lyp",
            "bp86", "becke88 perdew86",
            "pbe", "xpbe96 cpbe96");

    NwchemInput {
        for (String name : List.of(method, basis)) {
            if (!NAME.matcher(name).matches()) {
                throw new VibratoException("'" + name + "' is not the name of a method or basis set");
            }
        }
        if (CORRELATED.matcher(method).matches()) {
            throw new VibratoException(
                    "NWChem has no analytic Hessian for " + method + "; choose hf or a density functional");
        }
    }

    String text(Molecule molecule, boolean optimize) {
        int multiplicity = Objects.requireNonNull(molecule.multiplicity());
        boolean hartreeFock = method.matches("(?i)[ru]?hf|scf");
        String theory = hartreeFock ? "scf" : "dft";
        var lines = new ArrayList<>(List.of(
                "start " + PREFIX,
                "permanent_dir .",
                "scratch_dir .",
                "charge " + molecule.charge(),
                "geometry units au nocenter noautosym noautoz",
                "  symmetry c1"));
        for (Atom atom : molecule.atoms()) {
            Vector3 at = atom.positionBohr();
            lines.add(String.format(Locale.ROOT, "  %s %.12f %.12f %.12f", atom.symbol(), at.x(), at.y(), at.z()));
        }
        lines.addAll(List.of(
                "end",
                "basis " + (POPLE.matcher(basis).matches() ? "cartesian" : "spherical"),
                "  * library " + libraryName(),
                "end"));
        lines.addAll(
                hartreeFock
                        ? List.of(
                                "scf",
                                multiplicity == 1 ? "  rhf" : "  uhf",
                                "  nopen " + (multiplicity - 1),
                                "  thresh 1e-9",
                                "  tol2e 1e-14",
                                "  maxiter 200",
                                "end")
                        : List.of(
                                "dft",
                                "  xc " + FUNCTIONALS.getOrDefault(method.toLowerCase(Locale.ROOT), method),
                                "  mult " + multiplicity,
                                "  grid xfine",
                                "  tolerances tight",
                                "  convergence energy 1e-11 density 1e-9 gradient 1e-8",
                                "  iterations 200",
                                "end"));
        lines.add("set cphf:acc 1e-8");
        lines.addAll(
                optimize
                        ? List.of("driver", "  tight", "  maxiter 300", "end", "task " + theory + " optimize", "")
                        : List.of("task " + theory + " gradient", "task " + theory + " frequencies", ""));
        return String.join("\n", lines);
    }

    /** NWChem's library knows 6-31G(d) and 6-31G(d,p) only by their stars. */
    private String libraryName() {
        return basis.replaceFirst("(?i)(?<=g)\\(d,p\\)$", "**").replaceFirst("(?i)(?<=g)\\(d\\)$", "*");
    }
}
