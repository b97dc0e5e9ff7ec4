@import dev.parley.registry.internal.dashboard.page.TruncatedList
@param TruncatedList<?> list
@if(list.omitted() > 0)
  <span class="more">and ${list.omitted()} more</span>
@endif
