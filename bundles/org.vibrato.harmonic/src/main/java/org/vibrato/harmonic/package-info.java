/**
 * The harmonic picture. Use {@link org.vibrato.harmonic.HarmonicAnalyzer} for normal modes and intensities, {@link
 * org.vibrato.harmonic.InternalAnalyzer} for what they are made of, and {@link org.vibrato.harmonic.ForceFieldScaler} to
 * scale them.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.vibrato.harmonic;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
