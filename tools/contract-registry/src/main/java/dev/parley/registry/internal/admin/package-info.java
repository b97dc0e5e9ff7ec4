/** The routes for access keys and the audit log. */
@NullMarked
package dev.parley.registry.internal.admin;

import org.jspecify.annotations.NullMarked;
