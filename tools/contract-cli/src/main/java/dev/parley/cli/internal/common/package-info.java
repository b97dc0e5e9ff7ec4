/** What the commands share: the console, common options, tables and exit codes. */
@NullMarked
package dev.parley.cli.internal.common;

import org.jspecify.annotations.NullMarked;
