/** The review inbox, the fixture pages and the form that approves or rejects fixtures. */
@NullMarked
package dev.parley.registry.internal.dashboard.review;

import org.jspecify.annotations.NullMarked;
