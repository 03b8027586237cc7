package org.vibrato.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vibrato.model.AnharmonicField;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;

/** A set of displaced geometries, and the way from their Hessians to a force field. */
interface Stencil {
    /** A displacement from the reference geometry, as one column. The name suits a folder. */
    record Point(String name, Matrix shiftBohr) {}

    /** Each positive displacement is followed by its opposite. */
    List<Point> points();

    /** Takes the results in the order of the points. */
    AnharmonicField assemble(List<Calculation> results);

    static Stream<Point> bothWays(String name, Matrix shiftBohr) {
        return Stream.of(new Point(name + "-plus", shiftBohr), new Point(name + "-minus", shiftBohr.times(-1)));
    }

    /** The derivatives of a quantity along each pair of opposite points, which lie one step from the reference. */
    static DirectionalDerivatives differences(
            Calculation reference,
            List<Calculation> results,
            double step,
            Function<Calculation, Optional<Matrix>> quantity) {
        var first = new ArrayList<Matrix>();
        var second = new ArrayList<Matrix>();
        for (int i = 0; i < results.size(); i += 2) {
            Matrix plus = quantity.apply(results.get(i)).orElseThrow();
            Matrix minus = quantity.apply(results.get(i + 1)).orElseThrow();
            first.add(plus.minus(minus).times(1 / (2 * step)));
            second.add(plus.plus(minus)
                    .minus(quantity.apply(reference).orElseThrow().times(2))
                    .times(1 / (step * step)));
        }
        return new DirectionalDerivatives(first, second);
    }
}
