/** Vibrato's saved format, which docs/vib-format.md defines. */
@NullMarked
package org.vibrato.io.internal.vib;

import org.jspecify.annotations.NullMarked;
