/** What all readers share: decoding, lines and numbers. Each program has a package below this one. */
@NullMarked
package org.vibrato.io.internal;

import org.jspecify.annotations.NullMarked;
