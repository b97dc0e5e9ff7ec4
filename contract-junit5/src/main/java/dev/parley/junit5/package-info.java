/** {@link dev.parley.junit5.ContractMock}, for JUnit 5.10 and later. */
@NullMarked
package dev.parley.junit5;

import org.jspecify.annotations.NullMarked;
