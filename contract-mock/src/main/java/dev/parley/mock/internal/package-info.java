/** A mock's life: its settings, its tests, and what they leave behind. Nothing under {@code internal} is API. */
@NullMarked
package dev.parley.mock.internal;

import org.jspecify.annotations.NullMarked;
