/** Published versions of services, and where they are live. */
@NullMarked
package dev.parley.internal.version;

import org.jspecify.annotations.NullMarked;
