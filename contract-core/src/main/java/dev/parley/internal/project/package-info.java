/** The project that Parley works for: its folder, build, settings and warnings. */
@NullMarked
package dev.parley.internal.project;

import org.jspecify.annotations.NullMarked;
