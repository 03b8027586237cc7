/** CFOUR's output. */
@NullMarked
package org.vibrato.io.internal.cfour;

import org.jspecify.annotations.NullMarked;
