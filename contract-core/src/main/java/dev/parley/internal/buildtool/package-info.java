/** The user's Maven or Gradle build: its root folder and modules. */
@NullMarked
package dev.parley.internal.buildtool;

import org.jspecify.annotations.NullMarked;
