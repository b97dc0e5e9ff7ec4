/** Reads HAR files, Postman collections and fixtures as samples of one API, and detects the sensitive data in them. */
@NullMarked
package dev.parley.interop.internal.infer.traffic;

import org.jspecify.annotations.NullMarked;
