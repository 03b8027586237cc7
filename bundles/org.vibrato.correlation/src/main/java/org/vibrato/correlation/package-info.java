/** Follows modes from a molecule to its isotopomers and conformers. Use {@link org.vibrato.correlation.ModeCorrelator}. */
@Export
@Version("1.1.0")
@NullMarked
package org.vibrato.correlation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
