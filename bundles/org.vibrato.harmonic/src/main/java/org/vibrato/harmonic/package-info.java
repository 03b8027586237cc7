/** Normal modes with their IR and Raman intensities. Use {@link org.vibrato.harmonic.HarmonicAnalyzer}. */
@Export
@Version("1.0.0")
@NullMarked
package org.vibrato.harmonic;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
