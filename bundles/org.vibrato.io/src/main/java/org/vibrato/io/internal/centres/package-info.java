/** Ghost, dummy and frozen atoms, as several programs have them. */
@NullMarked
package org.vibrato.io.internal.centres;

import org.jspecify.annotations.NullMarked;
