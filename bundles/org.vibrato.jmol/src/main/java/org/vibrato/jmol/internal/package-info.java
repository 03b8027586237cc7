/** The verbs behind {@code vib(...)}. Only {@link org.vibrato.jmol.internal.JmolView} and the loader touch Jmol's internals. */
@NullMarked
package org.vibrato.jmol.internal;

import org.jspecify.annotations.NullMarked;
