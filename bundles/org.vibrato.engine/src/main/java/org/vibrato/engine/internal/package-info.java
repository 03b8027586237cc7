/** Force fields by finite differences of an outside program's Hessians. */
@NullMarked
package org.vibrato.engine.internal;

import org.jspecify.annotations.NullMarked;
