/** Where a spec or manifest is read from: a file, a URL, a git revision or a published version. */
@NullMarked
package dev.parley.tasks.internal.source;

import org.jspecify.annotations.NullMarked;
