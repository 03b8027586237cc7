/** Parts of the tables that several programs print alike. */
@NullMarked
package org.vibrato.io.internal.scan;

import org.jspecify.annotations.NullMarked;
