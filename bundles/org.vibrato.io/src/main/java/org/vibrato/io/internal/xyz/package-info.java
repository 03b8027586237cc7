/** XYZ geometries. */
@NullMarked
package org.vibrato.io.internal.xyz;

import org.jspecify.annotations.NullMarked;
