/** Reads and writes JSON and YAML as JSON trees with exact numbers. */
@NullMarked
package dev.parley.internal.json;

import org.jspecify.annotations.NullMarked;
