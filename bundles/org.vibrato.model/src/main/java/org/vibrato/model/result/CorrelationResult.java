package org.vibrato.model.result;

import java.util.List;

/** The modes of a parent molecule, followed to each of several isotopomers or to another calculation. */
public record CorrelationResult(HarmonicResult parent, List<ModeCorrelation> correlations, List<String> warnings) {
    public CorrelationResult {
        correlations = List.copyOf(correlations);
        warnings = List.copyOf(warnings);
    }
}
