/** CP2K's output. */
@NullMarked
package org.vibrato.io.internal.cp2k;

import org.jspecify.annotations.NullMarked;
