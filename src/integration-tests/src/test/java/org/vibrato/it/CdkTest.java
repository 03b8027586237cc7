package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemFile;
import org.openscience.cdk.interfaces.IChemModel;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.ReaderFactory;
import org.openscience.cdk.io.XYZReader;
import org.openscience.cdk.silent.ChemFile;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;
import org.vibrato.anharmonic.AnharmonicAnalyzer;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.anharmonic.AtomAnalyzer;
import org.vibrato.cdk.Vibrations;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.Source;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.AtomValues;
import org.vibrato.model.result.NormalMode;

class CdkTest {
    static <T extends IChemObject> T read(Path file, T target) throws Exception {
        try (InputStream in = Files.newInputStream(file)) {
            return new ReaderFactory().createReader(in).read(target);
        }
    }

    private static IAtomContainer container() {
        return SilentChemObjectBuilder.getInstance().newAtomContainer();
    }

    @Test
    void thePlainFactoryGivesAMoleculeWithItsVibrations() throws Exception {
        IAtomContainer formaldehyde = read(Needs.example("formaldehyde.vib"), container());
        assertThat(formaldehyde.getBondCount()).isEqualTo(3);
        assertThat(formaldehyde.getBond(0).getOrder()).isEqualTo(IBond.Order.DOUBLE);
        // The measured C=O bond is 1.205 angstrom long.
        assertThat(formaldehyde
                        .getAtom(0)
                        .getPoint3d()
                        .distance(formaldehyde.getAtom(1).getPoint3d()))
                .isCloseTo(1.205, within(0.01));
        assertThat(Vibrations.calculation(formaldehyde))
                .contains(new CalculationFiles().read(Needs.example("formaldehyde.vib")));
    }

    @Test
    void atomsCarryAnharmonicityAndCoupling() throws Exception {
        IAtomContainer formaldehyde = read(Needs.example("formaldehyde.vib"), container());
        AnharmonicResult result = new AnharmonicAnalyzer()
                .analyze(Vibrations.calculation(formaldehyde).orElseThrow(), AnharmonicOptions.DEFAULT);
        Vibrations.annotate(formaldehyde, new AtomAnalyzer().anharmonicity(result));
        Vibrations.annotate(formaldehyde, new AtomAnalyzer().coupling(result, 6));
        assertThat(Vibrations.anharmonicity(formaldehyde.getAtom(2)).orElseThrow())
                .isCloseTo(Vibrations.anharmonicity(formaldehyde.getAtom(3)).orElseThrow(), within(1e-3))
                .isGreaterThan(Vibrations.anharmonicity(formaldehyde.getAtom(1)).orElseThrow());
        assertThat(Vibrations.coupling(formaldehyde.getAtom(2)).orElseThrow())
                .isCloseTo(Vibrations.coupling(formaldehyde.getAtom(3)).orElseThrow(), within(1e-2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ch4_g16_anharm", "nh3_g16_anharm"})
    void equivalentAtomsGetEqualValuesInDegenerateModes(String name) {
        AnharmonicResult result = new AnharmonicAnalyzer()
                .analyze(
                        new CalculationFiles()
                                .read(CorpusCase.named("gaussian/" + name).input()),
                        AnharmonicOptions.DEFAULT);
        var atoms = new AtomAnalyzer();
        for (NormalMode mode : result.harmonic().modes()) {
            for (AtomValues values : List.of(
                    atoms.anharmonicity(result),
                    atoms.anharmonicity(result, mode.number()),
                    atoms.coupling(result, mode.number()))) {
                assertThat(values.values().subList(2, values.values().size()))
                        .allSatisfy(value ->
                                assertThat(value).isCloseTo(values.values().get(1), within(1e-3)));
            }
        }
    }

    @Test
    void isotopesFollowTheAtomsAndOtherEditsAreRefused() throws Exception {
        IAtomContainer water = read(Needs.example("water.vib"), container());
        water.getAtom(1).setMassNumber(2);
        assertThat(Vibrations.calculation(water)
                        .orElseThrow()
                        .molecule()
                        .atoms()
                        .get(1)
                        .massAmu())
                .isCloseTo(2.0141, within(1e-4));
        water.getAtom(1).getPoint3d().scale(1.1);
        assertThatThrownBy(() -> Vibrations.calculation(water)).hasMessageContaining("edited");
    }

    @Test
    void readsCharactersAndUtf16AndReportsDamage() throws Exception {
        String text = Files.readString(Needs.example("water.vib"));
        assertThat(new ReaderFactory()
                        .createReader(new StringReader(text))
                        .read(container())
                        .getAtomCount())
                .isEqualTo(3);
        assertThat(new ReaderFactory()
                        .createReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_16)))
                        .read(container())
                        .getAtomCount())
                .isEqualTo(3);
        ISimpleChemObjectReader cut = new ReaderFactory().createReader(new StringReader(text.substring(0, 2000)));
        assertThatThrownBy(() -> cut.read(new ChemFile()))
                .isInstanceOf(CDKException.class)
                .hasMessageContaining("truncated");
    }

    @Test
    void xyzStaysWithCdk() throws IOException {
        assertThat(new ReaderFactory().createReader(new StringReader(Files.readString(Needs.example("water.xyz")))))
                .isInstanceOf(XYZReader.class);
    }

    @ParameterizedTest
    @CsvSource({
        "gaussian/g98_raman,Gaussian98Reader",
        "gaussian/dvb_g03_raman,Gaussian03Reader",
        "gamess/dvb_gamess2018,GamessReader"
    })
    void givesNoLessThanCdksOwnReader(String name, String reader) throws Exception {
        String text;
        try (var in =
                new BufferedReader(Source.of(CorpusCase.named(name).input()).open())) {
            text = in.lines().collect(Collectors.joining("\n", "", "\n"));
        }
        var own = Class.forName("org.openscience.cdk.io." + reader)
                .asSubclass(ISimpleChemObjectReader.class)
                .getConstructor()
                .newInstance();
        own.setReader(new StringReader(text));
        ChemFile before = own.read(new ChemFile());
        ChemFile after = read(CorpusCase.named(name).input(), new ChemFile());

        List<IChemModel> old = ChemFileManipulator.getAllChemModels(before);
        List<IChemModel> now = ChemFileManipulator.getAllChemModels(after);
        assertThat(now).hasSameSizeAs(old);
        for (int i = 0; i < old.size(); i++) {
            assertThat(now.get(i).getProperties()).isEqualTo(old.get(i).getProperties());
        }
        assertThat(atoms(after)).isEqualTo(atoms(before)).isNotEmpty();
        assertThat(Vibrations.calculation(after)).isPresent();

        // A log without frequencies still gives its geometries.
        String early = text.substring(
                0, Math.max(text.indexOf("Harmonic frequencies"), text.indexOf("NORMAL COORDINATE ANALYSIS")));
        assertThat(atoms(new ReaderFactory()
                        .createReader(new StringReader(early))
                        .read(new ChemFile())))
                .isNotEmpty();
    }

    private static List<String> atoms(IChemFile file) {
        var atoms = new ArrayList<String>();
        ChemFileManipulator.getAllAtomContainers(file)
                .forEach(container -> container
                        .atoms()
                        .forEach(atom -> atoms.add(atom.getSymbol() + atom.getPoint3d() + atom.getCharge())));
        return atoms;
    }
}
