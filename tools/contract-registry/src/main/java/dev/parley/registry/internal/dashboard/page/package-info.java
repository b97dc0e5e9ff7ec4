/** What all pages share: their frame, links, paging and forms. */
@NullMarked
package dev.parley.registry.internal.dashboard.page;

import org.jspecify.annotations.NullMarked;
