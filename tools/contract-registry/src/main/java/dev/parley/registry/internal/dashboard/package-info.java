/** The dashboard's routes, and who is let in to them. Its pages know only a store, so a folder has the same ones. */
@NullMarked
package dev.parley.registry.internal.dashboard;

import org.jspecify.annotations.NullMarked;
