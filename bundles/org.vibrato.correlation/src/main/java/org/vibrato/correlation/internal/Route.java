package org.vibrato.correlation.internal;

import java.util.List;

/** A way from the parent to any of its targets. */
public interface Route {
    /** Adds to the warnings. */
    Journey to(Isotopomer isotopomer, List<String> warnings);
}
