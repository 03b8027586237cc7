/** The paths, and the diabatic mode ordering of Wu and Cremer, J. Phys. Chem. A 2003. */
@NullMarked
package org.vibrato.correlation.internal;

import org.jspecify.annotations.NullMarked;
