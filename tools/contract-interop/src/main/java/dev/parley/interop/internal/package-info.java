/** Classes that the readers and writers of Pact, HAR and Postman files share. */
@NullMarked
package dev.parley.interop.internal;

import org.jspecify.annotations.NullMarked;
