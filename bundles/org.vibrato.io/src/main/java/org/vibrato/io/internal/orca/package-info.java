/** ORCA's files. */
@NullMarked
package org.vibrato.io.internal.orca;

import org.jspecify.annotations.NullMarked;
