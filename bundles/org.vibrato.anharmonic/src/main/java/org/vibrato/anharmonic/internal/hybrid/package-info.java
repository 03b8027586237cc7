/** Hybrid force fields. {@code Hybrid} joins the parts, and {@code CarriedField} moves the higher derivatives. */
@NullMarked
package org.vibrato.anharmonic.internal.hybrid;

import org.jspecify.annotations.NullMarked;
