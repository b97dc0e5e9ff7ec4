/** Publishing a version. Tests do not need this package at run time. */
@NullMarked
package dev.parley.internal.version.publish;

import org.jspecify.annotations.NullMarked;
