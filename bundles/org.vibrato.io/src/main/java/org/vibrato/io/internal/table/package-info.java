/** Turns printed text into numbers: fields, rows, matrices and blocks of modes. */
@NullMarked
package org.vibrato.io.internal.table;

import org.jspecify.annotations.NullMarked;
