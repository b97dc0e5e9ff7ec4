/** Checking a store for damage, and deleting old versions. Tests do not need this package at run time. */
@NullMarked
package dev.parley.internal.version.maintenance;

import org.jspecify.annotations.NullMarked;
