/** Molden's frequency files, which many programs write. */
@NullMarked
package org.vibrato.io.internal.molden;

import org.jspecify.annotations.NullMarked;
