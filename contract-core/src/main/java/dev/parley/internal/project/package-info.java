/** The project that Parley runs in: its folder, settings, clock and warnings. */
@NullMarked
package dev.parley.internal.project;

import org.jspecify.annotations.NullMarked;
