/** What replay, generated tests and guards found: gathered, added up across JVMs, and written out. */
@NullMarked
package dev.parley.provider.internal.report;

import org.jspecify.annotations.NullMarked;
