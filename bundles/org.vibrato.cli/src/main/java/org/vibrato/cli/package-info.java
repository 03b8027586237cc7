/** The command line. It exports nothing: its contract is docs/commands.md. */
@NullMarked
package org.vibrato.cli;

import org.jspecify.annotations.NullMarked;
