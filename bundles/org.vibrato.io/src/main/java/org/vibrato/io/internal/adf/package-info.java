/** The output of ADF, on its own or under the AMS driver. */
@NullMarked
package org.vibrato.io.internal.adf;

import org.jspecify.annotations.NullMarked;
