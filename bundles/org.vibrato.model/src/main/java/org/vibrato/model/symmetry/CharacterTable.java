package org.vibrato.model.symmetry;

import static org.vibrato.model.symmetry.Rotations.near;
import static org.vibrato.model.symmetry.Rotations.proper;
import static org.vibrato.model.symmetry.Rotations.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;

/** A group's Schoenflies name and irreps, worked out from the geometry of its operations. */
record CharacterTable(String name, List<Irrep> irreps) {
    static CharacterTable of(Skeleton skeleton, List<Matrix> operations) {
        long threefold = operations.stream()
                .filter(r -> Rotations.sign(r) > 0 && near(trace(r), 0))
                .count();
        return threefold > 2 ? polyhedral(operations) : new AxialGroup(skeleton, operations).table();
    }

    static boolean hasInversion(List<Matrix> operations) {
        return operations.stream().anyMatch(r -> near(trace(r), -3));
    }

    static Irrep irrep(String label, List<Matrix> operations, ToDoubleFunction<Matrix> character) {
        return new Irrep(
                label, operations.stream().map(character::applyAsDouble).toList());
    }

    /** The irreps of the direct product with an inversion or a mirror: even ones, then odd ones. */
    static List<Irrep> doubled(List<Irrep> irreps, List<Matrix> operations, String even, String odd) {
        var all = new ArrayList<Irrep>();
        irreps.forEach(irrep -> all.add(new Irrep(irrep.label() + even, irrep.characters())));
        irreps.forEach(irrep -> all.add(new Irrep(
                irrep.label() + odd,
                IntStream.range(0, operations.size())
                        .mapToObj(g -> irrep.characters().get(g) * Rotations.sign(operations.get(g)))
                        .toList())));
        return all;
    }

    /** Dropping the inversion from every operation leaves T, O or I. Td becomes O. */
    private static CharacterTable polyhedral(List<Matrix> operations) {
        boolean centre = hasInversion(operations);
        List<Matrix> turns = operations.stream().map(Rotations::proper).toList();
        int order = operations.size() / (centre ? 2 : 1);
        List<Irrep> irreps = order == 12 ? tetrahedral(turns) : order == 24 ? octahedral(turns) : icosahedral(turns);
        String name = order == 12 ? "T" : order == 24 ? "O" : "I";
        if (centre) {
            return new CharacterTable(name + "h", doubled(irreps, operations, "g", "u"));
        }
        return new CharacterTable(operations.stream().allMatch(r -> proper(r).equals(r)) ? name : "Td", irreps);
    }

    private static List<Irrep> tetrahedral(List<Matrix> turns) {
        return List.of(
                irrep("a", turns, r -> 1),
                irrep("e", turns, r -> near(trace(r), 0) ? -1 : 2),
                irrep("t", turns, Rotations::trace));
    }

    private static List<Irrep> octahedral(List<Matrix> turns) {
        // The squares are the subgroup T.
        List<Matrix> squares = turns.stream().map(r -> r.times(r)).toList();
        ToDoubleFunction<Matrix> a2 =
                r -> squares.stream().anyMatch(s -> near(s.minus(r).largestMagnitude(), 0)) ? 1 : -1;
        return List.of(
                irrep("a1", turns, r -> 1),
                irrep("a2", turns, a2),
                irrep("e", turns, r -> a2.applyAsDouble(r) < 0 ? 0 : near(trace(r), 0) ? -1 : 2),
                irrep("t1", turns, Rotations::trace),
                irrep("t2", turns, r -> a2.applyAsDouble(r) * trace(r)));
    }

    private static List<Irrep> icosahedral(List<Matrix> turns) {
        // t2 is t1 with the two classes of fivefold rotations exchanged, and t1 x t2 = g + h.
        ToDoubleFunction<Matrix> t2 = r -> near(trace(r), Math.rint(trace(r))) ? trace(r) : 1 - trace(r);
        ToDoubleFunction<Matrix> h = r -> trace(r) + trace(r.times(r)) - 1;
        return List.of(
                irrep("a", turns, r -> 1),
                irrep("t1", turns, Rotations::trace),
                irrep("t2", turns, t2),
                irrep("g", turns, r -> trace(r) * t2.applyAsDouble(r) - h.applyAsDouble(r)),
                irrep("h", turns, h));
    }
}
