package org.vibrato.anharmonic.internal;

import java.util.Arrays;
import org.vibrato.model.SymmetricTensor;

/** The highest derivatives of the energy or a property in normal coordinates, of which a field may lack some. */
interface Constants {
    /** Whether every constant is known. */
    boolean complete();

    boolean knows(int... modes);

    /** Only for constants that are known. */
    double get(int... modes);

    /** The same constants with other mode indices: the new index i is the old one at place i. */
    default Constants renumbered(int[] old) {
        return new Renumbered(this, old);
    }

    /** All constants of a full field. */
    record Full(SymmetricTensor tensor) implements Constants {
        @Override
        public boolean complete() {
            return true;
        }

        @Override
        public boolean knows(int... modes) {
            return true;
        }

        @Override
        public double get(int... modes) {
            return tensor.get(modes);
        }
    }

    /**
     * Those that repeat an index: phi_ijkk at (i, j, k), or a property's P_ikk at (i, i, k).
     *
     * @param diagonalOnly whether of phi_ijkk only phi_iikk is known
     */
    record SemiDiagonal(Tensor3.Element table, boolean diagonalOnly) implements Constants {
        @Override
        public boolean complete() {
            return false;
        }

        @Override
        public boolean knows(int... modes) {
            int[] split = split(modes);
            return split.length > 0 && (!diagonalOnly || split[0] == split[1]);
        }

        @Override
        public double get(int... modes) {
            int[] split = split(modes);
            return table.at(split[0], split[1], split[2]);
        }

        /** The table's indices, or none if no index is repeated. */
        private static int[] split(int[] modes) {
            for (int second = modes.length - 1; second > 0; second--) {
                for (int first = second - 1; first >= 0; first--) {
                    if (modes[first] == modes[second]) {
                        int low = first > 0 ? 0 : second > 1 ? 1 : 2;
                        int high = modes.length == 3 ? low : 6 - first - second - low;
                        return new int[] {modes[low], modes[high], modes[first]};
                    }
                }
            }
            return new int[0];
        }
    }

    /** See {@link #renumbered}. */
    final class Renumbered implements Constants {
        private final Constants original;
        private final int[] old;

        private Renumbered(Constants original, int[] old) {
            this.original = original;
            this.old = old;
        }

        @Override
        public boolean complete() {
            return original.complete();
        }

        @Override
        public boolean knows(int... modes) {
            return original.knows(modes);
        }

        @Override
        public double get(int... modes) {
            int[] indices = new int[modes.length];
            Arrays.setAll(indices, i -> old[modes[i]]);
            return original.get(indices);
        }
    }
}
