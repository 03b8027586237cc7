/** The output of Molcas and OpenMolcas. */
@NullMarked
package org.vibrato.io.internal.molcas;

import org.jspecify.annotations.NullMarked;
