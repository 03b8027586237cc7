/**
 * Vibrato for CDK programs. CDK's {@code ReaderFactory} finds {@link org.vibrato.cdk.VibratoReader} by itself, and
 * {@link org.vibrato.cdk.Vibrations} gives typed access to what it read.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.vibrato.cdk;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
