package org.vibrato.cdk;

import java.util.List;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.osgi.service.component.annotations.Component;
import org.vibrato.cdk.internal.Completion;
import org.vibrato.cdk.internal.Shapes;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.VibratoException;

/**
 * Makes a geometry for an engine to start from.
 *
 * <pre>{@code
 * Molecule alanine = new StructureBuilder().fromSmiles("C[C@H](N)C(=O)O").molecule();
 * }</pre>
 *
 * A built geometry is one conformer with rough bond lengths and angles, and the same each time. It has the stereochemistry,
 * charge and isotopes that were given. Atoms keep their order, and implicit hydrogens follow. The result's warnings say
 * what was built.
 */
@Component(service = StructureBuilder.class)
public final class StructureBuilder {
    public StructureBuilder() {}

    /**
     * Builds a 3-D geometry, with all hydrogens, from a SMILES string. It is a start for an optimisation, not a
     * minimum.
     */
    public Calculation fromSmiles(String smiles) {
        try {
            var parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
            parser.setStrict(true);
            IAtomContainer structure = parser.parseSmiles(smiles.strip());
            structure.setTitle(smiles.strip());
            return from(structure);
        } catch (InvalidSmilesException e) {
            throw new VibratoException(
                    "this is not valid SMILES: "
                            + String.valueOf(e.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse("")
                                    .replaceFirst(":$", ""),
                    e);
        }
    }

    /**
     * Rough geometries of the same stereoisomer with its single bonds turned and its rings bent in other ways, as starts
     * for a search of conformers. They are the same each time, come by rising strain, and may repeat. A rigid molecule has none.
     */
    public List<Molecule> otherShapes(Molecule molecule) {
        return Shapes.of(molecule);
    }

    /** Keeps the 3-D coordinates that the structure has, and builds the rest. The structure is not changed. */
    public Calculation from(IAtomContainer structure) {
        return Completion.of(structure);
    }
}
