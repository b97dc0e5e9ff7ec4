/** Tests made from the spec alone: makes the cases, confirms each with the validator, sends, judges and shrinks them. */
@NullMarked
package dev.parley.provider.internal.generated;

import org.jspecify.annotations.NullMarked;
