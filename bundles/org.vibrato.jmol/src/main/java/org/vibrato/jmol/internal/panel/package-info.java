/** The panel beside the molecule. It changes the scene only by queueing the verbs that a user could type. */
@NullMarked
package org.vibrato.jmol.internal.panel;

import org.jspecify.annotations.NullMarked;
