package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Cancellation;
import org.vibrato.model.Matrix;

/** Joins manifolds into polyads: the sets that resonances connect, with any quanta looking on. */
final class PolyadSearch {
    /** In a large molecule weak resonances chain thousands of states, and diagonalising costs the cube of their number. */
    static final int LARGEST_POLYAD = 250;

    /** A coupling between the sublevels of two manifolds, and the shift that it would cause on its own. */
    record Link(Sublevels one, Sublevels other, Matrix block, double shiftCm1) {}

    private final Map<List<Integer>, Sublevels> all = new LinkedHashMap<>();
    private final Map<List<Integer>, List<Sublevels>> membersOf = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private double largestOmittedCm1;

    PolyadSearch(
            List<Sublevels> sublevels,
            List<Resonance> resonances,
            Manifolds manifolds,
            EffectiveHamiltonian hamiltonian,
            int quanta) {
        for (Sublevels own : sublevels) {
            all.put(own.manifold(), own);
            membersOf.put(own.manifold(), new ArrayList<>(List.of(own)));
        }
        List<List<List<Integer>>> onlookers =
                IntStream.range(0, quanta).mapToObj(manifolds::withQuanta).toList();
        for (Resonance resonance : resonances) {
            Cancellation.check();
            for (int more = 0; more + resonance.other().size() <= quanta; more++) {
                for (List<Integer> onlooker : onlookers.get(more)) {
                    Sublevels one = Objects.requireNonNull(all.get(Manifolds.join(resonance.one(), onlooker)));
                    Sublevels other = Objects.requireNonNull(all.get(Manifolds.join(resonance.other(), onlooker)));
                    hamiltonian
                            .block(one.manifold(), other.manifold())
                            .ifPresent(block -> links.add(link(one, other, block)));
                }
            }
        }
        // Fundamentals first, then the strongest, so that the size limit costs as little as it can.
        links.sort(Comparator.<Link, Boolean>comparing(
                        link -> link.one().manifold().size() > 1)
                .thenComparingDouble(link -> -link.shiftCm1()));
        links.removeIf(link -> !join(link));
    }

    private static Link link(Sublevels one, Sublevels other, Matrix block) {
        double coupling = Math.sqrt(
                Arrays.stream(block.toRows()).map(element -> element * element).sum());
        double half = Math.abs(one.levels().get(0).cm1() - other.levels().get(0).cm1()) / 2;
        return new Link(
                one,
                other,
                one.vectors().transpose().times(block).times(other.vectors()),
                Math.hypot(half, coupling) - half);
    }

    private boolean join(Link link) {
        List<Sublevels> one = members(link.one());
        List<Sublevels> other = members(link.other());
        if (one.get(0).manifold().equals(other.get(0).manifold())) {
            return true;
        }
        if (Stream.concat(one.stream(), other.stream())
                        .mapToInt(Sublevels::size)
                        .sum()
                > LARGEST_POLYAD) {
            largestOmittedCm1 = Math.max(largestOmittedCm1, link.shiftCm1());
            return false;
        }
        one.addAll(other);
        other.forEach(member -> membersOf.put(member.manifold(), one));
        return true;
    }

    private List<Sublevels> members(Sublevels sublevels) {
        return Objects.requireNonNull(membersOf.get(sublevels.manifold()));
    }

    /** Every manifold is in exactly one. */
    List<Polyad> polyads() {
        Map<List<Integer>, List<Link>> linksOf = links.stream()
                .collect(
                        Collectors.groupingBy(link -> members(link.one()).get(0).manifold()));
        return all.values().stream()
                .filter(sublevels -> members(sublevels).get(0).manifold().equals(sublevels.manifold()))
                .map(first -> new Polyad(members(first), linksOf.getOrDefault(first.manifold(), List.of())))
                .toList();
    }

    /** The largest shift that a coupling left out for the size limit would cause. */
    double largestOmittedCm1() {
        return largestOmittedCm1;
    }
}
