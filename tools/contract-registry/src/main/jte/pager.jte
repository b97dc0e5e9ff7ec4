@import dev.parley.registry.internal.dashboard.page.Paged
@param Paged<?> list
@param String of
@if(!list.first().isEmpty() || !list.next().isEmpty())
  <nav class="pager" aria-label="Pages of ${of}">
    @if(!list.first().isEmpty())
      <a class="button" href="${list.first()}">Back to the first</a>
    @endif
    @if(!list.next().isEmpty())
      <a class="button" rel="next" href="${list.next()}">More ${of}</a>
    @endif
  </nav>
@endif
