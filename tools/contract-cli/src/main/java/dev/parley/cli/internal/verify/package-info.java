/** The flags of {@code parley verify}, and the reports that it and {@code parley report} end with. */
@NullMarked
package dev.parley.cli.internal.verify;

import org.jspecify.annotations.NullMarked;
