package org.vibrato.cdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Elements;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Vector3;

class BondingTest {
    /** Atoms are "element x y" in angstrom. The expected Lewis structures are the textbook ones. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "H 0 0,C 1.06 0,N 2.22 0|0|1 3|0 0 0",
                "O 0 0,C 1.16 0,O 2.32 0|0|2 2|0 0 0",
                "O 0 0,H 0.96 0|-1|1|-1 0",
                "C 0 0,H 1.09 0,H -0.55 0.94,H -0.55 -0.94|1|1 1 1|1 0 0 0",
                "C 0 0,H 1.09 0,H -0.55 0.94,H -0.55 -0.94|0|1 1 1|0 0 0 0",
                "O 0 0,H 0.98 0,H -0.49 0.85,H -0.49 -0.85|1|1 1 1|1 0 0 0",
                "N 0 0,F 1.47 0,O -0.45 1.1,O -0.45 -1.1|0|1 2 1|1 0 0 -1",
                "Cl 0 0,O 3.0 0,H 3.96 0,H 2.76 0.93|-1|1 1|-1 0 0 0"
            })
    void drawsALewisStructure(String atoms, int charge, String orders, String charges) {
        var molecule = new Molecule(
                Stream.of(atoms.split(","))
                        .map(atom -> atom.split(" "))
                        .map(field -> Atom.of(
                                Elements.atomicNumber(field[0]).orElseThrow(),
                                new Vector3(Double.parseDouble(field[1]), Double.parseDouble(field[2]), 0)
                                        .times(1 / 0.529177)))
                        .toList(),
                charge,
                null);
        IAtomContainer container = Vibrations.toContainer(Calculation.of(molecule, Provenance.UNKNOWN));
        assertThat(Stream.of(AtomContainerManipulator.getBondArray(container))
                        .map(bond -> bond.getOrder().numeric().toString()))
                .containsExactly(orders.split(" "));
        assertThat(Stream.of(AtomContainerManipulator.getAtomArray(container))
                        .map(atom -> atom.getFormalCharge().toString()))
                .containsExactly(charges.split(" "));
    }
}
