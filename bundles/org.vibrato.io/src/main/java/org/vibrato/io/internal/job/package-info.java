/** Turns what an output printed into a frequency job: its progress, its real atoms and its vibrations. */
@NullMarked
package org.vibrato.io.internal.job;

import org.jspecify.annotations.NullMarked;
