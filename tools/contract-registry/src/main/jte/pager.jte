@import dev.parley.registry.internal.dashboard.page.PaginatedList
@param PaginatedList<?> list
@param String of
@if(!list.firstLink().isEmpty() || !list.nextLink().isEmpty())
  <nav class="pager" aria-label="Pages of ${of}">
    @if(!list.firstLink().isEmpty())
      <a class="button" href="${list.firstLink()}">Back to the first</a>
    @endif
    @if(!list.nextLink().isEmpty())
      <a class="button" rel="next" href="${list.nextLink()}">More ${of}</a>
    @endif
  </nav>
@endif
