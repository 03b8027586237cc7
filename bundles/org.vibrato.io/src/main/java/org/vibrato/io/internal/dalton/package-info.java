/** Dalton's output. */
@NullMarked
package org.vibrato.io.internal.dalton;

import org.jspecify.annotations.NullMarked;
