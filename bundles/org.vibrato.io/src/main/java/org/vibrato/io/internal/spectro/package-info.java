/** The quartic force fields that SPECTRO takes as input. */
@NullMarked
package org.vibrato.io.internal.spectro;

import org.jspecify.annotations.NullMarked;
