/** What all pages share: rendering, links, pagination, forms and cookies. */
@NullMarked
package dev.parley.registry.internal.dashboard.page;

import org.jspecify.annotations.NullMarked;
