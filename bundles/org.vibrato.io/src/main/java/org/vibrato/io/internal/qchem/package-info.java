/** Q-Chem's files. */
@NullMarked
package org.vibrato.io.internal.qchem;

import org.jspecify.annotations.NullMarked;
