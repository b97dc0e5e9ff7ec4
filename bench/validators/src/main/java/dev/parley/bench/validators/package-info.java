/** Compares the speed of Parley's validator with swagger-request-validator. */
@NullMarked
package dev.parley.bench.validators;

import org.jspecify.annotations.NullMarked;
