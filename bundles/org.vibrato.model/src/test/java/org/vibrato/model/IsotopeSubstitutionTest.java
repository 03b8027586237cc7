package org.vibrato.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsotopeSubstitutionTest {
    private static final Molecule FORMYL = new Molecule(
            List.of(Atom.of(6, Vector3.ZERO), Atom.of(8, new Vector3(0, 0, 2.2)), Atom.of(1, new Vector3(0, 1.8, -1))),
            0,
            2);

    /** Masses from the 2003 Atomic Mass Evaluation, which CDK tabulates. */
    @ParameterizedTest
    @CsvSource({
        "3=D,2,2.0141018",
        "3=t,2,3.0160493",
        "3=2H,2,2.0141018",
        "1=13c,0,13.0033548",
        "2 = 18O,1,17.9991610",
        "2=17.5,1,17.5"
    })
    void setsOneMass(String text, int atom, double massAmu) {
        Molecule changed = IsotopeSubstitution.parse(text).applyTo(FORMYL);
        assertThat(changed.atoms().get(atom).massAmu()).isCloseTo(massAmu, within(1e-6));
        assertThat(changed.atoms().get((atom + 1) % 3)).isEqualTo(FORMYL.atoms().get((atom + 1) % 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0=D|not ATOM=ISOTOPE",
                "3=D,|not ATOM=ISOTOPE",
                "3=D,3=T|twice",
                "1=99C|not a known isotope",
                "3=2|not a known isotope",
                "3=0.0|not a known isotope",
                "1=D|atom 1 is C",
                "4=D|no atom 4"
            })
    void refuses(String text, String cause) {
        assertThatThrownBy(() -> IsotopeSubstitution.parse(text).applyTo(FORMYL))
                .isInstanceOf(VibratoException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void defaultsToTheMostAbundantIsotope() {
        assertThat(Elements.defaultMassAmu(17)).isCloseTo(34.9688527, within(1e-6));
        assertThat(FORMYL.formula()).isEqualTo("CHO");
    }
}
