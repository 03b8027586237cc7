/** Bonds and charges for a bare geometry, and CDK's own readers. */
@NullMarked
package org.vibrato.cdk.internal;

import org.jspecify.annotations.NullMarked;
