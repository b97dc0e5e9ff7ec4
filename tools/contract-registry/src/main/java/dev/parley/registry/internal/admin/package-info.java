/** The routes for access keys and the audit log, and the body parsing and paging that all admin routes share. */
@NullMarked
package dev.parley.registry.internal.admin;

import org.jspecify.annotations.NullMarked;
