/** The servlet guard: captures live requests and responses, validates them and reports violations. */
@NullMarked
package dev.parley.provider.internal.guard.servlet;

import org.jspecify.annotations.NullMarked;
