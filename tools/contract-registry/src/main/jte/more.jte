@import dev.parley.registry.internal.dashboard.page.Cut
@param Cut<?> list
@if(list.more() > 0)
  <span class="more">and ${list.more()} more</span>
@endif
