package org.vibrato.model;

import java.util.concurrent.CancellationException;

/** Long loops call this, so that interrupting their thread stops them. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread was interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("cancelled");
        }
    }
}
