package org.vibrato.model.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.model.Atom;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;

/** Molecules are grown from a group's generators. The expected labels are those of the standard character tables. */
class PointGroupTest {
    private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            C1  | C1       | a a a       | a a a
            Cs  | h        | a' a' a''   | a' a'' a''
            Ci  | i        | au au au    | ag ag ag
            C2  | C2       | a b b       | a b b
            C3  | C3       | a e         | a e
            C7  | C7       | a e1        | a e1
            C2v | C2 v     | a1 b1 b2    | a2 b1 b2
            C3v | C3 v     | a1 e        | a2 e
            C4v | C4 v     | a1 e        | a2 e
            C6v | C6 v     | a1 e1       | a2 e1
            C2h | C2 h     | au bu bu    | ag bg bg
            C3h | C3 h     | e' a''      | a' e''
            C4h | C4 h     | au eu       | ag eg
            C6h | C6 h     | au e1u      | ag e1g
            S4  | S4       | b e         | a e
            S6  | S6       | au eu       | ag eg
            S8  | S8       | b e1        | a e3
            D2  | C2 x     | b1 b2 b3    | b1 b2 b3
            D3  | C3 x     | a2 e        | a2 e
            D6  | C6 x     | a2 e1       | a2 e1
            D2h | C2 x h   | b1u b2u b3u | b1g b2g b3g
            D3h | C3 x h   | e' a2''     | a2' e''
            D4h | C4 x h   | a2u eu      | a2g eg
            D5h | C5 x h   | e1' a2''    | a2' e1''
            D6h | C6 x h   | a2u e1u     | a2g e1g
            D8h | C8 x h   | a2u e1u     | a2g e1g
            D2d | S4 x     | b2 e        | a2 e
            D3d | S6 x     | a2u eu      | a2g eg
            D4d | S8 x     | b2 e1       | a2 e3
            D5d | S10 x    | a2u e1u     | a2g e1g
            D6d | S12 x    | b2 e1       | a2 e5
            T   | C2 t     | t           | t
            Th  | C2 t i   | tu          | tg
            Td  | S4 t     | t2          | t1
            O   | C4 t     | t1          | t1
            Oh  | C4 t i   | t1u         | t1g
            I   | C2 t p   | t1          | t1
            Ih  | C2 t p i | t1u         | t1g
            """)
    void findsTheGroupOfANoisyTurnedMolecule(String name, String generators, String translations, String rotations) {
        PointGroup group = PointGroup.of(disturbed(grown(generators), 0.002));
        List<Matrix> matrices =
                group.operations().stream().map(SymmetryOperation::rotation).toList();

        assertThat(group.name()).isEqualTo(name);
        assertThat(group.decompose(
                        matrices.stream().mapToDouble(Rotations::trace).toArray()))
                .containsExactly(translations.split(" "));
        assertThat(group.decompose(matrices.stream()
                        .mapToDouble(r -> Rotations.sign(r) * Rotations.trace(r))
                        .toArray()))
                .containsExactly(rotations.split(" "));
        assertCompleteAndOrthogonal(group);
    }

    private static void assertCompleteAndOrthogonal(PointGroup group) {
        double[] regular = new double[group.operations().size()];
        regular[0] = regular.length;
        assertThat(group.decompose(regular).stream()
                        .mapToInt(label -> group.irrep(label).dimension())
                        .sum())
                .isEqualTo(regular.length);
        for (Irrep one : group.irreps()) {
            double[] characters = one.characters().stream().mapToDouble(x -> x).toArray();
            for (Irrep other : group.irreps()) {
                assertThat(other.multiplicity(characters)).isCloseTo(one.equals(other) ? 1 : 0, within(1e-9));
            }
        }
    }

    @Test
    void aLinearMoleculeHasAngularMomentumLabels() {
        List<Atom> dioxide = List.of(onZ(8, -2.2), onZ(6, 0), onZ(8, 2.2));
        PointGroup group = PointGroup.of(disturbed(dioxide, 0.002));
        List<Double> pi = group.irrep("piu").characters();

        assertThat(group.name()).isEqualTo("Dinfh");
        assertThat(group.decompose(group.operations().stream()
                        .mapToDouble(operation -> Rotations.trace(operation.rotation()))
                        .toArray()))
                .containsExactly("sigmau+", "piu");
        assertThat(group.decompose(pi.stream().mapToDouble(x -> x * x).toArray()))
                .containsExactly("sigmag+", "sigmag-", "deltag");
        assertThat(group.decompose(pi.stream().mapToDouble(x -> x * x * x).toArray()))
                .containsExactly("piu", "piu", "piu", "phiu");
        assertCompleteAndOrthogonal(group);
        assertThat(PointGroup.of(disturbed(List.of(onZ(8, -2.2).withMassAmu(18), onZ(6, 0), onZ(8, 2.2)), 0))
                        .name())
                .isEqualTo("Cinfv");
    }

    @Test
    void aGeometryAtTheEdgeOfTheToleranceStillGivesAGroup() {
        var names = new ArrayList<String>();
        for (double noise = 0.001; noise < 0.02; noise += 0.0005) {
            PointGroup group = PointGroup.of(disturbed(grown("C6 x h"), noise));
            assertCompleteAndOrthogonal(group);
            names.add(group.name());
        }
        assertThat(names).startsWith("D6h").endsWith("C1");
    }

    private static Atom onZ(int element, double z) {
        return Atom.of(element, new Vector3(0, 0, z));
    }

    private static List<Atom> grown(String generators) {
        var atoms = new ArrayList<>(List.of(
                Atom.of(6, new Vector3(7, 1.3, 2.9)),
                Atom.of(7, new Vector3(2.2, 9, -4.1)),
                Atom.of(8, new Vector3(-11, 1.5, 5.7)),
                Atom.of(9, new Vector3(3, -6.4, 12))));
        for (int i = 0; i < atoms.size(); i++) {
            for (String generator : generators.split(" ", -1)) {
                Vector3 image =
                        Rotations.turn(generator(generator), atoms.get(i).positionBohr());
                if (atoms.stream()
                        .allMatch(atom -> atom.positionBohr().minus(image).length() > 1e-6)) {
                    atoms.add(atoms.get(i).withPositionBohr(image));
                }
            }
        }
        return atoms;
    }

    private static Matrix generator(String symbol) {
        double g = GOLDEN / 2;
        double s = 0.5 / GOLDEN;
        return switch (symbol) {
            case "h" -> Matrix.ofRows(3, 3, 1, 0, 0, 0, 1, 0, 0, 0, -1);
            case "v" -> Matrix.ofRows(3, 3, 1, 0, 0, 0, -1, 0, 0, 0, 1);
            case "x" -> Matrix.ofRows(3, 3, 1, 0, 0, 0, -1, 0, 0, 0, -1);
            case "i" -> Rotations.IDENTITY.times(-1);
            case "t" -> Matrix.ofRows(3, 3, 0, 0, 1, 1, 0, 0, 0, 1, 0);
            case "p" -> Matrix.ofRows(3, 3, 0.5, -g, s, g, s, -0.5, s, 0.5, g);
            default -> {
                double angle = 2 * Math.PI / Integer.parseInt(symbol.substring(1));
                double cos = Math.cos(angle);
                double sin = Math.sin(angle);
                yield Matrix.ofRows(3, 3, cos, -sin, 0, sin, cos, 0, 0, 0, symbol.startsWith("C") ? 1 : -1);
            }
        };
    }

    private static Molecule disturbed(List<Atom> atoms, double noiseBohr) {
        var random = new Random(5);
        Matrix turn = Matrix.of(3, 3, (i, j) -> random.nextGaussian()).nearestOrthogonal();
        var moved = new ArrayList<Atom>();
        for (Atom atom : atoms) {
            var noise = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            moved.add(atom.withPositionBohr(Rotations.turn(turn, atom.positionBohr())
                    .plus(noise.times(noiseBohr / 2))
                    .plus(new Vector3(1, 2, 3))));
        }
        Collections.shuffle(moved, random);
        return new Molecule(moved, null, null);
    }
}
