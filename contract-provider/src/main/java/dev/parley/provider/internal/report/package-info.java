/** Collects the results of replay, generated tests and guards, merges them across JVMs and writes the reports. */
@NullMarked
package dev.parley.provider.internal.report;

import org.jspecify.annotations.NullMarked;
