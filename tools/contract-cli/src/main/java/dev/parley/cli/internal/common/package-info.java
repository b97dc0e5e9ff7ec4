/** What the commands share: their base classes and factory, the console, flags, tables and exit codes. */
@NullMarked
package dev.parley.cli.internal.common;

import org.jspecify.annotations.NullMarked;
