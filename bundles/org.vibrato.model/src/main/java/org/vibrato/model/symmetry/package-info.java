/** Molecular symmetry. Start from {@link org.vibrato.model.symmetry.PointGroup#of}. */
@Export
@Version("1.0.0")
@NullMarked
package org.vibrato.model.symmetry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
