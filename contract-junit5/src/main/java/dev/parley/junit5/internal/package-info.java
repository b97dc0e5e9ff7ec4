/** The JUnit extension behind {@code @ContractMock}. Nothing under {@code internal} is API. */
@NullMarked
package dev.parley.junit5.internal;

import org.jspecify.annotations.NullMarked;
