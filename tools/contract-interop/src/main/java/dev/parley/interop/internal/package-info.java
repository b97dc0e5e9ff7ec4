/** What the readers and writers of other tools' files share. */
@NullMarked
package dev.parley.interop.internal;

import org.jspecify.annotations.NullMarked;
