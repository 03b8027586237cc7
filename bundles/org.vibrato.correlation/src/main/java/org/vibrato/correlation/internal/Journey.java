package org.vibrato.correlation.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.symmetry.PointGroup;

/** The modes followed to one target, before they are matched with the numbered modes at the ends. */
public final class Journey {
    final String label;
    final HarmonicResult target;
    final Alignment alignment;
    final String group;
    final List<Tracks> tracks;

    /** What the product rule expects of a block, or null where it does not hold. */
    final @Nullable ToDoubleFunction<Block> productRule;

    Journey(
            String label,
            HarmonicResult target,
            Alignment alignment,
            @Nullable PointGroup group,
            List<Tracks> tracks,
            @Nullable ToDoubleFunction<Block> productRule) {
        this.label = label;
        this.target = target;
        this.alignment = alignment;
        this.group = group == null ? "C1" : group.name();
        this.tracks = tracks;
        this.productRule = productRule;
    }
}
