/** Molpro's output. */
@NullMarked
package org.vibrato.io.internal.molpro;

import org.jspecify.annotations.NullMarked;
