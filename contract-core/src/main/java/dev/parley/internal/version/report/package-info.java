/**
 * Versions, deployments and consumers as the command line and the registry show them. Tests do not need this package at
 * run time.
 */
@NullMarked
package dev.parley.internal.version.report;

import org.jspecify.annotations.NullMarked;
