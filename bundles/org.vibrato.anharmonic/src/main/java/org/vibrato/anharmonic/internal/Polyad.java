package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vibrato.model.Assignment;
import org.vibrato.model.Matrix;

/** The variational step of GVPT2 for one set of coupled manifolds. Its basis is their sublevels, one after another. */
final class Polyad {
    private static final double SHOWN_WEIGHT = 1e-3;

    /** A deperturbed level, and the place in the basis of the first that is degenerate with it. */
    record Member(List<Integer> state, Sublevels.Sublevel level, int firstDegenerate) {}

    /** A share of a level. */
    record Part(List<Integer> state, double weight) {}

    private final List<Sublevels> manifolds;
    private final List<Member> basis = new ArrayList<>();
    private final Matrix.Eigen eigen;

    /** At (member, level), the level's weight in that member and those degenerate with it. */
    private final Matrix weights;

    private final int[] memberOfLevel;

    Polyad(List<Sublevels> manifolds, List<PolyadSearch.Link> links) {
        this.manifolds = manifolds;
        var start = new HashMap<List<Integer>, Integer>();
        for (Sublevels own : manifolds) {
            int offset = basis.size();
            start.put(own.manifold(), offset);
            for (int i = 0; i < own.size(); i++) {
                basis.add(new Member(
                        own.states().get(i),
                        own.levels().get(i),
                        offset + own.levels().get(i).firstDegenerate()));
            }
        }
        int size = basis.size();
        eigen = links.isEmpty()
                ? new Matrix.Eigen(
                        basis.stream().map(member -> member.level().cm1()).toList(),
                        Matrix.of(size, size, (i, j) -> i == j ? 1 : 0))
                : hamiltonian(links, start).symmetricEigen();
        double[] summed = new double[size * size];
        for (int at = 0; at < summed.length; at++) {
            summed[basis.get(at / size).firstDegenerate() * size + at % size] +=
                    Math.pow(eigen.vectors().get(at / size, at % size), 2);
        }
        weights = Matrix.of(
                size, size, (member, level) -> summed[basis.get(member).firstDegenerate() * size + level]);
        memberOfLevel = links.isEmpty() ? IntStream.range(0, size).toArray() : assign();
    }

    private Matrix hamiltonian(List<PolyadSearch.Link> links, Map<List<Integer>, Integer> start) {
        int size = basis.size();
        double[] elements = new double[size * size];
        for (int i = 0; i < size; i++) {
            elements[i * size + i] = basis.get(i).level().cm1();
        }
        for (PolyadSearch.Link link : links) {
            int row = Objects.requireNonNull(start.get(link.one().manifold()));
            int column = Objects.requireNonNull(start.get(link.other().manifold()));
            for (int i = 0; i < link.block().rows(); i++) {
                for (int j = 0; j < link.block().columns(); j++) {
                    elements[(row + i) * size + column + j] = link.block().get(i, j);
                    elements[(column + j) * size + row + i] = link.block().get(i, j);
                }
            }
        }
        return Matrix.ofRows(size, size, elements);
    }

    /** Degenerate members are interchangeable, so they are dealt to their levels in ascending order. */
    private int[] assign() {
        int[] best = Assignment.maximise(weights);
        int[] dealt = new int[best.length];
        for (int level = 0; level < best.length; level++) {
            int first = basis.get(best[level]).firstDegenerate();
            best[level] = first + dealt[first]++;
        }
        return best;
    }

    int size() {
        return basis.size();
    }

    double cm1(int level) {
        return eigen.values().get(level);
    }

    /** The deperturbed level that a level is assigned to. */
    Member member(int level) {
        return basis.get(memberOfLevel[level]);
    }

    /** Whether two levels are components of one. */
    boolean degenerate(int level, int other) {
        return member(level).firstDegenerate() == member(other).firstDegenerate()
                && Math.abs(cm1(level) - cm1(other)) < Sublevels.SAME_LEVEL_CM1;
    }

    List<Part> composition(int level) {
        var parts = new ArrayList<Part>();
        for (int i = 0; i < size(); i++) {
            if (basis.get(i).firstDegenerate() == i && weights.get(i, level) >= SHOWN_WEIGHT) {
                parts.add(new Part(
                        member(level).firstDegenerate() == i
                                ? member(level).state()
                                : basis.get(i).state(),
                        weights.get(i, level)));
            }
        }
        parts.sort(Comparator.comparingDouble(part -> -part.weight()));
        return parts;
    }

    /** Takes a row of values for each harmonic state to one for each level; empty if one is not known. */
    Optional<Matrix> transform(Function<List<Integer>, Optional<double[]>> ofState) {
        var rows = new ArrayList<double[]>();
        for (Sublevels own : manifolds) {
            List<double[]> values = own.states().stream()
                    .flatMap(state -> ofState.apply(state).stream())
                    .toList();
            if (values.size() < own.size()) {
                return Optional.empty();
            }
            Matrix turned = own.vectors()
                    .transpose()
                    .times(Matrix.of(own.size(), values.get(0).length, (i, c) -> values.get(i)[c]));
            IntStream.range(0, own.size()).mapToObj(turned::row).forEach(rows::add);
        }
        return Optional.of(
                eigen.vectors().transpose().times(Matrix.of(size(), rows.get(0).length, (i, c) -> rows.get(i)[c])));
    }
}
