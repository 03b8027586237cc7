/** Psi4's files. */
@NullMarked
package org.vibrato.io.internal.psi4;

import org.jspecify.annotations.NullMarked;
