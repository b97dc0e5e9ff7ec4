/** JSON trees with exact numbers, read from JSON or YAML. */
@NullMarked
package dev.parley.internal.json;

import org.jspecify.annotations.NullMarked;
