/** Recording deployments, releases and rollbacks. Tests do not need this package at run time. */
@NullMarked
package dev.parley.internal.version.rollout;

import org.jspecify.annotations.NullMarked;
