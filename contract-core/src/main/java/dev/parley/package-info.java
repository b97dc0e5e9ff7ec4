/** What all of Parley shares. */
@NullMarked
package dev.parley;

import org.jspecify.annotations.NullMarked;
