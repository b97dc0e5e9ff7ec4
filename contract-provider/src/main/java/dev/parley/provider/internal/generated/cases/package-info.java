/** Builds valid and invalid test cases from the schemas of an operation. */
@NullMarked
package dev.parley.provider.internal.generated.cases;

import org.jspecify.annotations.NullMarked;
