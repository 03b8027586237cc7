/** The files of GAMESS (US) and Firefly. */
@NullMarked
package org.vibrato.io.internal.gamess;

import org.jspecify.annotations.NullMarked;
