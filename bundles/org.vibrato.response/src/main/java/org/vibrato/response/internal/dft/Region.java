package org.vibrato.response.internal.dft;

import java.util.Arrays;
import java.util.List;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.work.Workers;

/**
 * A patch of the grid with the basis functions that reach it.
 *
 * @param parts one for each block that any function reaches
 */
record Region(int owner, ActiveFunctions functions, List<Part> parts) {
    /** A block with the fewer functions that reach it, and its weights at the fixed geometry. */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(Grid.Block block, ActiveFunctions functions, double[] weights) {
        FunctionValues values(Basis basis, int order) {
            return new FunctionValues(basis, functions, block, order);
        }
    }

    static List<Region> all(Basis basis, Quadrature quadrature, Workers workers) {
        List<Grid.Patch> patches = Grid.of(basis, quadrature.level(), quadrature.symmetry());
        Region[] made = new Region[patches.size()];
        workers.forEach(made.length, i -> made[i] = of(basis, patches.get(i), quadrature.cutoff()));
        return Arrays.stream(made).filter(region -> !region.parts().isEmpty()).toList();
    }

    private static Region of(Basis basis, Grid.Patch patch, double cutoff) {
        List<Part> parts = patch.blocks().stream()
                .map(block ->
                        new Part(block, ActiveFunctions.on(basis, block, cutoff), BeckePartition.weights(basis, block)))
                .filter(part -> part.functions().size() > 0)
                .toList();
        return new Region(
                patch.owner(),
                ActiveFunctions.union(basis, parts.stream().map(Part::functions).toList()),
                parts);
    }

    /** A rough measure for progress reports. The matrix products grow as the square of the number of functions. */
    static double[] costs(List<Region> regions) {
        return regions.stream()
                .mapToDouble(region -> region.parts().stream()
                        .mapToDouble(part -> Math.pow(part.functions().size() + 20, 2))
                        .sum())
                .toArray();
    }
}
