/** The user's Maven or Gradle build: its root folder, modules and compiled test classes. */
@NullMarked
package dev.parley.internal.buildtool;

import org.jspecify.annotations.NullMarked;
