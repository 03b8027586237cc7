package org.vibrato.engine.internal.job;

import org.vibrato.model.Calculation;

/** How a run ended. */
public sealed interface Outcome {
    record Done(Calculation result) implements Outcome {}

    /** A run without a result of its own has ended well. */
    record Finished() implements Outcome {}

    record Failed(String cause) implements Outcome {}
}
