/** MOPAC's output. */
@NullMarked
package org.vibrato.io.internal.mopac;

import org.jspecify.annotations.NullMarked;
