/** What the readers of printed outputs have in common: tables with labelled rows, and the job they add up to. */
@NullMarked
package org.vibrato.io.internal.printout;

import org.jspecify.annotations.NullMarked;
