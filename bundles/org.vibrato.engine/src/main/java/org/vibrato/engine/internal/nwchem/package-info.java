/** The NWChem engine. */
@NullMarked
package org.vibrato.engine.internal.nwchem;

import org.jspecify.annotations.NullMarked;
