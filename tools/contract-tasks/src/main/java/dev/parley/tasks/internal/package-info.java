/** The use cases that every front end calls. */
@NullMarked
package dev.parley.tasks.internal;

import org.jspecify.annotations.NullMarked;
