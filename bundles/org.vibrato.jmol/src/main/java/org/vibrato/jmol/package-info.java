/**
 * Vibrato in Jmol. {@link org.vibrato.jmol.VibratoPlugin} adds the {@code vib} function to a running Jmol, and
 * {@link org.vibrato.jmol.StandaloneScript} writes a script that needs no plugin.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.vibrato.jmol;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
