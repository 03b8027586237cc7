/** NWChem's files. */
@NullMarked
package org.vibrato.io.internal.nwchem;

import org.jspecify.annotations.NullMarked;
