/** Linting a spec or manifest. */
@NullMarked
package dev.parley.tasks.internal.lint;

import org.jspecify.annotations.NullMarked;
