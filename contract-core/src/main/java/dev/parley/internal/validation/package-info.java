/** The checks behind the public validator. */
@NullMarked
package dev.parley.internal.validation;

import org.jspecify.annotations.NullMarked;
