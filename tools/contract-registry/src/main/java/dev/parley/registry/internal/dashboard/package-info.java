/** The dashboard's routes and authentication, for a registry and for a local folder, which share the same pages. */
@NullMarked
package dev.parley.registry.internal.dashboard;

import org.jspecify.annotations.NullMarked;
