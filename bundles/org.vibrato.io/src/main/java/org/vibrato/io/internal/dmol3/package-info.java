/** DMol3's output. */
@NullMarked
package org.vibrato.io.internal.dmol3;

import org.jspecify.annotations.NullMarked;
