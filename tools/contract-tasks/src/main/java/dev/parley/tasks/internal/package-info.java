/** The use cases that every front end calls, each as {@code SomeTask.run(SomeTask.Request, ProjectContext)}. */
@NullMarked
package dev.parley.tasks.internal;

import org.jspecify.annotations.NullMarked;
